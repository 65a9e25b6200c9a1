import { closeSync, fstatSync, openSync, readSync, type Stats } from "node:fs";
import { constants, gunzipSync } from "node:zlib";
import { CHUNK_BYTES, isGzip, unpacked } from "./chunks.js";
import { NEWLINE } from "./lines.js";

/** A file is known by this much of its start, under any name and packed or not. */
const HEAD_BYTES = 4096;
/** This much is read again with each chunk, to see that the file is still the same. */
const OVERLAP_BYTES = 256;
/** What a rotating sink appends to a backup that it has packed and deleted. */
const SEAL = "\0teelog archived up to ";

/** An open file, and how far it has been read. */
export class OpenLog {
  readonly path: string;
  readonly #fd: number;
  readonly #identity: string;
  offset = 0;
  /** The start of the content, as it was when it was last seen. */
  head: Buffer = Buffer.alloc(0);
  /** The bytes before `offset`. */
  #overlap: Buffer = Buffer.alloc(0);
  #buffer: Buffer | undefined;
  #isPacked = false;

  constructor(path: string) {
    this.path = path;
    this.#fd = openSync(path, "r");
    this.#identity = identityOf(fstatSync(this.#fd));
    this.readHead();
  }

  get size(): number {
    return fstatSync(this.#fd).size;
  }

  get isPacked(): boolean {
    return this.#isPacked;
  }

  get isMidLine(): boolean {
    return this.offset > 0 && this.#overlap.at(-1) !== NEWLINE;
  }

  isSameFile(other: OpenLog | undefined): boolean {
    return other !== undefined && this.#identity === other.#identity;
  }

  /** Whether one content is the other, or its start. */
  isSameLog(head: Buffer): boolean {
    const length = Math.min(head.length, this.head.length);
    return length > 0 && head.compare(this.head, 0, length, 0, length) === 0;
  }

  readHead(): void {
    const head = this.bytesAt(0, HEAD_BYTES);
    this.#isPacked = isGzip(head);
    try {
      this.head = this.#isPacked
        ? gunzipSync(head, { finishFlush: constants.Z_SYNC_FLUSH }).subarray(0, HEAD_BYTES)
        : head;
    } catch {
      // Reading it tells of the damage.
      this.head = head;
    }
  }

  bytesAt(position: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, readSync(this.#fd, bytes, 0, length, position));
  }

  seek(offset: number): void {
    const length = Math.min(offset, OVERLAP_BYTES);
    this.#overlap = this.bytesAt(offset - length, length);
    this.offset = offset;
  }

  /** Returns the next bytes without passing them, or undefined if what was read so far is there no more. */
  peek(): Buffer | undefined {
    this.#buffer ??= Buffer.allocUnsafe(CHUNK_BYTES);
    const known = this.#overlap.length;
    const bytes = this.#buffer.subarray(
      0,
      readSync(this.#fd, this.#buffer, 0, CHUNK_BYTES, this.offset - known),
    );
    if (!bytes.subarray(0, known).equals(this.#overlap)) return undefined;
    const seal =
      bytes.includes(0, known) && fstatSync(this.#fd).nlink === 0 ? bytes.indexOf(SEAL, known) : -1;
    return bytes.subarray(known, seal < 0 ? bytes.length : seal);
  }

  /** Moves past what `peek` gave, and returns that. */
  pass(bytes: Buffer): Buffer {
    if (this.offset < HEAD_BYTES && !this.#isPacked) {
      this.head = Buffer.concat([
        this.head.subarray(0, this.offset),
        bytes.subarray(0, HEAD_BYTES - this.offset),
      ]);
    }
    this.#overlap = Buffer.concat([this.#overlap, bytes.subarray(-OVERLAP_BYTES)]).subarray(
      -OVERLAP_BYTES,
    );
    this.offset += bytes.length;
    return bytes;
  }

  /** Gives the bytes from `offset` to where the file ends now. */
  *rest(): Generator<Buffer, void> {
    for (const end = this.size; this.offset < end; ) {
      const bytes = this.peek();
      if (!bytes?.length) break;
      yield this.pass(bytes);
    }
  }

  /** Gives the rest of the content, or all of it from the byte `from` on. */
  async *content(from?: number): AsyncGenerator<Buffer, void> {
    if (!this.#isPacked) {
      if (from !== undefined) this.seek(from);
      yield* this.rest();
      return;
    }
    if (this.offset > 0) return;
    let skipped = from ?? 0;
    for await (const chunk of unpacked(this.rest())) {
      if (chunk.length > skipped) yield chunk.subarray(skipped);
      skipped = Math.max(skipped - chunk.length, 0);
    }
  }

  close(): void {
    closeSync(this.#fd);
    this.#buffer = undefined;
  }
}

const identityOf = ({ dev, ino }: Stats): string => `${dev}:${ino}`;
