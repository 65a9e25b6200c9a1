import { isMarker, TRUNCATED, unmarked } from "../markers.js";
import type { Limits } from "../rules.js";
import { fittingLength, MAX_ESCAPED_BYTES } from "../text.js";

/** Kept free at the end of a line for one long number and the markers. */
const HEADROOM = 512;
/** The most that one UTF-16 code unit takes. */
const MAX_UTF8_BYTES = 3;
/** When room is shared out, each member can count on this much. */
const SMALL_MEMBER = 128;
const FIRST_FRAME = "\n    at ";

/** Says what still fits in one line. `at` is the writer's position. */
export class Room {
  /** Whether something was cut for want of room, as opposed to a limit of its own. */
  overflowed = false;
  readonly #maxString: number = 0;
  /** No string of this length is past the string limit, whatever is in it. */
  readonly #safeLength: number = 0;
  /** The headroom, and a closing bracket for each level. */
  readonly #reserved: number = 0;
  #lineEnd = 0;
  /** The end of the share of the value being written. */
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
    this.#end = this.#lineEnd = end - this.#reserved;
    this.#skipped = 0;
    this.#markedFull = this.overflowed = false;
  }

  left(at: number): number {
    return this.#end - at;
  }

  skip(count: number): void {
    this.#skipped += count;
  }

  /** Runs `write` in a share of the room that leaves enough for `later` siblings. */
  share(at: number, later: number, write: () => number): number {
    const end = this.#end;
    const left = end - at - (this.#skipped >> 1);
    const share = Math.max(left / (later + 1), left / 2 - later * SMALL_MEMBER, SMALL_MEMBER);
    this.#end = Math.min(end, at + (this.#skipped >> 1) + Math.floor(share));
    try {
      return write();
    } finally {
      this.#end = end;
    }
  }

  /** Returns `text`, cut and marked if it is past the string limit or the room left. */
  fit(at: number, text: string): string {
    const { length } = text;
    const surelyFits = length <= this.#safeLength && length * MAX_ESCAPED_BYTES <= this.#end - at;
    return surelyFits ? text : this.#cut(this.#end - at, text);
  }

  /** A key is never cut, since two cut keys could be equal: it fits whole or ends its object. */
  takes(at: number, key: string): boolean {
    const left = this.#end - at - (this.#skipped >> 1);
    return key.length * MAX_ESCAPED_BYTES < left || this.#takesExactly(key, left);
  }

  /** A full line is marked where it filled and among the fields, not at every level between. */
  mayMark(at: number, depth: number): boolean {
    if (this.#lineEnd - at > this.#skipped >> 1) return true;
    const first = !this.#markedFull;
    this.#markedFull = true;
    return first || depth === 0;
  }

  /** Forgets a mark that went into a copy, so that the line itself gets one. */
  unmark(): void {
    this.#markedFull = false;
  }

  #takesExactly(key: string, left: number): boolean {
    const fits = left > 0 && fittingLength(key, left, left) === key.length;
    if (!fits) this.overflowed = true;
    return fits;
  }

  #cut(left: number, text: string): string {
    const max = this.#maxString;
    const whole = unmarked(text);
    const length = fittingLength(whole, max, left);
    if (length === whole.length || isMarker(text)) return text;
    if (length < fittingLength(whole, max, Infinity)) this.overflowed = true;
    // A stack gives up its long message before its frames.
    const frames = whole.indexOf(FIRST_FRAME, length);
    if (frames < 0 || whole.indexOf(FIRST_FRAME) < frames)
      return whole.slice(0, length) + TRUNCATED;
    const half = (part: string): string =>
      part.slice(0, fittingLength(part, max / 2 - TRUNCATED.length, left / 2 - TRUNCATED.length));
    const tail = half(text.slice(frames));
    return (
      half(whole) + TRUNCATED + tail + (tail && frames + tail.length < text.length ? TRUNCATED : "")
    );
  }
}
