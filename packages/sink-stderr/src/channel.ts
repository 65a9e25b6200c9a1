import type { Tally } from "@teelog/sink-file";
import { Queue } from "./queue.js";

/** What is used of a Node `Writable`. */
export interface Stream {
  write(chunk: Uint8Array, callback: (error?: Error | null) => void): boolean;
  on(event: "error" | "close" | "drain", listener: (error?: Error) => void): unknown;
  readonly writable?: boolean;
  readonly writableLength?: number;
  readonly destroyed?: boolean;
  readonly errored?: Error | null;
}

/** Consecutive lines of one sink. */
interface Run {
  readonly tally: Tally;
  count: number;
}

const channels = /* @__PURE__ */ new WeakMap<Stream, Channel>();

/** The backlog of one stream. Its sinks share it, and so their order and one set of listeners. */
export class Channel {
  readonly #stream: Stream;
  /** The sink that hears of a stream's error even when no line was under way. */
  #latest: Tally;
  /** Lines held back until the stream drains. */
  readonly #held = new Queue<{ line: Uint8Array; tally: Tally }>();
  #heldBytes = 0;
  /** Lines that the stream has been given, and has not confirmed. */
  #sent: Run[] = [];
  #confirm = this.#newConfirm();
  #full = false;
  #accepted = 0;
  #settled = 0;
  /** Who waits for `#settled` to reach which number. */
  readonly #waiters = new Map<() => void, number>();

  static of(stream: Stream, tally: Tally): Channel {
    const channel = channels.get(stream) ?? new Channel(stream, tally);
    channels.set(stream, channel);
    return channel;
  }

  private constructor(stream: Stream, tally: Tally) {
    this.#stream = stream;
    this.#latest = tally;
    stream.on("drain", () => this.#resume());
    stream.on("error", (error) => {
      if (this.#isClosed() || stream.errored) this.#abandon(error);
      this.#latest.drop(0, error);
    });
    stream.on("close", () => this.#abandon(this.#whyClosed()));
  }

  /** How many lines are neither confirmed nor lost yet. */
  get backlog(): number {
    return this.#accepted - this.#settled;
  }

  get backlogText(): string {
    return this.backlog === 1 ? "1 line" : `${this.backlog} lines`;
  }

  /** Passes a line on, holds it back, or drops it if that would hold more than `limit` bytes. */
  send(line: Uint8Array, tally: Tally, limit: number): void {
    this.#latest = tally;
    const waiting = this.#heldBytes + (this.#stream.writableLength ?? 0);
    if (this.#isClosed()) {
      tally.drop(1, this.#whyClosed());
    } else if (waiting > 0 && waiting + line.length > limit) {
      // No Error, since taking a stack for each dropped line would slow a program in overload.
      tally.drop(1, { code: "ENOBUFS", message: `its backlog is at maxBuffered, ${limit} bytes` });
    } else {
      if (this.#accepted++ === this.#settled) busyChannels().add(this);
      this.#held.push({ line, tally });
      this.#heldBytes += line.length;
      this.#pump();
    }
  }

  /** Calls back when the present backlog is gone. Returns a function that cancels the call. */
  whenSettled(callback: () => void): () => void {
    this.#waiters.set(callback, this.#accepted);
    return () => this.#waiters.delete(callback);
  }

  /** Accounts for the backlog when there will be no further turn. */
  atExit(): void {
    // A stream that writes synchronously has the lines already, and only its callbacks are due.
    if (this.#stream.writableLength === 0 && !this.#isClosed()) {
      while (this.#sent.length > 0) this.#confirm();
    }
    const lost = `the process exited with up to ${this.backlogText} unsent`;
    this.#abandon(new Error(`${lost}; await log.close() before process.exit()`));
  }

  #resume(): void {
    this.#full = false;
    this.#pump();
  }

  #pump(): void {
    // A synchronous stream is empty again long before it says "drain".
    while (!this.#full || this.#stream.writableLength === 0) {
      const next = this.#isClosed() ? undefined : this.#held.shift();
      if (!next) return;
      const { line, tally } = next;
      this.#heldBytes -= line.length;
      const run = this.#sent.at(-1);
      if (run?.tally === tally) run.count++;
      else this.#sent.push({ tally, count: 1 });
      try {
        const chunk = Buffer.from(line.buffer, line.byteOffset, line.length);
        this.#full = this.#stream.write(chunk, this.#confirm) === false;
      } catch (fault) {
        this.#abandon(fault);
      }
    }
  }

  /** Returns the callback of every write, which goes deaf once its lines have been given up. */
  #newConfirm(): (error?: Error | null) => void {
    const confirm = (error?: Error | null): void => {
      const run = this.#sent[0];
      if (confirm !== this.#confirm || !run) return;
      if (--run.count === 0) this.#sent.shift();
      this.#settle(1);
      if (error) {
        run.tally.drop(1, this.#stream.errored ?? error);
      } else {
        run.tally.written++;
        if (this.backlog === 0 && !this.#isClosed()) run.tally.recover();
      }
      // A stream that was ended meanwhile never drains.
      if (this.#sent.length === 0 && this.#isClosed()) this.#abandon(this.#whyClosed());
    };
    return confirm;
  }

  #abandon(cause: unknown): void {
    const lost = this.#sent;
    for (let held = this.#held.shift(); held; held = this.#held.shift()) {
      lost.push({ tally: held.tally, count: 1 });
    }
    this.#sent = [];
    this.#heldBytes = 0;
    this.#full = false;
    this.#confirm = this.#newConfirm();
    this.#settle(this.backlog);
    for (const { tally, count } of lost) tally.drop(count, cause);
  }

  #settle(count: number): void {
    this.#settled += count;
    if (this.backlog === 0) busyChannels().delete(this);
    for (const [callback, target] of this.#waiters) {
      if (target > this.#settled) break;
      this.#waiters.delete(callback);
      callback();
    }
  }

  #isClosed(): boolean {
    return this.#stream.destroyed === true || this.#stream.writable === false;
  }

  #whyClosed(): unknown {
    return this.#stream.errored ?? { code: "ERR_STREAM_DESTROYED", message: "it is closed" };
  }
}

/** The channels with a backlog, of every installed copy, under one exit listener. */
function busyChannels(): Set<Channel> {
  const realm = globalThis as Record<symbol, Set<Channel> | undefined>;
  const key = Symbol.for("teelog.busy-streams");
  if (realm[key]) return realm[key];
  const busy = new Set<Channel>();
  process.on("exit", () => {
    for (const channel of [...busy]) channel.atExit();
  });
  realm[key] = busy;
  return busy;
}
