import type { ByteBuffer } from "@teelog/core";

/** Up to this many keys, a scan is faster than building an index. */
const MAX_SCANNED_KEYS = 64;

const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

/** The keys of one line. Most lines cannot repeat one, and for them this only notes positions. */
export class UsedKeys {
  /** Where each key starts and ends, for the keys that `#counts` does not have yet. */
  readonly #bounds: number[] = [];
  #noted = 0;
  /** How often each key was asked for. */
  #counts: Map<string, number> | undefined;

  clear(): void {
    this.#noted = 0;
    this.#counts = undefined;
  }

  /** Notes the key from `start` to the end of `out`, which is known to be new. */
  note(out: ByteBuffer, start: number): void {
    this.#bounds[this.#noted++] = start;
    this.#bounds[this.#noted++] = out.length;
  }

  /** Like `note` for a key that may be taken, in which case it gets `_2`, `_3` and so on. */
  claim(out: ByteBuffer, start: number): void {
    const scans = !this.#counts && this.#noted < MAX_SCANNED_KEYS * 2;
    if (scans && !this.#isNoted(out, start)) this.note(out, start);
    else this.#count(out, start);
  }

  #isNoted({ bytes, length: end }: ByteBuffer, start: number): boolean {
    for (let at = 0; at < this.#noted; at += 2) {
      const from = this.#bounds[at] as number;
      let left = end - start;
      if (this.#bounds[at + 1] !== from + left) continue;
      while (left > 0 && bytes[from + left - 1] === bytes[start + left - 1]) left--;
      if (left === 0) return true;
    }
    return false;
  }

  #count(out: ByteBuffer, start: number): void {
    const text = (from?: number, to?: number) => decoder.decode(out.bytes.subarray(from, to));
    this.#counts ??= new Map();
    const counts = this.#counts;
    for (; this.#noted > 0; this.#noted -= 2) {
      counts.set(text(this.#bounds[this.#noted - 2], this.#bounds[this.#noted - 1]), 1);
    }
    const key = text(start, out.length);
    let count = (counts.get(key) ?? 0) + 1;
    if (count > 1) {
      while (counts.has(`${key}_${count}`)) count++;
      counts.set(`${key}_${count}`, 1);
      out.writeString(`_${count}`);
    }
    counts.set(key, count);
  }
}
