import { toUtf8 } from "./utf8.js";

/** How far past its own length a fragment may write. */
export const OVERRUN = 16;

/**
 * Encoded JSON kept for reuse, as doubles of eight bytes each. They are much cheaper to allocate
 * than a typed array, and a few stores beat a call to `set`. No eight bytes of UTF-8 form a NaN, so
 * every bit survives.
 */
export class Fragment {
  // A field that starts as a number spares every later read a check of its type.
  readonly length: number = 0;
  // Most keys fit in these two, and are written with no loop.
  readonly #first: number = 0.5;
  readonly #second: number = 0.5;
  readonly #rest: number[] | undefined;

  /** Copies the bytes from `start` to `end`. `OVERRUN` more must be free, and are overwritten. */
  constructor(view: DataView, start: number, end: number) {
    view.setFloat64(end, 0);
    view.setFloat64(end + 8, 0);
    this.length = end - start;
    this.#first = view.getFloat64(start, true);
    this.#second = view.getFloat64(start + 8, true);
    this.#rest = end - start > 16 ? wordsOf(view, start + 16, end) : undefined;
  }

  /** Makes a fragment of text that needs no escaping. */
  static of(text: string): Fragment {
    const bytes = toUtf8(text);
    bytes.reserve(OVERRUN);
    return new Fragment(bytes.view, 0, bytes.length);
  }

  /** Needs room for its length and `OVERRUN`. Returns the position after it. */
  writeTo(view: DataView, at: number): number {
    view.setFloat64(at, this.#first, true);
    view.setFloat64(at + 8, this.#second, true);
    if (this.#rest !== undefined) writeWords(view, at + 16, this.#rest);
    return at + this.length;
  }

  toBytes(): Uint8Array {
    const buffer = new ArrayBuffer(this.length + OVERRUN);
    return new Uint8Array(buffer, 0, this.writeTo(new DataView(buffer), 0));
  }
}

function wordsOf(view: DataView, start: number, end: number): number[] {
  const words = new Array<number>((end - start + 7) >> 3);
  for (let index = 0; index < words.length; index++) {
    words[index] = view.getFloat64(start + index * 8, true);
  }
  return words;
}

function writeWords(view: DataView, at: number, words: number[]): void {
  for (let index = 0; index < words.length; index++) {
    view.setFloat64(at + index * 8, words[index] as number, true);
  }
}
