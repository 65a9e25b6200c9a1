import type { Batch, Descriptor, LogFile } from "@teelog/sink-file";
import { endOfLastWrite, endsLine, GRACE_MS, isKept, isMidLine } from "./late-writes.js";
import { withLock } from "./lock.js";
import { fs, paths } from "./platform.js";

/** How long a lone writer goes without looking at the path. Well within `GRACE_MS`. */
const TRUST_MS = 10;
/** How many writes are checked before a process takes itself to be alone. */
const PROBATION = 4;

/** The current file, which other processes may append to and rotate at any moment. */
export class SharedFile {
  /** When the file was last changed before this process came to it. Unset while it is empty. */
  foundChangedAt: number | undefined;
  /** Rises whenever the path is found to hold another file. */
  generation = 0;
  readonly #file: LogFile;
  readonly #lockPath: string;
  #descriptor: Descriptor | undefined;
  /** The size at the last look, and how much this process had written by then. */
  #seenSize = 0;
  #seenTotal = 0;
  /** How many more writes to check. It is endless once another writer has shown itself. */
  #wary = PROBATION;

  constructor(file: LogFile, lockPath: string) {
    this.#file = file;
    this.#lockPath = lockPath;
    this.look();
  }

  /** The size of the file, as far as this process knows. */
  get size(): number {
    return this.#seenSize + this.#unseenBytes;
  }

  get #unseenBytes(): number {
    return (this.#descriptor?.total ?? 0) - this.#seenTotal;
  }

  /** Looks unless the last look is recent, and at most `slack` bytes ago, with no other writer. */
  glance(slack: number): void {
    const isStale = this.#file.unseenFor >= TRUST_MS || this.#file.descriptor !== this.#descriptor;
    if (isStale || this.#wary > 0 || this.#unseenBytes > slack) this.look();
  }

  /** Goes over to the file that is at the path, and learns its size. */
  look(): void {
    const atPath = this.#file.look();
    if (!atPath) this.#file.follow(false);
    const { descriptor } = this.#file;
    const stats = atPath ?? fs.fstatSync(descriptor.fd);
    const size = Number(stats.size);
    const isSame = descriptor === this.#descriptor;
    if (this.#descriptor && size !== (isSame ? this.size : 0)) this.#wary = Infinity;
    if (!isSame) {
      this.generation++;
      this.foundChangedAt = size > 0 ? Number(stats.mtimeMs) : undefined;
    }
    this.#descriptor = descriptor;
    this.#seenSize = size;
    this.#seenTotal = descriptor.total;
  }

  /** Writes the entries from `batch.done` up to the index `to`, and sees that they stay. */
  append(batch: Batch, to: number): void {
    const from = batch.done;
    const { descriptor } = this.#file;
    descriptor.write(batch, to);
    const mayBeLate = this.#file.unseenFor >= GRACE_MS && !this.#file.look();
    if (!mayBeLate && this.#wary === 0) return;
    if (this.#wary > 0) this.#wary--;

    const { fd } = descriptor;
    const end = endOfLastWrite(fd);
    const start = end - (batch.offset(to) - batch.offset(from));
    if (mayBeLate && !this.#isKept(fd, end)) {
      this.#repeat(batch, from, to);
    } else if (endsLine(batch.buffer.bytes, batch.offset(to)) && isMidLine(fd, start)) {
      // The first entry has run on from the half line of a process that was killed.
      this.#repeat(batch, from, from + 1);
      batch.done = to;
    }
  }

  #isKept(fd: number, end: number): boolean {
    const isNamed = fs.fstatSync(fd).nlink > 0;
    try {
      // The lock cannot be taken in a folder that has been deleted.
      if (!isNamed) fs.mkdirSync(paths.dirname(this.#lockPath), { recursive: true });
      return withLock(this.#lockPath, Infinity, () => isKept(fd, end)) === true;
    } catch (fault) {
      // Where the folder is out of reach, the open file is all there is.
      if (isNamed) return true;
      throw fault;
    }
  }

  #repeat(batch: Batch, from: number, to: number): void {
    batch.done = from;
    this.look();
    this.append(batch, to);
  }
}
