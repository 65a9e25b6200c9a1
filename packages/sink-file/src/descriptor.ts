import type { Batch } from "./batch.js";
import type { Output } from "./batching-sink.js";
import { codeOf } from "./failure.js";
import { endsMidLine, NEWLINE } from "./half-line.js";
import { fs, sleep, steadyNow } from "./platform.js";

/** The most that Linux writes to a pipe in one piece, whatever other processes do. */
const PIPE_BUF = 4096;
/** The same for a Unix socket, which is what systemd and a parent Node process give a program. */
const SOCKET_BUF = 32_768;
/** How long a reader may take nothing before lines are dropped. */
const STALL_MS = 5000;
const LONGEST_PAUSE_MS = 20;
const LINE_BREAK = /* @__PURE__ */ Uint8Array.of(NEWLINE);

/** Writes whole entries to an open file, pipe, socket or terminal, which stays its owner's. */
export class Descriptor implements Output {
  readonly name: string;
  readonly id: string;
  readonly fd: number;
  readonly isTerminal: boolean;
  /** Whether it is a regular file. */
  readonly isFile: boolean;
  /** Whether it is a pipe or socket, with a reader that may lag. */
  readonly isPipe: boolean;
  /** The bytes written so far. */
  total = 0;
  /** How much is written at once, so that another process's line never lands inside ours. */
  readonly #piece: number;
  #synced = 0;
  /** Whether the last write, ours or an earlier process's, may have stopped inside an entry. */
  #torn: boolean;
  #stalled = false;

  constructor(fd: number, name: string) {
    const stats = fs.fstatSync(fd, { bigint: true });
    this.name = name;
    this.id = `${stats.dev}:${stats.ino}`;
    this.fd = fd;
    this.isFile = stats.isFile();
    this.isPipe = !this.isFile && !stats.isCharacterDevice();
    this.isTerminal = stats.isCharacterDevice() && process.getBuiltinModule("node:tty").isatty(fd);
    this.#piece = stats.isSocket() && process.platform === "linux" ? SOCKET_BUF : PIPE_BUF;
    this.#torn = this.isFile;
  }

  /** Writes the entries from `batch.done` up to the index `to`. */
  write(batch: Batch, to = batch.count): void {
    if (this.#torn) this.#mend(batch);
    while (batch.done < to) {
      const fitting = this.isPipe ? Math.max(batch.fit(this.#piece), batch.done + 1) : to;
      this.#writeEntries(batch, Math.min(fitting, to));
    }
  }

  sync(): void {
    if (!this.isFile || this.#synced === this.total) return;
    this.#synced = this.total;
    try {
      fs.fsyncSync(this.fd);
    } catch (fault) {
      // Some file systems have no fsync.
      if (codeOf(fault) !== "EINVAL" && codeOf(fault) !== "ENOTSUP") throw fault;
    }
  }

  close(): void {}

  /** Says that another writer has left half a line. */
  protected markTorn(): void {
    this.#torn = true;
  }

  /** Ends a half line, so that it does not swallow the next entry. */
  #mend(batch: Batch): void {
    const writesLines = batch.buffer.bytes[batch.buffer.length - 1] === NEWLINE;
    if (writesLines && (!this.isFile || endsMidLine(this.fd))) this.#writeSome(LINE_BREAK, 0, 1);
    this.#torn = false;
  }

  #writeEntries(batch: Batch, to: number): void {
    const start = batch.offset(batch.done);
    const end = batch.offset(to);
    let at = start;
    try {
      while (at < end) at += this.#writeSome(batch.buffer.bytes, at, end - at);
      batch.done = to;
    } catch (fault) {
      batch.done = batch.fit(at - start);
      this.#torn = at > batch.offset(batch.done);
      throw fault;
    }
  }

  /** Writes at least one byte. It waits for a slow reader, but only once for one that has stalled. */
  #writeSome(bytes: Uint8Array, offset: number, length: number): number {
    let deadline: number | undefined;
    for (let pause = 0.25; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
      const count = this.#tryWrite(bytes, offset, length);
      if (count > 0) {
        this.total += count;
        this.#stalled = false;
        return count;
      }
      deadline ??= steadyNow() + STALL_MS;
      this.#stalled ||= steadyNow() >= deadline;
      if (this.#stalled) {
        const message = `its reader has taken nothing for ${STALL_MS / 1000} s`;
        throw Object.assign(new Error(message), { code: "EAGAIN" });
      }
      sleep(pause);
    }
  }

  #tryWrite(bytes: Uint8Array, offset: number, length: number): number {
    try {
      return fs.writeSync(this.fd, bytes, offset, length);
    } catch (fault) {
      if (codeOf(fault) === "EAGAIN" || codeOf(fault) === "EINTR") return 0;
      throw fault;
    }
  }
}
