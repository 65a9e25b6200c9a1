import type { ByteBuffer, Encoder, Entry, Fields } from "@teelog/core";
import { type EncoderConfig, jsonEncoder, resolveEncoderConfig } from "@teelog/encoder-json";
import { type ColorOption, wantsColor } from "./color.js";
import { Layout } from "./layout.js";
import { Stamp } from "./stamp.js";

/** Options of `consoleEncoder`. */
export interface ConsoleEncoderConfig extends EncoderConfig {
  /**
   * True, false, or the sink that is written to; standard error by default. Given no boolean, there
   * is colour when that is a terminal, unless FORCE_COLOR or NO_COLOR says otherwise.
   */
  readonly color?: ColorOption;
  /** Top-level fields that get a column of their own, ahead of the message. */
  readonly columns?: readonly string[];
}

/**
 * Returns an encoder for people: zap's columns, the fields as JSON, and errors with their causes
 * and stacks beneath the line. Throws at a bad config.
 */
export function consoleEncoder(config: ConsoleEncoderConfig = {}): Encoder {
  const resolved = resolveEncoderConfig("consoleEncoder", config, ["color", "columns"]);
  const { color, columns, ...shared } = config;
  const json = jsonEncoder({
    ...shared,
    timeKey: "",
    levelKey: "",
    stacktraceKey: "",
    // A column shows no key, so these are ones that push no field aside.
    nameKey: resolved.nameKey && "\0n",
    callerKey: resolved.callerKey && "\0c",
    functionKey: resolved.functionKey && "\0f",
    messageKey: resolved.messageKey && "\0m",
    skipLineEnding: true,
  });
  return consoleLayout(json, config);
}

/**
 * Returns the console's layout over another encoder, for logs that are JSON already. That encoder
 * writes one object with no spaces and no controls. Its first members are the name, caller and
 * function, if the entry and the config have them, and the message; their keys are not shown.
 */
export function consoleLayout(json: Encoder, config: ConsoleEncoderConfig = {}): Encoder {
  const resolved = resolveEncoderConfig("consoleEncoder", config, ["color", "columns"]);
  const { columns = [] } = config;
  if (!Array.isArray(columns) || columns.some((key) => typeof key !== "string")) {
    throw new TypeError('consoleEncoder: columns must be a list of field names, such as ["pid"]');
  }
  const color = wantsColor(config.color);
  const stamp = new Stamp(resolved, config.timeEncoder, color);
  return new ConsoleEncoder(json, stamp, new Layout(resolved, [...columns], color));
}

/**
 * Restyles the JSON encoder's line. Values, limits and context thus follow the very same code, and
 * that code never meets a second kind of writer, which would slow it down.
 */
class ConsoleEncoder implements Encoder {
  readonly #json: Encoder;
  readonly #stamp: Stamp;
  readonly #layout: Layout;

  constructor(json: Encoder, stamp: Stamp, layout: Layout) {
    this.#json = json;
    this.#stamp = stamp;
    this.#layout = layout;
  }

  with(fields: Fields): Encoder {
    return new ConsoleEncoder(this.#json.with(fields), this.#stamp, this.#layout);
  }

  encode(entry: Entry, fields: Fields, out: ByteBuffer): void {
    const lineStart = out.length;
    this.#stamp.write(out, entry);
    const start = out.length;
    this.#json.encode(entry, fields, out);
    this.#layout.rewrite(out, lineStart, start, entry);
  }
}
