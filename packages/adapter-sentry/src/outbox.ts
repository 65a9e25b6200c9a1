import type { Losses } from "./losses.js";

/** How long a batch may go unanswered before the next is sent regardless. */
export const ANSWER_DEADLINE_MS = 5000;

/** How an outbox paces one kind of report. */
export interface Pacing {
  readonly kind: "event" | "log";
  /** How many may wait. Later ones are dropped and counted. */
  readonly capacity: number;
  batchSize(): number;
  /** Waits for the batch just handed to the SDK. False if the server did not answer in time. */
  settle(): Promise<boolean>;
}

interface Job {
  readonly start: () => void;
  readonly done: Promise<void>;
  /** Counts up, so that a flush can tell what came before it. */
  readonly number: number;
}

/** A bounded queue that hands reports to the SDK in batches, which its transport has room for. */
export class Outbox {
  readonly #pacing: Pacing;
  readonly #losses: Losses;
  readonly #jobs: Job[] = [];
  #flushes: { readonly upTo: number; readonly resolve: (answered: boolean) => void }[] = [];
  #added = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #running = false;

  constructor(pacing: Pacing, losses: Losses) {
    this.#pacing = pacing;
    this.#losses = losses;
  }

  get idle(): boolean {
    return !this.#running && this.#jobs.length === 0;
  }

  /**
   * Calls `prepare` now, if there is room, and what it returns in a later turn. An urgent report
   * goes first, and takes the place of the newest if it must.
   */
  add(prepare: () => () => unknown, urgent = false): void {
    const { kind, capacity } = this.#pacing;
    if (this.#jobs.length >= capacity) {
      this.#losses.count(kind, `${capacity} were already waiting to be sent`);
      if (!urgent) return;
      this.#jobs.pop();
    }
    const send = prepare();
    let start!: () => void;
    // A callback of a promise runs in the async context that attached it: here, the log call's.
    const done = new Promise<void>((resolve) => {
      start = resolve;
    })
      .then(send)
      .then(
        () => {},
        (fault) => this.#losses.report(fault),
      );
    this.#jobs[urgent ? "unshift" : "push"]({ start, done, number: ++this.#added });
    if (!this.#running) this.#timer ??= setTimeout(() => this.#run(), 0);
  }

  /** Resolves when all added so far is settled, or with false as soon as a batch goes unanswered. */
  flush(): Promise<boolean> | undefined {
    if (this.idle) return undefined;
    return new Promise((resolve) => {
      this.#flushes.push({ upTo: this.#added, resolve });
      if (!this.#running) this.#run();
    });
  }

  async #run(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#running = true;
    while (this.#jobs.length > 0) {
      const answered = await this.#sendBatch();
      this.#losses.publish();
      this.#endFlushes(answered);
    }
    this.#running = false;
  }

  async #sendBatch(): Promise<boolean> {
    const batch = this.#jobs.splice(0, this.#pacing.batchSize());
    for (const job of batch) job.start();
    await Promise.all(batch.map((job) => job.done));
    this.#losses.publish();
    return this.#pacing.settle().catch((fault) => {
      this.#losses.report(fault);
      return false;
    });
  }

  #endFlushes(answered: boolean): void {
    this.#flushes = this.#flushes.filter(({ upTo, resolve }) => {
      const left = this.#jobs.filter((job) => job.number <= upTo).length;
      if (left > 0 && answered) return true;
      if (left > 0) {
        const waiting = `${left} more ${this.#pacing.kind}${left === 1 ? " is" : "s are"} waiting`;
        this.#losses.report(new Error(`Sentry does not answer, so the flush ends; ${waiting}`));
      }
      resolve(answered);
      return false;
    });
  }
}

/** What `work` gives, or false after `ms`. The SDK's own time-outs may take twice as long. */
export function within(ms: number, work: PromiseLike<boolean>): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout>;
  const late = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, ms, false);
  });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}
