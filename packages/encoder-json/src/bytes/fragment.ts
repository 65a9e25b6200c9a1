import { ByteBuffer } from "@teelog/core";

/**
 * Encoded JSON kept for reuse, as doubles of eight bytes each. A plain array is much cheaper to
 * allocate than a typed one, and a few stores beat a call to `set`. No eight bytes of UTF-8 form a
 * NaN, so every bit survives.
 */
export class Fragment {
  readonly length: number;
  readonly #words: number[];

  /** Copies what `source` holds from `start` on. */
  constructor(source: ByteBuffer, start = 0) {
    source.reserve(8);
    const { view, length: end } = source;
    view.setFloat64(end, 0);
    const words = [];
    for (let at = start; at < end; at += 8) words.push(view.getFloat64(at, true));
    this.length = end - start;
    this.#words = words;
  }

  /** Makes a fragment of what `write` appends. */
  static of(write: (out: ByteBuffer) => void): Fragment {
    scratch ??= new ByteBuffer();
    const start = scratch.length;
    write(scratch);
    const fragment = new Fragment(scratch, start);
    scratch.length = start;
    return fragment;
  }

  writeTo(out: ByteBuffer): void {
    const words = this.#words;
    out.reserve(this.length + 8);
    const { view, length } = out;
    for (let at = 0; at < words.length; at++) {
      view.setFloat64(length + at * 8, words[at] as number, true);
    }
    out.length = length + this.length;
  }
}

let scratch: ByteBuffer | undefined;
