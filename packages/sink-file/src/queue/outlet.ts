import { type ByteBuffer, createReporter, type ErrorHandler, type Reporter } from "@teelog/core";
import type { SinkStats } from "../local-sink.js";
import { Tally } from "../tally.js";
import { parseDuration, parseSize } from "../units.js";
import type { Backlog } from "./backlog.js";

/** Options of every sink that queues its lines. */
export interface QueueOptions {
  /** How much may wait for a slow destination before lines are dropped. `"8MiB"` by default. */
  readonly maxBuffered?: number | string;
  /** How long `flush()` and `close()` wait for it. `"5s"` by default. */
  readonly flushTimeout?: number | string;
  /** Receives this sink's faults, in place of the logger's `onError`. */
  readonly onError?: ErrorHandler;
}

/** A timer set for any longer fires at once. */
const MAX_TIMEOUT = 2 ** 31 - 1;

/** One sink's end of a backlog: its options, its counts and its waiting. */
export class Outlet {
  /** The keys of `QueueOptions`. */
  static readonly options: readonly string[] = ["maxBuffered", "flushTimeout", "onError"];
  readonly reporter: Reporter;
  readonly #name: string;
  readonly #backlog: Backlog;
  readonly #tally: Tally;
  readonly #limit: number;
  readonly #timeout: number;

  /** `name` is what messages call the destination. Throws at a bad option. */
  constructor(name: string, backlog: Backlog, options: QueueOptions) {
    this.#name = name;
    this.#backlog = backlog;
    this.#limit = parseSize("maxBuffered", options.maxBuffered ?? "8MiB");
    this.#timeout = parseDuration("flushTimeout", options.flushTimeout ?? "5s");
    this.reporter = createReporter(options.onError);
    this.#tally = new Tally(name, this.reporter.report);
  }

  /** Queues a copy of a line, or drops it. */
  add(line: ByteBuffer | Uint8Array): void {
    this.#backlog.add(line, this.#tally, this.#limit);
  }

  /** Counts lines that were never queued, and reports their cause once for an outage. */
  drop(count: number, cause: unknown): void {
    this.#tally.drop(count, cause);
  }

  stats(): SinkStats {
    return this.#tally.stats();
  }

  /** Waits until the lines so far are settled. At `flushTimeout` it calls `giveUp`, or else reports. */
  flush(giveUp: (fault: Error) => void = this.reporter.report): void | Promise<void> {
    const backlog = this.#backlog;
    let isOver = false;
    if (backlog.size > 0) backlog.courier.hurry?.(() => isOver);
    if (backlog.size === 0) return undefined;
    return new Promise((resolve) => {
      const cancel = backlog.whenSettled(() => {
        clearTimeout(timer);
        isOver = true;
        resolve();
      });
      const timeOut = (): void => {
        const { trouble } = backlog.courier;
        const because = trouble ? `: ${(trouble as Error).message}` : "";
        cancel();
        isOver = true;
        giveUp(
          new Error(
            `${this.#name} has not taken ${backlog.sizeText} after ${this.#timeout} ms${because}`,
          ),
        );
        resolve();
      };
      const timer = setTimeout(timeOut, Math.min(this.#timeout, MAX_TIMEOUT));
    });
  }
}
