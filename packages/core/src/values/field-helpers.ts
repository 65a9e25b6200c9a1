import { type Level, type LevelName, parseLevel } from "../levels/level.js";
import { textCodecs } from "../text-codecs.js";
import { type FieldValue, Helper } from "./helper.js";

/** A length of time in milliseconds, written by the encoder's `durationEncoder`. */
export function duration(ms: number): FieldValue<number> {
  return new Helper("duration", ms);
}

/** What `compute` returns. It runs once for an entry, and only if the entry is written. */
export function lazy<T>(compute: () => T): FieldValue<T> {
  return new Helper("lazy", compute);
}

/** A value that only those cores write which have `level` enabled at that moment. */
export function atLevel<T>(level: LevelName | Level, value: T): FieldValue<T> {
  try {
    return new Helper("atLevel", value, parseLevel(level));
  } catch (mistake) {
    // This runs inside a log call's arguments, so the mistake goes into the line.
    return lazy(() => {
      throw mistake;
    });
  }
}

/** Exactly what `JSON.stringify` makes of `value`, with cycles marked and the limits applied. */
export function reflect(value: unknown): FieldValue {
  return new Helper("reflect", value);
}

/** `String(value)`, computed only if the entry is written. */
export function stringer(value: unknown): FieldValue<string> {
  return { toJSON: () => String(value) };
}

/** Bytes written as UTF-8 text, where they would otherwise be base64. */
export function utf8(bytes: ArrayBuffer | ArrayBufferView): FieldValue<string> {
  return { toJSON: () => new (textCodecs().TextDecoder)().decode(bytes as ArrayBuffer) };
}
