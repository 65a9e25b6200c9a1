import type { Encoder, Sink } from "@teelog/core";
import { consoleEncoder } from "@teelog/encoder-console";
import { jsonEncoder } from "@teelog/encoder-json";
import { logfmtEncoder } from "@teelog/encoder-logfmt";
import type { EncoderSettings } from "../config/config.js";
import { refuse, within } from "../config/readers.js";
import type { Output } from "./plan.js";
import { Registry } from "./registry.js";

type EncoderFactory = (config: EncoderSettings) => Encoder;

// One encoderConfig may serve several encoders, so each leaves out the options of the others.
const encoders = /* @__PURE__ */ new Registry<EncoderFactory>("encoding", {
  json: ({ color, columns, ...config }) => jsonEncoder(config),
  console: ({ format, ...config }) => consoleEncoder(config),
  logfmt: ({ color, columns, format, ...config }) => logfmtEncoder(config),
});

/** What reads best, for a terminal whose config names no encoding. */
const FOR_PEOPLE: EncoderSettings = { levelEncoder: "capital", durationEncoder: "string" };

/**
 * Makes `name` an `encoding`. The factory gets the `encoderConfig`, which may hold keys of its own.
 * Throws if the name is taken. Returns an undo.
 */
export function registerEncoder(name: string, factory: EncoderFactory): () => void {
  if (typeof name !== "string" || !/^\S+$/.test(name)) refuse("an encoding", "one word", name);
  return encoders.add(name, factory);
}

export function isBuiltInEncoding(name: string | undefined): boolean {
  return name === undefined || encoders.isBuiltIn(name);
}

/** Throws if a built-in encoder would refuse the output's settings. */
export function checkEncoderSettings({ encoding, encoderConfig, keys }: Output): void {
  if (!isBuiltInEncoding(encoding) || Object.keys(encoderConfig).length === 0) return;
  const create = encoders.get(encoding ?? "json");
  within(keys.encoderConfig, () => create({ color: false, ...encoderConfig }));
}

/** Throws if the output's encoding is unknown. */
export function checkEncoding({ encoding, keys }: Output): void {
  if (encoding) within(keys.encoding, () => encoders.get(encoding));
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
    const encoder = encoders.get(encoding)(config);
    const valid = typeof encoder?.encode === "function" && typeof encoder.with === "function";
    return valid
      ? encoder
      : refuse(`what the factory of "${encoding}" gives`, "an Encoder", encoder);
  });
}
