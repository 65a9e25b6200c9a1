import { EventEmitter } from "node:events";
import { type Entry, Level } from "@teelog/core";
import {
  BatchingSink,
  Descriptor,
  fileSink,
  type LocalSink,
  type LocalSinkOptions,
  StandardSink,
} from "@teelog/sink-file";
import { SINK } from "./lines.js";
import { noticeUnused } from "./options.js";
import type { Destination, DestinationOptions } from "./types.js";

const KNOWN = /^(dest|fd|sync|minLength|periodicFlush|append|mkdir|mode|fsync)$/;

/**
 * Returns a stream to a path or a descriptor; standard output by default. It writes a quiet
 * process's lines at once and batches a burst, and loses nothing at exit.
 */
export function destination(given: string | number | DestinationOptions = 1): Destination {
  const options: DestinationOptions = typeof given === "object" ? given : { dest: given };
  noticeUnused(
    "pino.destination",
    Object.keys(options).filter((key) => !KNOWN.test(key) && options[key] !== undefined),
  );
  return new LocalDestination(options);
}

class LocalDestination extends EventEmitter implements Destination {
  readonly writable = true;
  readonly sync: boolean;
  fd = -1;
  file: string | undefined;
  destroyed = false;
  /** Unset when each line must be followed by an fsync. */
  [SINK]: LocalSink | undefined;
  #sink!: LocalSink & { reopen?(): void };
  readonly #options: DestinationOptions;

  constructor(options: DestinationOptions) {
    super();
    this.#options = options;
    this.sync = options.sync !== false;
    this.#open(options.dest ?? options.fd ?? 1, options.append === false);
  }

  write(line: string): boolean {
    this.#sink.write(Buffer.from(line), { level: Level.Info, time: Date.now() } as Entry);
    if (this.#options.fsync) this.#sink.flush();
    return true;
  }

  flush(done?: (error?: Error) => unknown): void {
    void Promise.resolve(this.#sink.flush()).then(() => done?.());
  }

  flushSync(): void {
    this.#sink.flush();
  }

  reopen(path?: string): void {
    if (path === undefined) {
      this.#sink.reopen?.();
      this.#say("ready");
      return;
    }
    this.#sink.close?.();
    this.#open(path, false);
  }

  end(): void {
    if (this.destroyed) return;
    this.destroyed = true;
    this.#sink.close?.();
    this.#say("finish", "close");
  }

  destroy(): void {
    this.end();
  }

  #open(dest: string | number, truncates: boolean): void {
    const { sync, minLength, periodicFlush, mode, fsync } = this.#options;
    const timed = minLength ? { size: minLength, interval: periodicFlush || Infinity } : undefined;
    const options: LocalSinkOptions = { buffer: timed ?? (sync === true ? false : undefined) };
    if (/^\d+$/.test(`${dest}`)) {
      const fd = Number(dest);
      this.fd = fd;
      if (fd === 1 || fd === 2)
        this.#sink = new StandardSink(fd === 1 ? "stdout" : "stderr", options);
      else this.#sink = new BatchingSink(options, () => new Descriptor(fd, `descriptor ${fd}`));
    } else {
      this.file = `${dest}`;
      this.#sink = fileSink(dest as string, { ...options, mode });
      if (truncates) process.getBuiltinModule("node:fs").truncateSync(dest as string);
    }
    this[SINK] = fsync ? undefined : this.#sink;
    this.#say("ready");
  }

  #say(...events: string[]): void {
    process.nextTick(() => events.map((event) => this.emit(event)));
  }
}
