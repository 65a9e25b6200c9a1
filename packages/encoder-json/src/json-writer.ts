import {
  ByteBuffer,
  escapeControls,
  type Fields,
  ValueWalker,
  type ValueWriter,
} from "@teelog/core";
import safeStringify from "fast-safe-stringify";
import { Fragment } from "./bytes/fragment.js";
import { writeNumber } from "./bytes/numbers.js";
import { writeAscii, writeString } from "./bytes/strings.js";
import type { ResolvedEncoderConfig } from "./config/resolve.js";
import { Context } from "./context.js";
import { KeyCache } from "./keys.js";

const stringify = safeStringify as unknown as (value: unknown) => string;

/** Context may take this share of a line, which leaves the rest for the call. */
const CONTEXT_SHARE = 0.75;

/** The top-level members of a context that is being encoded. */
interface NewMembers {
  readonly keys: string[];
  readonly starts: number[];
  mask: number;
  /** Whether a `lazy` or `atLevel` value turned up. */
  isLive: boolean;
}

/** Writes fields as JSON bytes. It serves one line at a time. */
export class JsonWriter implements ValueWriter {
  readonly walker: ValueWalker;
  readonly #keys: KeyCache;
  readonly #scratch = new ByteBuffer(256);
  #out = this.#scratch;
  #context: Context;
  /** Members of the context that a later field replaces. */
  #shadowed: Set<number> | undefined;
  #newMembers: NewMembers | undefined;

  constructor(config: ResolvedEncoderConfig, context: Context) {
    this.walker = new ValueWalker(this, config.values);
    this.#keys = new KeyCache(config.fieldKey);
    this.#context = context;
  }

  /** Starts a line in `out`, of which `room` bytes may be used before the fields. */
  begin(out: ByteBuffer, room: number): void {
    this.#out = out;
    this.walker.start(room);
  }

  /** Appends the context and then `fields`, in about `room` bytes, with no key twice. */
  writeFields(context: Context, fields: Fields, room: number): void {
    const out = this.#out;
    const start = out.length;
    this.#context = context;
    this.#shadowed = undefined;
    this.walker.start(room);
    context.bytes.writeTo(out);
    this.walker.fields(fields);
    if (this.#shadowed) context.cutFrom(out, start, this.#shadowed);
  }

  /** Returns `parent` extended by `fields`, or undefined if one of them cannot be encoded ahead. */
  extend(parent: Context, fields: Fields): Context | undefined {
    const out = this.#scratch;
    const added: NewMembers = { keys: [], starts: [], mask: parent.mask, isLive: false };
    out.length = 0;
    this.#out = out;
    this.#newMembers = added;
    this.writeFields(parent, fields, this.walker.limits.line * CONTEXT_SHARE);
    this.#newMembers = undefined;
    if (added.isLive) return undefined;

    const shadowed = this.#shadowed;
    const kept = (_: unknown, at: number): boolean => !shadowed?.has(at);
    const keys = parent.keys.filter(kept);
    const lengths = parent.lengths.filter(kept);
    let end = out.length + parent.bytes.length;
    for (const length of lengths) end -= length;
    added.keys.forEach((key, at) => {
      keys.push(key);
      lengths.push((added.starts[at + 1] ?? end) - (added.starts[at] as number));
    });
    // What was cut from the parent came before the new members, so `end` is where they ended.
    return new Context(new Fragment(out), keys, lengths, added.mask);
  }

  size(): number {
    return this.#out.length;
  }

  key(name: string, depth: number): void {
    const key = this.#keys.get(name);
    if (depth > 0) {
      key.nested.writeTo(this.#out);
      return;
    }
    if (key.bit & this.#context.mask) this.#shadow(name);
    const added = this.#newMembers;
    if (added) {
      added.keys.push(name);
      added.starts.push(this.#out.length);
      added.mask |= key.bit;
    }
    key.topLevel.writeTo(this.#out);
  }

  item(): void {
    this.#out.writeByte(0x2c);
  }

  string(value: string): void {
    writeString(this.#out, value);
  }

  number(value: number): void {
    writeNumber(this.#out, value);
  }

  literal(value: boolean | null): void {
    writeAscii(this.#out, value === null ? "null" : value ? "true" : "false");
  }

  open(): number {
    return this.#out.length;
  }

  /** Turns the comma before the first member into the opening bracket. */
  close(mark: number, isArray: boolean): void {
    const out = this.#out;
    if (out.length === mark) out.writeByte(0);
    out.bytes[mark] = isArray ? 0x5b : 0x7b;
    out.writeByte(isArray ? 0x5d : 0x7d);
  }

  discard(mark: number): void {
    this.#out.length = mark;
  }

  json(plain: unknown, room: number, begin: () => void): boolean {
    const text = escapeControls(stringify(plain));
    if (text.length * 3 > room) return false;
    begin();
    this.#out.writeString(text);
    return true;
  }

  defers(): boolean {
    if (this.#newMembers) this.#newMembers.isLive = true;
    return this.#newMembers !== undefined;
  }

  #shadow(name: string): void {
    const at = this.#context.indexOf(name);
    if (at < 0) return;
    this.#shadowed ??= new Set();
    this.#shadowed.add(at);
  }
}
