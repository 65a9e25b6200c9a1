import type { Encoder } from "@teelog/core";
import type { EncoderConfig } from "../config/encoder-config.js";
import { resolveEncoderConfig } from "../config/resolve.js";
import { lineEncoder } from "../line-encoder.js";
import { KeyPaths } from "./key-paths.js";
import { PairWriter } from "./pair-writer.js";

/**
 * Returns an encoder that writes `key=value` pairs, with dotted keys for nested values. Throws at a
 * bad config.
 */
export function logfmtEncoder(config: EncoderConfig = {}): Encoder {
  const resolved = resolveEncoderConfig("logfmtEncoder", config);
  const paths = new KeyPaths(resolved.fieldKey);
  return lineEncoder(resolved, {}, () => new PairWriter(resolved, paths));
}
