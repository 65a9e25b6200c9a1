import { createGunzip } from "node:zlib";

/** Ends one file of a source, and with it any half line. */
export const END_OF_FILE = Symbol("end of file");

/** A chunk may be overwritten when the next is asked for. */
export type Chunks = AsyncGenerator<Buffer | typeof END_OF_FILE, void>;

export const CHUNK_BYTES = 256 * 1024;

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Gives the content of a stream, unpacked if it starts as gzip does. A damaged archive gives what it can, then throws. */
export async function* unpacked(
  stream: AsyncIterable<Buffer> | Iterable<Buffer>,
): AsyncGenerator<Buffer, void> {
  let isPacked: boolean | undefined;
  let gunzip: Unpacker | undefined;
  for await (const chunk of stream) {
    isPacked ??= chunk.length > 1 ? isGzip(chunk) : chunk[0] === 0x1f;
    if (isPacked) {
      gunzip ??= new Unpacker();
      yield* gunzip.take(chunk);
    } else yield chunk;
  }
  if (gunzip) yield* gunzip.take(undefined);
}

/** A stream that fails drops what it has unpacked, so this takes each part as soon as it is there. */
class Unpacker {
  readonly #gunzip = createGunzip({ chunkSize: CHUNK_BYTES });
  #fault: Error | undefined;
  #hasEnded = false;
  #wake = (): void => {};

  constructor() {
    this.#gunzip.on("readable", () => this.#wake());
    this.#gunzip.on("error", (fault) => {
      this.#fault = fault;
    });
    this.#gunzip.on("close", () => {
      this.#hasEnded = true;
      this.#wake();
    });
  }

  /** Undefined ends the archive. */
  async *take(chunk: Buffer | undefined): AsyncGenerator<Buffer, void> {
    let isTaken = false;
    if (!chunk) this.#gunzip.end();
    else {
      this.#gunzip.write(chunk, () => {
        isTaken = true;
        this.#wake();
      });
    }
    for (;;) {
      const part: Buffer | null = this.#gunzip.read();
      if (part) yield part;
      else if (this.#fault) throw this.#fault;
      else if (isTaken || this.#hasEnded) return;
      else {
        await new Promise<void>((resume) => {
          this.#wake = resume;
        });
      }
    }
  }
}
