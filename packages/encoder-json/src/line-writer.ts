import { type Fields, ValueWalker, type ValueWriter } from "@teelog/core";
import { copyFragment, type Fragment, writeFragment } from "./bytes/fragment.js";
import { afterHead, reserve } from "./bytes/line.js";
import type { ResolvedEncoderConfig } from "./config/resolve.js";
import { type Context, createContext, cutShadowed, writeContext } from "./context.js";
import { NotedKeys } from "./noted-keys.js";

/** Context that takes more of a line than this is not encoded ahead, so that it can make way. */
const CONTEXT_SHARE = 0.5;

/** Writes one syntax into the line, and keeps a key from appearing twice. It serves one line at a time. */
export abstract class LineWriter implements ValueWriter {
  readonly walker: ValueWalker;
  /** A top-level key with none of these bits is noted: it may replace one of the context's. */
  protected unwatched = -1;
  protected readonly noted = new NotedKeys();
  readonly #maxContext: number = 0;
  #isContext = false;

  constructor(config: ResolvedEncoderConfig) {
    this.walker = new ValueWalker(this, config.values);
    this.#maxContext = Math.floor(config.limits.line * CONTEXT_SHARE);
  }

  abstract slot(at: number, slot: string | number, depth: number): number;
  abstract string(at: number, value: string): number;
  abstract number(at: number, value: number): number;
  abstract literal(at: number, value: boolean | null): number;
  abstract close(at: number, start: number, isArray: boolean): number;
  /** Encodes the key of a part of the entry itself, such as the message. */
  abstract partKey(name: string): Fragment;
  /** Writes a text of the entry itself, within the limits. */
  abstract text(at: number, key: Fragment, value: string): number;
  /** Writes any other part of the entry, which is plain data. */
  abstract plain(at: number, key: Fragment, value: unknown): number;
  /** Makes a whole line of the members that end at `at`, and returns its length. */
  abstract finish(at: number): number;

  /** Starts on the fields that follow `context`. */
  watch(context: Context): void {
    this.noted.clear();
    this.unwatched = ~context.mask;
    this.#isContext = false;
  }

  /** Takes out of the context that ends at `start` what the fields up to `end` replace. */
  cutReplaced(start: number, end: number, context: Context): number {
    const shadowed = this.noted.count === 0 ? undefined : this.noted.foundIn(context);
    if (shadowed === undefined) return end;
    return cutShadowed(start - context.bytes.length, end, context, context.last, shadowed).end;
  }

  /** Returns `parent` extended by `fields`, or undefined if one of them cannot be encoded ahead. */
  extend(parent: Context, fields: Fields): Context | undefined {
    const { noted, walker } = this;
    const base = afterHead();
    const start = parent.bytes.length === 0 ? base : writeContext(base, parent);
    noted.clear();
    this.unwatched = 0;
    this.#isContext = true;
    walker.start(base + this.#maxContext);
    let end = walker.fields(start, fields);
    if (!walker.isSettled) return undefined;
    let last = noted.after(parent.last, base);
    const { mask } = noted;
    const shadowed = (mask & parent.mask) === 0 ? undefined : noted.foundIn(parent);
    if (shadowed !== undefined) ({ last, end } = cutShadowed(base, end, parent, last, shadowed));
    reserve(end, 0);
    return createContext(copyFragment(base, end), last, parent.mask | mask);
  }

  defers(): boolean {
    return this.#isContext;
  }

  keep(start: number, end: number, _depth: number): Fragment {
    reserve(end, 0);
    return copyFragment(start, end);
  }

  repeat(at: number, kept: Fragment, _depth: number): number {
    reserve(at, kept.length);
    return writeFragment(at, kept);
  }
}
