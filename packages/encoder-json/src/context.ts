import type { ByteBuffer } from "@teelog/core";
import type { Fragment } from "./bytes/fragment.js";

/** Up to this many keys, a scan is faster than building an index. */
const MAX_SCANNED_KEYS = 32;

/** The fields of `with`, encoded once, and where each of them lies. */
export class Context {
  readonly bytes: Fragment;
  readonly keys: readonly string[];
  /** The encoded length of each member. */
  readonly lengths: readonly number[];
  /** The bits of all its keys; see `Key.bit`. */
  readonly mask: number;
  #index: Map<string, number> | undefined;

  constructor(bytes: Fragment, keys: readonly string[], lengths: readonly number[], mask: number) {
    this.bytes = bytes;
    this.keys = keys;
    this.lengths = lengths;
    this.mask = mask;
  }

  /** The position of a key among the members, or -1. */
  indexOf(name: string): number {
    if (this.keys.length <= MAX_SCANNED_KEYS) return this.keys.indexOf(name);
    this.#index ??= new Map(this.keys.map((key, at) => [key, at]));
    return this.#index.get(name) ?? -1;
  }

  /** Cuts the `shadowed` members out of `out`, into which this context was copied at `start`. */
  cutFrom(out: ByteBuffer, start: number, shadowed: ReadonlySet<number>): void {
    let from = start;
    let to = start;
    this.lengths.forEach((length, at) => {
      if (!shadowed.has(at)) {
        if (to < from) out.bytes.copyWithin(to, from, from + length);
        to += length;
      }
      from += length;
    });
    out.bytes.copyWithin(to, from, out.length);
    out.length -= from - to;
  }
}
