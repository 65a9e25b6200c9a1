import {
  type ByteBuffer,
  createReporter,
  type Entry,
  type ErrorHandler,
  Level,
  type Reporter,
} from "@teelog/core";
import { Allowance, PAUSE_MS } from "./allowance.js";
import { Batch } from "./batch.js";
import { type Buffering, BY_TURN, readBuffering, UNBUFFERED } from "./buffering.js";
import { failure } from "./failure.js";
import type { LocalSink, LocalSinkOptions, SinkStats } from "./local-sink.js";
import { hold, isEnding, makeWay, release, watchProcess } from "./pending.js";
import { inWorkerThread, steadyNow } from "./platform.js";
import { Tally } from "./tally.js";
import { wakeAfter, wakeAfterTurn } from "./wake-up.js";

/** Where a `BatchingSink` sends its batches. Each method is synchronous, and may throw. */
export interface Output {
  /** What messages call it. */
  readonly name: string;
  /** Sinks whose outputs have the same id keep their lines in the order of the calls. */
  readonly id: string;
  readonly isTerminal: boolean;
  /** Writes the entries, raising `batch.done` as it goes. It may be called after `close`. */
  write(batch: Batch): void;
  /** Makes what was written durable. */
  sync(): void;
  close(): void;
}

/** Tells the sink's `onError` what could not be done, and why. */
export type Report = (what: string, cause: unknown) => void;

const URGENT: Level = Level.Error;

/** The base of the local sinks: gathers lines, decides when to write them, and counts the lost. */
export class BatchingSink<Target extends Output> implements LocalSink {
  protected readonly output: Target;
  readonly #batch = new Batch();
  /** The length at which a batch needs attention: 0 while it is empty, then its full size. */
  #threshold = 0;
  readonly #buffering: Buffering;
  readonly #reporter: Reporter;
  readonly #tally: Tally;
  /** Faults wait here while the output is at work, because their handler may log. */
  readonly #faults: unknown[] = [];
  #busy = false;
  readonly #allowance = new Allowance();
  /** The time of the latest entry, by its logger's clock. */
  #latest = 0.5;
  /** When the timer that is set is due, on the steady clock. */
  #timerDue = 0;
  #closed = false;

  /** Checks the options, then calls `open`, whose output may `report` what it need not throw. */
  constructor(options: LocalSinkOptions, open: (report: Report) => Target) {
    const buffering = readBuffering(options.buffer);
    this.#reporter = createReporter(options.onError);
    this.output = open((what, cause) => this.#report(failure(what, cause)));
    this.#tally = new Tally(this.output.name, this.#report);
    // A worker gets no exit event when it is terminated, or when the main thread exits.
    const mustNotWait = this.output.isTerminal || inWorkerThread();
    this.#buffering = buffering ?? (mustNotWait ? UNBUFFERED : BY_TURN);
    if (this.#buffering !== UNBUFFERED) watchProcess();
  }

  /** The path of every line: one copy and a few comparisons. All else is done for the batch. */
  writeBorrowed(line: ByteBuffer, entry: Entry): void {
    const batch = this.#batch;
    const { buffer } = batch;
    buffer.writeBuffer(line);
    batch.ends[batch.count++] = buffer.length;
    const { level, time } = entry;
    const pause = time - this.#latest;
    this.#latest = time;
    if (buffer.length >= this.#threshold || level >= URGENT || pause > PAUSE_MS)
      this.#attend(level, pause);
  }

  write(line: Uint8Array, entry: Entry): void {
    const batch = this.#batch;
    batch.buffer.writeBytes(line);
    batch.ends[batch.count++] = batch.buffer.length;
    const pause = entry?.time - this.#latest;
    this.#latest = entry?.time;
    this.#attend(entry?.level, pause);
  }

  flush(): void {
    this.drain();
    this.attempt("flush", () => this.output.sync());
  }

  close(): void | Promise<void> {
    this.flush();
    this.#closed = true;
    // An `onError` that logs may have started another batch.
    this.drain();
    this.#rest();
  }

  stats(): SinkStats {
    return this.#tally.stats();
  }

  reportTo(handler: ErrorHandler): void {
    this.#reporter.reportTo(handler);
  }

  /** Writes the batch now. */
  protected readonly drain = (): void => {
    const batch = this.#batch;
    if (batch.count === 0 || this.#busy) return;
    if (this.#threshold > 0) release(this.output.id, this.drain);
    this.#busy = true;
    try {
      this.output.write(batch);
      this.#tally.recover();
    } catch (fault) {
      this.#tally.drop(batch.count - batch.done, fault);
    }
    this.#tally.written += batch.done;
    batch.clear(this.#buffering.size + 2 * BY_TURN.size);
    this.#threshold = 0;
    this.#allowance.resume();
    this.#rest();
  };

  /** Runs an action on the output, and reports its failure as "cannot `verb`". */
  protected attempt(verb: string, action: () => void): void {
    this.#busy = true;
    try {
      action();
    } catch (fault) {
      this.#report(failure(`cannot ${verb} ${this.output.name}`, fault));
    }
    this.#rest();
  }

  /** Handles the line that starts a batch, fills it, follows a pause or is urgent. */
  #attend(level: Level, pause: number): void {
    // A line from inside the output, such as from a patched stream, joins the batch being written.
    if (this.#busy) return;
    const batch = this.#batch;
    const byTurn = this.#buffering === BY_TURN;
    const due = batch.buffer.length >= this.#buffering.size || level >= URGENT;
    if (this.#threshold > 0) {
      if (due || (byTurn && pause > PAUSE_MS && this.#allowance.take(pause))) this.drain();
      return;
    }
    batch.since = Date.now();
    if (due || this.#closed || isEnding() || (byTurn && this.#allowance.take())) {
      makeWay(this.output.id, this.drain);
      this.drain();
    } else {
      this.#threshold = this.#buffering.size;
      this.#schedule();
      hold(this.output.id, this.drain);
    }
  }

  #schedule(): void {
    const { interval } = this.#buffering;
    if (interval === undefined) wakeAfterTurn(this.drain);
    // A timer that is overdue may have been a fake one.
    const now = steadyNow();
    if (now < this.#timerDue) return;
    const delay = interval ?? 1;
    this.#timerDue = now + delay + 1;
    wakeAfter(delay, this.#wake);
  }

  readonly #wake = (): void => {
    this.#timerDue = 0;
    this.drain();
  };

  readonly #report = (fault: unknown): void => {
    if (this.#busy) this.#faults.push(fault);
    else this.#reporter.report(fault);
  };

  /** Follows all work on the output. After `close` that work may have opened it again. */
  #rest(): void {
    try {
      if (this.#closed) this.output.close();
    } catch (fault) {
      this.#faults.push(failure(`cannot close ${this.output.name}`, fault));
    }
    this.#busy = false;
    while (this.#faults.length > 0) this.#reporter.report(this.#faults.shift());
  }
}
