import type { Encoder, Entry, Limits } from "@teelog/core";
import { copyFragment, type Fragment } from "./bytes/fragment.js";
import { line, reserve } from "./bytes/line.js";
import { writeRaw } from "./bytes/long-strings.js";
import { resolveEncoderConfig } from "./config/resolve.js";
import type { Parts } from "./entry-parts.js";
import { JsonWriter } from "./json-writer.js";
import { KeyCache } from "./keys.js";
import { lineEncoder } from "./line-encoder.js";
import type { LineWriter } from "./line-writer.js";

/** What stands around the fields in the line of another logger. */
export interface Frame {
  /** Returns the members before the fields, as JSON text in which each starts with a comma. */
  head(entry: Entry): string;
  /** Whether the message is written. It comes last. */
  hasMessage(entry: Entry): boolean;
  readonly messageKey: string;
  readonly lineEnding: string;
  readonly limits: Partial<Limits>;
}

/**
 * Returns a JSON encoder for the exact lines of a logger that builds on `JSON.stringify`. Values
 * follow that function, and no key is renamed. `@teelog/pino` is made of it.
 */
export function framedEncoder(frame: Frame): Encoder {
  const { lineEnding, limits } = frame;
  const resolved = resolveEncoderConfig("framedEncoder", { lineEnding, limits });
  const config = { ...resolved, values: { limits, native: true }, fieldKey: (key: string) => key };
  const keys = new KeyCache(config.fieldKey);
  return lineEncoder(
    config,
    { parts: (writer) => new FrameParts(frame, writer) },
    () => new JsonWriter(config, keys),
  );
}

class FrameParts implements Parts {
  readonly #frame: Frame;
  readonly #messageKey: Fragment;
  /** The latest head, which the line before has most often left in place. */
  #text = "";
  #bytes: Fragment | undefined;

  constructor(frame: Frame, writer: LineWriter) {
    this.#frame = frame;
    this.#messageKey = writer.partKey(frame.messageKey);
  }

  writeHead(_writer: LineWriter, entry: Entry): number {
    const text = this.#frame.head(entry);
    if (text === this.#text && this.#bytes !== undefined && this.#bytes === line.head)
      return this.#bytes.length;
    line.head = undefined;
    const end = writeRaw(0, text);
    reserve(end, 0);
    this.#text = text;
    line.head = this.#bytes = copyFragment(0, end);
    return end;
  }

  hasTail(entry: Entry): boolean {
    return this.#frame.hasMessage(entry);
  }

  writeTail(writer: LineWriter, at: number, entry: Entry): number {
    return writer.text(at, this.#messageKey, entry.message);
  }
}
