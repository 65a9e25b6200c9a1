import type { Limits } from "./rules.js";
import { fittingLength, MAX_ESCAPED_BYTES } from "./text.js";

export const TRUNCATED = "[Truncated]";
/** Kept free at the end of a line for one long number and the markers. */
const HEADROOM = 512;
/** The most that one UTF-16 code unit takes. */
const MAX_UTF8_BYTES = 3;

/** Says what still fits in one line. `at` is the writer's position. */
export class Room {
  readonly #maxString: number = 0;
  /** No string of this length is past the string limit, whatever is in it. */
  readonly #safeLength: number = 0;
  /** The headroom, and a closing bracket for each level. */
  readonly #reserved: number = 0;
  #end = 0;
  /** Work that wrote nothing, which the line limit would otherwise fail to bound. */
  #skipped = 0;
  #markedFull = false;

  constructor(limits: Limits) {
    this.#maxString = limits.string;
    this.#safeLength = Math.floor(limits.string / MAX_UTF8_BYTES);
    this.#reserved = HEADROOM + limits.depth;
  }

  /** Starts a line that must be over by position `end`. */
  start(end: number): void {
    this.#end = end - this.#reserved;
    this.#skipped = 0;
    this.#markedFull = false;
  }

  left(at: number): number {
    return this.#end - at;
  }

  skip(count: number): void {
    this.#skipped += count;
  }

  /** Returns `text`, cut and marked if it is past the string limit or the room left. */
  fit(at: number, text: string): string {
    const { length } = text;
    const surelyFits = length <= this.#safeLength && length * MAX_ESCAPED_BYTES <= this.#end - at;
    return surelyFits ? text : this.#cut(at, text);
  }

  /** A key is never cut, since two cut keys could be equal: it fits whole or ends its object. */
  takes(at: number, key: string): boolean {
    const left = this.#end - at - (this.#skipped >> 1);
    return key.length * MAX_ESCAPED_BYTES < left || fitsExactly(key, left);
  }

  /** A full line is marked where it filled and among the fields, not at every level between. */
  mayMark(at: number, depth: number): boolean {
    if (this.takes(at, "")) return true;
    const first = !this.#markedFull;
    this.#markedFull = true;
    return first || depth === 0;
  }

  /** Forgets a mark that went into a copy, so that the line itself gets one. */
  unmark(): void {
    this.#markedFull = false;
  }

  #cut(at: number, text: string): string {
    const length = fittingLength(text, this.#maxString, this.#end - at);
    return length === text.length ? text : text.slice(0, length) + TRUNCATED;
  }
}

function fitsExactly(key: string, left: number): boolean {
  return left > 0 && fittingLength(key, left, left) === key.length;
}
