import type { ByteBuffer, Encoder, Entry, Fields } from "@teelog/core";
import { type EncoderConfig, jsonEncoder, resolveEncoderConfig } from "@teelog/encoder-json";
import { PairWriter } from "./pair-writer.js";

/**
 * Returns an encoder that writes `key=value` pairs, with dotted keys for nested values. Throws at a
 * bad config.
 */
export function logfmtEncoder(config: EncoderConfig = {}): Encoder {
  const { lineEnding, limits } = resolveEncoderConfig("logfmtEncoder", config);
  const json = jsonEncoder({ ...config, skipLineEnding: true });
  return new LogfmtEncoder(json, new PairWriter(lineEnding, limits.line));
}

/**
 * Restyles the JSON encoder's line. Values, limits and context thus follow the very same code, and
 * that code never meets a second kind of writer, which would slow it down.
 */
class LogfmtEncoder implements Encoder {
  readonly #json: Encoder;
  readonly #pairs: PairWriter;

  constructor(json: Encoder, pairs: PairWriter) {
    this.#json = json;
    this.#pairs = pairs;
  }

  with(fields: Fields): Encoder {
    return new LogfmtEncoder(this.#json.with(fields), this.#pairs);
  }

  encode(entry: Entry, fields: Fields, out: ByteBuffer): void {
    const start = out.length;
    this.#json.encode(entry, fields, out);
    this.#pairs.rewrite(out, start);
  }
}
