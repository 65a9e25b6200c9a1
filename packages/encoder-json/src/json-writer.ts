import {
  ByteBuffer,
  escapeControls,
  type Fields,
  NO_FIELDS,
  ValueWalker,
  type ValueWriter,
} from "@teelog/core";
import safeStringify from "fast-safe-stringify";
import { Fragment, OVERRUN } from "./bytes/fragment.js";
import { MAX_NUMBER_BYTES, writeNumber } from "./bytes/numbers.js";
import { maxStringBytes, writeString } from "./bytes/strings.js";
import type { ResolvedEncoderConfig } from "./config/resolve.js";
import { Context, cutShadowed, type Member } from "./context.js";
import { bitOf, type KeyCache, maxKeyBytes, writeKey } from "./keys.js";

const stringify = safeStringify as unknown as (value: unknown) => string;

/** Context may take this share of a line, which leaves the rest for the call. */
const CONTEXT_SHARE = 0.75;
/** Every reservation adds this much, so that a number or literal after it needs none of its own. */
const SLACK = MAX_NUMBER_BYTES + OVERRUN;

// Four letters each, as one little-endian word.
const NULL = 0x6c6c756e;
const TRUE = 0x65757274;
const FALS = 0x736c6166;

/** A context that is being encoded. */
interface Draft {
  last: Member | undefined;
  mask: number;
  /** Whether a `lazy` or `atLevel` value turned up. */
  isLive: boolean;
}

/** Writes JSON bytes at positions in a buffer. It serves one line at a time. */
export class JsonWriter implements ValueWriter {
  /** Set while in use, so that a getter which logs gets a writer of its own. */
  isBusy = false;
  readonly #walker: ValueWalker;
  readonly #keys: KeyCache;
  readonly #fieldKey: (key: string) => string;
  readonly #maxContext: number;
  readonly #scratch = new ByteBuffer();
  #out = this.#scratch;
  /** The storage of `#out`, and the last position that leaves the slack free. */
  #view = this.#out.view;
  #safeEnd = -1;
  #context: Context;
  /** The bits of the top-level keys that need a closer look: the context's, or all for a draft. */
  #watched = 0;
  /** Members of the context that a later field replaces. */
  #shadowed: Set<string> | undefined;
  #draft: Draft | undefined;

  constructor(config: ResolvedEncoderConfig, keys: KeyCache, context: Context) {
    this.#walker = new ValueWalker(this, config.values);
    this.#keys = keys;
    this.#fieldKey = config.fieldKey;
    this.#maxContext = Math.floor(config.limits.line * CONTEXT_SHARE);
    this.#context = context;
  }

  /** Starts a line in `out`. What comes before the fields must be over by position `end`. */
  begin(out: ByteBuffer, end: number): void {
    if (out.view !== this.#view) this.#use(out);
    this.#walker.start(end);
  }

  /** Writes the context and then `fields`, with no key twice, to be over by position `end`. */
  fields(start: number, context: Context, fields: Fields, end: number): number {
    const own = context.bytes.length === 0 ? start : this.#writeContext(start, context);
    this.#walker.start(end);
    if (fields === NO_FIELDS) return own;
    this.#context = context;
    this.#watched = this.#draft === undefined ? context.mask : -1;
    const at = this.#walker.fields(own, fields);
    return this.#shadowed === undefined ? at : this.#cutShadowed(start, at);
  }

  /** Returns `parent` extended by `fields`, or undefined if one of them cannot be encoded ahead. */
  extend(parent: Context, fields: Fields): Context | undefined {
    const draft: Draft = { last: parent.last, mask: parent.mask, isLive: false };
    if (this.#scratch.view !== this.#view) this.#use(this.#scratch);
    this.#draft = draft;
    const end = this.fields(0, parent, fields, this.#maxContext);
    this.#draft = undefined;
    if (draft.isLive) return undefined;
    return new Context(this.copy(0, end), draft.last, draft.mask);
  }

  /** Keeps the bytes from `start` to the present position, `end`. */
  copy(start: number, end: number): Fragment {
    return new Fragment(this.#reserve(end, 0), start, end);
  }

  fragment(at: number, fragment: Fragment): number {
    return fragment.writeTo(this.#reserve(at, fragment.length), at);
  }

  /** Writes a string of the entry itself, within the limits. */
  text(at: number, value: string): number {
    return this.string(at, this.#walker.fit(at, value));
  }

  slot(at: number, slot: string | number, depth: number): number {
    if (typeof slot === "number") {
      this.#reserve(at, 1).setUint8(at, 0x2c);
      return at + 1;
    }
    const key = this.#keys.get(slot);
    if (key === undefined) return this.#uncachedKey(at, slot, depth);
    if (depth === 0 && (key.bit & this.#watched) !== 0) this.#note(at, slot, key.bit);
    return this.fragment(at, depth === 0 ? key.topLevel : key.nested);
  }

  string(at: number, value: string): number {
    return writeString(this.#reserve(at, maxStringBytes(value)), at, value);
  }

  number(at: number, value: number): number {
    return writeNumber(this.#view, at, value);
  }

  literal(at: number, value: boolean | null): number {
    const view = this.#view;
    view.setInt32(at, value === null ? NULL : value ? TRUE : FALS, true);
    view.setUint8(at + 4, 0x65);
    return at + (value === false ? 5 : 4);
  }

  close(at: number, start: number, isArray: boolean): number {
    const end = this.openAt(at, start, isArray);
    this.#view.setUint8(end, isArray ? 0x5d : 0x7d);
    return end + 1;
  }

  /** Turns the comma before the first member into the opening bracket, or adds one if there is none. */
  openAt(at: number, start: number, isArray: boolean): number {
    this.#reserve(at, 2).setUint8(start, isArray ? 0x5b : 0x7b);
    return at === start ? at + 1 : at;
  }

  json(at: number, plain: unknown, room: number): number | undefined {
    const text = escapeControls(stringify(plain));
    if (text.length * 3 > room) return undefined;
    const out = this.#out;
    out.length = at;
    out.writeString(text);
    this.#use(out);
    return out.length;
  }

  defers(): boolean {
    if (this.#draft) this.#draft.isLive = true;
    return this.#draft !== undefined;
  }

  #writeContext(at: number, context: Context): number {
    const block = context.asBlock();
    if (block === undefined) return this.fragment(at, context.bytes);
    this.#reserve(at, context.bytes.length);
    this.#out.bytes.set(block, at);
    return at + context.bytes.length;
  }

  #reserve(at: number, count: number): DataView {
    if (at + count > this.#safeEnd) this.#grow(at, count);
    return this.#view;
  }

  #grow(at: number, count: number): void {
    this.#out.length = at;
    this.#out.reserve(count + SLACK);
    this.#use(this.#out);
  }

  #use(out: ByteBuffer): void {
    this.#out = out;
    this.#view = out.view;
    this.#safeEnd = out.bytes.length - SLACK;
  }

  #uncachedKey(at: number, name: string, depth: number): number {
    if (depth === 0 && this.#watched !== 0) this.#note(at, name, bitOf(name));
    const key = depth === 0 ? this.#fieldKey(name) : name;
    return writeKey(this.#reserve(at, maxKeyBytes(key)), at, key);
  }

  /** Notes a top-level key that may replace one of the context's, or that a draft must list. */
  #note(at: number, name: string, bit: number): void {
    const context = this.#context;
    if ((bit & context.mask) !== 0 && context.has(name)) {
      this.#shadowed ??= new Set();
      this.#shadowed.add(name);
    }
    const draft = this.#draft;
    if (draft === undefined) return;
    let earlier = draft.last;
    while (earlier !== undefined && earlier.start >= at) earlier = earlier.earlier;
    draft.last = { name, start: at, earlier };
    draft.mask |= bit;
  }

  #cutShadowed(start: number, at: number): number {
    const context = this.#context;
    const draft = this.#draft;
    const shadowed = this.#shadowed as Set<string>;
    this.#shadowed = undefined;
    const listed = draft ? draft.last : context.last;
    const { last, end } = cutShadowed(this.#out.bytes, start, at, context, listed, shadowed);
    if (draft) draft.last = last;
    return end;
  }
}
