import { escapeControls, type Fields, ValueWalker, type ValueWriter } from "@teelog/core";
import safeStringify from "fast-safe-stringify";
import { copyFragment, type Fragment, writeFragment } from "./bytes/fragment.js";
import { afterHead, line, reserve } from "./bytes/line.js";
import { writeRaw } from "./bytes/long-strings.js";
import { writeNumber } from "./bytes/numbers.js";
import { maxStringBytes, writeString } from "./bytes/strings.js";
import type { ResolvedEncoderConfig } from "./config/resolve.js";
import { type Context, createContext, cutShadowed, writeContext } from "./context.js";
import { bitsOf, type Key, type KeyCache, writeKey } from "./keys.js";
import { NotedKeys } from "./noted-keys.js";

const stringify = safeStringify as unknown as (value: unknown) => string;

/** Context may take this share of a line, which leaves the rest for the call. */
const CONTEXT_SHARE = 0.75;

// Four letters each, as one little-endian word.
const NULL = 0x6c6c756e;
const TRUE = 0x65757274;
const FALS = 0x736c6166;

/** Writes values into the line as JSON. It serves one line at a time. */
export class JsonWriter implements ValueWriter {
  readonly walker: ValueWalker;
  readonly #keys: KeyCache;
  readonly #fieldKey: (key: string) => string;
  readonly #maxContext: number = 0;
  /** The key that was written last. Keys tend to come in one order, so it predicts the next. */
  #latest: Key;
  /** A top-level key with none of these bits is noted: it may replace one of the context's. */
  #unwatched = -1;
  readonly #noted = new NotedKeys();
  /** Whether a context is being encoded, and whether a `lazy` or `atLevel` value turned up in it. */
  #isContext = false;
  #isLive = false;

  constructor(config: ResolvedEncoderConfig, keys: KeyCache) {
    this.walker = new ValueWalker(this, config.values);
    this.#keys = keys;
    this.#latest = keys.none;
    this.#fieldKey = config.fieldKey;
    this.#maxContext = Math.floor(config.limits.line * CONTEXT_SHARE);
  }

  /** Writes `fields` after the context that ends at `start`, and cuts out what they replace. */
  fields(start: number, context: Context, fields: Fields): number {
    const noted = this.#noted;
    noted.clear();
    this.#unwatched = ~context.mask;
    this.#isContext = false;
    const at = this.walker.fields(start, fields);
    return noted.count === 0 ? at : this.#cut(start, at, context);
  }

  /** Returns `parent` extended by `fields`, or undefined if one of them cannot be encoded ahead. */
  extend(parent: Context, fields: Fields): Context | undefined {
    const noted = this.#noted;
    const base = afterHead();
    const start = parent.bytes.length === 0 ? base : writeContext(base, parent);
    noted.clear();
    this.#unwatched = 0;
    this.#isContext = true;
    this.#isLive = false;
    this.walker.start(base + this.#maxContext);
    let end = this.walker.fields(start, fields);
    if (this.#isLive) return undefined;
    let last = noted.after(parent.last, base);
    const { mask } = noted;
    const shadowed = (mask & parent.mask) === 0 ? undefined : noted.foundIn(parent);
    if (shadowed !== undefined) ({ last, end } = cutShadowed(base, end, parent, last, shadowed));
    reserve(end, 0);
    return createContext(copyFragment(base, end), last, parent.mask | mask);
  }

  /** Writes a string of the entry itself, within the limits. */
  text(at: number, key: Fragment, value: string): number {
    const start = (at + key.length) | 0;
    const text = this.walker.fit(start, value);
    reserve(start, maxStringBytes(text));
    return writeString(writeFragment(at, key), text);
  }

  slot(at: number, slot: string | number, depth: number): number {
    if (typeof slot === "number") return writeComma(at);
    const latest = this.#latest;
    const key = latest.next.name === slot ? latest.next : this.#keys.follow(latest, slot, at);
    this.#latest = key;
    // One test of the bits finds both a key that is not cached and one that must be noted.
    if (at > line.safeEnd || (key.bits & (depth === 0 ? this.#unwatched : -1)) === 0) {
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
    line.view.setInt32(at, value === null ? NULL : value === true ? TRUE : FALS, true);
    line.bytes[at + 4] = 0x65;
    return at + (value === false ? 5 : 4);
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
    const text = escapeControls(stringify(plain));
    return text.length * 3 > room ? undefined : writeRaw(at, text);
  }

  defers(): boolean {
    this.#isLive = true;
    return this.#isContext;
  }

  /** Takes out of the context that ends at `start` the members that a noted key replaces. */
  #cut(start: number, at: number, context: Context): number {
    const shadowed = this.#noted.foundIn(context);
    if (shadowed === undefined) return at;
    return cutShadowed(start - context.bytes.length, at, context, context.last, shadowed).end;
  }

  /** Writes a key that is not cached, must be noted, or needs the line to grow. */
  #carefulKey(at: number, key: Key, name: string, depth: number): number {
    const isCached = key.bits !== 0;
    if (depth === 0 && this.#unwatched !== -1) {
      const bits = isCached ? key.bits : bitsOf(name);
      if ((bits & this.#unwatched) === 0) this.#noted.add(name, at, bits);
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
