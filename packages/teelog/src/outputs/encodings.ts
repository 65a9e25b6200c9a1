import type { Encoder } from "@teelog/core";
import type { EncoderSettings } from "../config/config.js";
import { refuse } from "../config/readers.js";
import { Registry } from "./registry.js";

export type EncoderFactory = (config: EncoderSettings) => Encoder;

export const encodings = /* @__PURE__ */ new Registry<EncoderFactory>("encoding", [
  "json",
  "console",
  "logfmt",
]);

/**
 * Makes `name` an `encoding`. The factory gets the `encoderConfig`, which may hold keys of its own.
 * Throws if the name is taken. Returns an undo.
 */
export function registerEncoder(name: string, factory: EncoderFactory): () => void {
  if (typeof name !== "string" || !/^\S+$/.test(name)) refuse("an encoding", "one word", name);
  return encodings.add(name, factory);
}
