import type { Encoder, Sink } from "@teelog/core";
import { consoleEncoder } from "@teelog/encoder-console";
import { jsonEncoder } from "@teelog/encoder-json";
import { logfmtEncoder } from "@teelog/encoder-logfmt";
import type { EncoderSettings } from "../config/config.js";
import { refuse, within } from "../config/readers.js";
import { type EncoderFactory, encodings } from "./encodings.js";
import type { Output } from "./plan.js";

// One encoderConfig may serve several encoders, so each leaves out the options of the others.
const BUILT_IN: Record<string, EncoderFactory> = {
  json: ({ color, columns, ...config }) => jsonEncoder(config),
  console: ({ format, ...config }) => consoleEncoder(config),
  logfmt: ({ color, columns, format, ...config }) => logfmtEncoder(config),
};

/** What reads best, for a terminal whose config names no encoding. */
const FOR_PEOPLE: EncoderSettings = { levelEncoder: "capital", durationEncoder: "string" };

export function isBuiltInEncoding(name: string | undefined): boolean {
  return name === undefined || encodings.isTaken(name);
}

/** Throws if a built-in encoder would refuse the output's settings. */
export function checkEncoderSettings({ encoding, encoderConfig, keys }: Output): void {
  if (!isBuiltInEncoding(encoding) || Object.keys(encoderConfig).length === 0) return;
  const create = encodings.get(encoding ?? "json", BUILT_IN);
  within(keys.encoderConfig, () => create({ color: false, ...encoderConfig }));
}

/** Throws if the output's encoding is unknown. */
export function checkEncoding({ encoding, keys }: Output): void {
  if (encoding) within(keys.encoding, () => encodings.get(encoding, BUILT_IN));
}

/** Returns the encoder for an output, whose sink decides what the config leaves open. */
export function encoderFor(output: Output, sink: Sink & { isTerminal?: boolean }): Encoder {
  const { isTerminal = false } = sink;
  const encoding = output.encoding?.toLowerCase() ?? (isTerminal ? "console" : "json");
  let config = output.encoderConfig;
  if (encoding === "console") {
    // FORCE_COLOR is meant for a piped stream, not for a log file.
    const isStream = isTerminal || /^(\/dev\/)?std(out|err)$/i.test(`${output.path}`);
    const color = isStream && { isTerminal };
    config = { ...(output.encoding ? {} : FOR_PEOPLE), color, ...config };
  }
  return within(output.keys.encoding, () => {
    const encoder = encodings.get(encoding, BUILT_IN)(config);
    const valid = typeof encoder?.encode === "function" && typeof encoder.with === "function";
    return valid
      ? encoder
      : refuse(`what the factory of "${encoding}" gives`, "an Encoder", encoder);
  });
}
