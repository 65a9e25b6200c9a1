// From chunks of bytes to whole lines of UTF-8.
import { MAX_LINE } from "../rows/row.js";

export const NEWLINE = 0x0a;
const RETURN = 0x0d;
const EMPTY: Buffer = Buffer.alloc(0);

export class Lines {
  /** After `next`, the line is in these from `start` to `end`, until the next `push`. */
  bytes = EMPTY;
  start = 0;
  end = 0;
  #chunk = EMPTY;
  #at = 0;
  /** The start of a line that began in an earlier chunk. */
  #held = EMPTY;
  #heldLength = 0;
  #cut = 0;
  /** The first bytes of a file, while they are too few to tell its encoding. */
  #opening: Buffer | undefined = EMPTY;
  #utf16: ReturnType<typeof decoderFor>;

  /** Call it when `next` has given false. The chunk may be used again once that is so again. */
  push(given: Buffer): void {
    let chunk = given;
    if (this.#opening) {
      chunk = this.#opening.length > 0 ? Buffer.concat([this.#opening, given]) : given;
      const isKnown = chunk.length > 1 || chunk[0] === NEWLINE;
      this.#opening = isKnown ? undefined : Buffer.from(chunk);
      if (!isKnown) return;
      this.#utf16 = decoderFor(chunk);
    }
    this.#chunk = this.#utf16 ? Buffer.from(this.#utf16.decode(chunk, { stream: true })) : chunk;
    this.#at = 0;
  }

  /** Ends a half line. What follows may have another encoding. */
  endFile(): void {
    if (this.#opening) this.#hold(this.#opening, 0, this.#opening.length);
    this.#opening = EMPTY;
    this.#chunk = this.#heldLength > 0 ? Buffer.of(NEWLINE) : EMPTY;
    this.#at = 0;
  }

  /** Moves to the next whole line, if there is one. */
  next(): boolean {
    const chunk = this.#chunk;
    const start = this.#at;
    const end = start < chunk.length ? chunk.indexOf(NEWLINE, start) : -1;
    if (end < 0) {
      this.#hold(chunk, start, chunk.length);
      this.#chunk = EMPTY;
      this.#at = 0;
      return false;
    }
    this.#at = end + 1;
    if (this.#heldLength === 0) return this.#give(chunk, start, end);
    this.#hold(chunk, start, end);
    const mark = this.#cut > 0 ? ` [Truncated: ${this.#cut} more bytes]\n` : "\n";
    const length = this.#heldLength + this.#held.write(mark, this.#heldLength) - 1;
    this.#heldLength = this.#cut = 0;
    return this.#give(this.#held, 0, length);
  }

  #give(bytes: Buffer, start: number, end: number): true {
    // Files that were joined have a byte order mark in the middle.
    const hasMark = bytes[start] === 0xef && bytes[start + 1] === 0xbb && bytes[start + 2] === 0xbf;
    this.bytes = bytes;
    this.start = hasMark ? start + 3 : start;
    this.end = end > start && bytes[end - 1] === RETURN ? end - 1 : end;
    bytes[this.end] = NEWLINE;
    return true;
  }

  #hold(chunk: Buffer, start: number, end: number): void {
    if (start >= end) return;
    // The system gives memory only to the part that is used.
    if (this.#held === EMPTY) this.#held = Buffer.allocUnsafeSlow(MAX_LINE + 64);
    const count = Math.min(end - start, MAX_LINE - this.#heldLength);
    this.#heldLength += chunk.copy(this.#held, this.#heldLength, start, start + count);
    this.#cut += end - start - count;
  }
}

/** UTF-16 shows by its byte order mark, or by the zero beside an opening brace. */
export function decoderFor([first, second]: Buffer): InstanceType<typeof TextDecoder> | undefined {
  if ((first === 0xff && second === 0xfe) || (first === 0x7b && second === 0))
    return new TextDecoder("utf-16le");
  return (first === 0xfe && second === 0xff) || (first === 0 && second === 0x7b)
    ? new TextDecoder("utf-16be")
    : undefined;
}
