// Standard output and standard error.
import { writeSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import { ByteBuffer, escapeControls } from "@teelog/core";
import type { Source } from "../input/sources.js";

const BATCH_BYTES = 256 * 1024;
const PROGRESS_AFTER_MS = 500;
const PROGRESS_EVERY_MS = 200;
/** Less than this from a pipe is an app at work, and no long read. */
const LONG_STREAM_BYTES = 20e6;
const CLEAR_LINE = "\r\x1b[K";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "no such file; check the path",
  EACCES: "permission denied; run as a user who may read it",
  EISDIR: "it is a folder; name the files in it, as in logs/*.log",
  Z_BUF_ERROR: "the archive ends too soon; copy it again, or wait until it is written",
  Z_DATA_ERROR: "the archive is damaged; copy it again",
};

/** The reader of the output has left, which is no fault. */
export class OutputClosed extends Error {}

export function reasonOf(fault: unknown): string {
  const { code = "", message } = fault as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

let showsProgress = false;

function say(text: string): void {
  try {
    writeSync(2, showsProgress ? CLEAR_LINE + text : text);
  } catch {
    // There is nobody left to tell.
  }
  showsProgress = false;
}

export function complain(message: string): void {
  say(`teelog: ${escapeControls(message)}\n`);
}

export class Output {
  readonly buffer = new ByteBuffer(BATCH_BYTES * 2);
  /** How long the reader of the output has made the command wait. */
  waited = 0;

  constructor() {
    // Each write's callback gets the fault too.
    process.stdout.on("error", () => {});
  }

  get isFull(): boolean {
    return this.buffer.length >= BATCH_BYTES;
  }

  /** Resolves when the reader has taken all, so that a slow one slows the input down. */
  async flush(): Promise<void> {
    const { buffer } = this;
    // Files are read without waiting, and a signal needs a turn of the event loop.
    if (buffer.length === 0) return nextTurn();
    const start = performance.now();
    const fault = await new Promise<NodeJS.ErrnoException | null | undefined>((done) => {
      process.stdout.write(buffer.bytes.subarray(0, buffer.length), done);
    });
    buffer.length = 0;
    this.waited += performance.now() - start;
    if (!fault) return nextTurn();
    throw /^(EPIPE|ECONNRESET|EOF)$/.test(`${fault.code}`)
      ? new OutputClosed()
      : new Error(`cannot write the output: ${fault.message}`);
  }
}

/** Says on a terminal's standard error how far a long read has come, when no lines show there. */
export class Progress {
  readonly #sources: readonly Source[];
  readonly #output: Output;
  #due: number;

  constructor(sources: readonly Source[], output: Output, printsLate: boolean) {
    const isWanted =
      process.stderr.isTTY && process.env.TERM !== "dumb" && (printsLate || !process.stdout.isTTY);
    this.#sources = sources;
    this.#output = output;
    this.#due = isWanted ? performance.now() + PROGRESS_AFTER_MS : Infinity;
    if (isWanted) process.once("exit", () => this.end());
  }

  show(): void {
    // Time spent waiting does not count, so nothing is written over a pager.
    const now = performance.now() - this.#output.waited;
    if (now < this.#due) return;
    this.#due = now + PROGRESS_EVERY_MS;
    const [done, total] = this.#sources
      .map((source) => source.progress())
      .reduce((a, b) => [a[0] + b[0], a[1] + b[1]]);
    if (Number.isNaN(total) && done < LONG_STREAM_BYTES) return;
    const share =
      total > 0
        ? ` of ${megabytes(total)} (${Math.min(Math.floor((100 * done) / total), 100)}%)`
        : "";
    say(`teelog: read ${megabytes(done)}${share}`);
    showsProgress = true;
  }

  end(): void {
    this.#due = Infinity;
    if (showsProgress) say("");
  }
}

const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;
