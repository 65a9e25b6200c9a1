import { escapeControls } from "@teelog/core";
import safeStringify from "fast-safe-stringify";
import { type Fragment, fragmentOf, writeFragment } from "./bytes/fragment.js";
import { line, reserve } from "./bytes/line.js";
import { writeRaw } from "./bytes/long-strings.js";
import { writeLiteral, writeNumber } from "./bytes/numbers.js";
import { maxStringBytes, writeString } from "./bytes/strings.js";
import type { ResolvedEncoderConfig } from "./config/resolve.js";
import { bitsOf, type Key, type KeyCache, writeKey } from "./keys.js";
import { LineWriter } from "./line-writer.js";

const stringify = safeStringify as unknown as (value: unknown) => string;

/** Writes values into the line as JSON. Every member starts with a comma. */
export class JsonWriter extends LineWriter {
  readonly #keys: KeyCache;
  readonly #fieldKey: (key: string) => string;
  readonly #ending: Fragment;
  /** The key that was written last. Keys tend to come in one order, so it predicts the next. */
  #latest: Key;

  constructor(config: ResolvedEncoderConfig, keys: KeyCache) {
    super(config);
    this.#keys = keys;
    this.#latest = keys.none;
    this.#fieldKey = config.fieldKey;
    this.#ending = fragmentOf((at) => writeRaw(at, `}${config.lineEnding}`));
  }

  partKey(name: string): Fragment {
    return fragmentOf((at) => writeKey(at, name));
  }

  text(at: number, key: Fragment, value: string): number {
    const start = (at + key.length) | 0;
    const text = this.walker.fit(start, value);
    reserve(start, maxStringBytes(text));
    return writeString(writeFragment(at, key), text);
  }

  plain(start: number, key: Fragment, value: unknown): number {
    reserve(start, key.length);
    const at = writeFragment(start, key);
    if (typeof value === "number") return writeNumber(at, value);
    return writeRaw(at, escapeControls(JSON.stringify(value ?? null)));
  }

  /** The first member's comma becomes the brace; an empty line has a byte left for it. */
  finish(at: number): number {
    const ending = this.#ending;
    reserve(at, ending.length);
    const end = writeFragment(at === 0 ? 1 : at, ending);
    line.bytes[0] = 0x7b;
    return end;
  }

  slot(at: number, slot: string | number, depth: number): number {
    if (typeof slot === "number") return writeComma(at);
    const latest = this.#latest;
    const key = latest.next.name === slot ? latest.next : this.#keys.follow(latest, slot, at);
    this.#latest = key;
    // One test of the bits finds both a key that is not cached and one that must be noted.
    if (at > line.safeEnd || (key.bits & (depth === 0 ? this.unwatched : -1)) === 0) {
      return this.#carefulKey(at, key, slot, depth);
    }
    return writeFragment(at, key.bytes);
  }

  string(at: number, value: string): number {
    reserve(at, maxStringBytes(value));
    return writeString(at, value);
  }

  number(at: number, value: number): number {
    return writeNumber(at, value);
  }

  literal(at: number, value: boolean | null): number {
    return writeLiteral(at, value);
  }

  /** The comma before the first member becomes the opening bracket. */
  close(at: number, start: number, isArray: boolean): number {
    const end = at === start ? at + 1 : at;
    reserve(end, 0);
    line.bytes[start] = isArray === true ? 0x5b : 0x7b;
    line.bytes[end] = isArray === true ? 0x5d : 0x7d;
    return end + 1;
  }

  json(at: number, plain: unknown, room: number): number | undefined {
    const text = typeof plain === "bigint" ? `${plain}` : escapeControls(stringify(plain));
    return text.length * 3 > room ? undefined : writeRaw(at, text);
  }

  /** Writes a key that is not cached, must be noted, or needs the line to grow. */
  #carefulKey(at: number, key: Key, name: string, depth: number): number {
    const isCached = key.bits !== 0;
    if (depth === 0 && this.unwatched !== -1) {
      const bits = isCached ? key.bits : bitsOf(name);
      if ((bits & this.unwatched) === 0) this.noted.add(name, at, bits);
    }
    if (!isCached) return writeKey(at, depth === 0 ? this.#fieldKey(name) : name);
    reserve(at, 0);
    return writeFragment(at, key.bytes);
  }
}

function writeComma(at: number): number {
  reserve(at, 0);
  line.bytes[at] = 0x2c;
  return at + 1;
}
