import { type Encoder, type Fields, mergeFields } from "@teelog/core";
import type { EncoderConfig } from "./config/encoder-config.js";
import { choose, resolveEncoderConfig } from "./config/resolve.js";
import { FORMATS } from "./formats/formats.js";
import { JsonWriter } from "./json-writer.js";
import { KeyCache } from "./keys.js";
import { lineEncoder } from "./line-encoder.js";

/** Options of `jsonEncoder`. */
export interface JsonEncoderConfig extends EncoderConfig {
  /** Presets keys and encoders for another reader. Other options win over it. */
  readonly format?: "zap" | "pino" | "ecs" | "gcp" | (string & {});
}

/** Returns an encoder that writes one JSON object a line. Throws at a bad config. */
export function jsonEncoder(config: JsonEncoderConfig = {}): Encoder {
  const format = choose("format", config?.format, FORMATS);
  const preset = format.config?.(config);
  const merged: EncoderConfig = preset ? mergeFields(preset as Fields, config as Fields) : config;
  const limits = preset?.limits && mergeFields(preset.limits, config.limits ?? {});
  const given = resolveEncoderConfig("jsonEncoder", limits ? { ...merged, limits } : merged, [
    "format",
  ]);
  const resolved = format.adjust?.(given, merged) ?? given;
  const keys = new KeyCache(resolved.fieldKey);
  const encoder = lineEncoder(resolved, format, () => new JsonWriter(resolved, keys));
  return format.fields ? encoder.with(format.fields()) : encoder;
}
