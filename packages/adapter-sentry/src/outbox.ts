/** How long a report may go unanswered before the next takes its place. */
export const ANSWER_DEADLINE_MS = 5000;
export const UNANSWERED = `the server did not answer in ${ANSWER_DEADLINE_MS} ms`;
/** Losses are reported when the queue runs empty, and this often until then. */
const REPORT_EVERY_MS = 1000;

/** Hands a report to the SDK. Gives why it was lost, if it was, once the SDK has room for another. */
export type Send = () => Promise<string | undefined> | string | undefined;

export interface OutboxOptions {
  readonly kind: "event" | "log";
  /** How many may wait. */
  readonly capacity: number;
  /** How many the SDK is given at a time. */
  window(): number;
  report(fault: unknown): void;
}

interface Job {
  readonly start: () => void;
  /** Reports of one group are alike. */
  readonly group: string;
  /** Counts up, so that a flush can tell what came before it. */
  readonly number: number;
}

/** A bounded queue that gives the SDK no more than it has room for, and counts what is lost. */
export class Outbox {
  readonly #options: OutboxOptions;
  readonly #waiting: Job[] = [];
  readonly #running = new Set<Job>();
  readonly #groups = new Map<string, number>();
  /** By reason, so that a thousand losses are one report. */
  readonly #losses = new Map<string, number>();
  #flushes: { readonly upTo: number; readonly resolve: () => void }[] = [];
  #added = 0;
  #reportedAt = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #timeOuts: ReturnType<typeof setTimeout> | undefined;

  constructor(options: OutboxOptions) {
    this.#options = options;
  }

  get isIdle(): boolean {
    return this.#waiting.length + this.#running.size === 0;
  }

  /** Calls `prepare` now, if there is room, and what it returns in a later turn. */
  add(prepare: () => Send, group = "", isUrgent = false): void {
    if (this.#waiting.length >= this.#options.capacity && !this.#makeRoom(group, isUrgent)) return;
    const send = prepare();
    let start!: () => void;
    const started = new Promise<void>((resolve) => {
      start = resolve;
    });
    const job = { start, group, number: ++this.#added };
    // A callback of a promise runs in the async context that attached it: here, the log call's.
    started
      .then(() => within(send(), UNANSWERED))
      .catch((fault) => void this.#options.report(fault))
      .then((loss) => this.#finish(job, loss));
    this.#waiting[isUrgent ? "unshift" : "push"](job);
    this.#tally(group, 1);
    this.#pumpSoon();
  }

  count(reason: string): void {
    this.#losses.set(reason, (this.#losses.get(reason) ?? 0) + 1);
  }

  /** Resolves when all added so far is settled, or as soon as the server leaves some unanswered. */
  flush(): Promise<void> | undefined {
    this.#publish();
    if (this.isIdle) return undefined;
    this.#pump();
    return new Promise((resolve) => this.#flushes.push({ upTo: this.#added, resolve }));
  }

  /** A flood makes way for a rarer report. Returns false if the new one is what gets dropped. */
  #makeRoom(group: string, isUrgent: boolean): boolean {
    this.count(`${this.#options.capacity} were already waiting to be sent`);
    const own = this.#groups.get(group) ?? 0;
    if (own * 2 > this.#waiting.length && !isUrgent) return false;
    const [largest, size] = [...this.#groups].reduce((most, each) =>
      each[1] > most[1] ? each : most,
    );
    if (size <= own + 1 && !isUrgent) return false;
    this.#waiting.splice(this.#waiting.map((job) => job.group).lastIndexOf(largest), 1);
    this.#tally(largest, -1);
    return true;
  }

  #tally(group: string, change: number): void {
    const size = (this.#groups.get(group) ?? 0) + change;
    if (size > 0) this.#groups.set(group, size);
    else this.#groups.delete(group);
  }

  #pumpSoon(): void {
    if (this.#waiting.length > 0) this.#timer ??= setTimeout(() => this.#pump(), 0);
  }

  #pump(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    for (const job of this.#waiting.splice(0, this.#options.window() - this.#running.size)) {
      this.#tally(job.group, -1);
      this.#running.add(job);
      job.start();
    }
  }

  #finish(job: Job, loss: string | undefined): void {
    this.#running.delete(job);
    if (loss) this.count(loss);
    const goOn = (): void => {
      this.#timeOuts = undefined;
      this.#endFlushes(loss === UNANSWERED);
      this.#pumpSoon();
    };
    // Those that were started together time out together, and are one report.
    if (loss === UNANSWERED) this.#timeOuts ??= setTimeout(goOn, 50);
    else if (this.#timeOuts === undefined) goOn();
  }

  #endFlushes(givesUp: boolean): void {
    const owed = (upTo: number): Job[] =>
      [...this.#running, ...this.#waiting].filter(({ number }) => number <= upTo);
    const ended = this.#flushes.filter(({ upTo }) => givesUp || owed(upTo).length === 0);
    this.#flushes = this.#flushes.filter((flush) => !ended.includes(flush));
    if (ended.length > 0 || this.isIdle || Date.now() - this.#reportedAt > REPORT_EVERY_MS)
      this.#publish();
    for (const { upTo, resolve } of ended) {
      const left = owed(upTo).length;
      const waiting = `${left} more ${this.#options.kind}${left === 1 ? " is" : "s are"} waiting`;
      if (left > 0)
        this.#options.report(new Error(`Sentry does not answer, so the flush ends; ${waiting}`));
      resolve();
    }
  }

  #publish(): void {
    const losses = [...this.#losses];
    this.#losses.clear();
    this.#reportedAt = Date.now();
    for (const [reason, count] of losses) {
      this.#options.report(
        new Error(
          `Sentry missed ${count} ${this.#options.kind}${count === 1 ? "" : "s"}: ${reason}`,
        ),
      );
    }
  }
}

/** What `work` gives, or `late` at the deadline. The SDK's own time-outs may take twice as long. */
export function within<T>(work: T | PromiseLike<T>, late: T): Promise<T> {
  let timer: ReturnType<typeof setTimeout>;
  const deadline = new Promise<T>((resolve) => {
    timer = setTimeout(resolve, ANSWER_DEADLINE_MS, late);
  });
  return Promise.race([work, deadline]).finally(() => clearTimeout(timer));
}
