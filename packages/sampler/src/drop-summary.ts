import { type Core, type Entry, Level, type Reporter } from "@teelog/core";

/** The longest that a timer can wait. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** Counts dropped entries, and writes an entry that says how many, about once an interval. */
export class DropSummary {
  #core: Core;
  readonly #message: string;
  readonly #interval: number;
  readonly #reporter: Reporter;
  #dropped = 0;
  #lastDropped: Entry | undefined;
  #due = 0;
  #lastWritten = -Infinity;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `core` has no child's context, since the count covers every child. */
  constructor(core: Core, message: string, interval: number, reporter: Reporter) {
    this.#core = core;
    this.#message = message;
    this.#interval = interval;
    this.#reporter = reporter;
  }

  /** Makes the summary pass a redaction that stands above its core. */
  guardWith(guard: (core: Core) => Core): void {
    this.#core = guard(this.#core);
  }

  /** Counts a drop. The first drop of a summary says from what entry time it is `due`. */
  add(entry: Entry, due = this.#lastWritten + this.#interval): void {
    if (this.#dropped++ === 0) this.#due = due;
    this.#lastDropped = entry;
    if (this.#timer !== undefined) return;
    // A burst may be followed by silence. The timer keeps no process alive.
    this.#timer = setTimeout(() => this.write(), Math.min(this.#interval, MAX_DELAY_MS));
    (this.#timer as { unref?(): void }).unref?.();
  }

  /** Writes the summary ahead of an entry that is kept, if it is due. */
  writeBefore(entry: Entry): void {
    if (this.#dropped === 0 || entry.time < this.#due) return;
    this.write();
    this.#lastWritten = entry.time;
  }

  /** Writes the summary now, if anything was dropped. Never throws. */
  write(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const last = this.#lastDropped;
    const dropped = this.#dropped;
    if (!last || dropped === 0) return;
    this.#dropped = 0;
    this.#lastWritten = last.time;
    try {
      // A core that takes no warnings gets it in the guise of an entry that it does take.
      const { level, name } = this.#core.enabled(Level.Warn, "") ? WARNING : last;
      const entry = { level, time: last.time, name, message: this.#message };
      const writer = this.#core.check(entry);
      if (!writer) this.#dropped += dropped;
      const result: unknown = writer?.write(entry, { dropped });
      if (result) Promise.resolve(result).catch(this.#reporter.report);
    } catch (fault) {
      this.#reporter.report(fault);
    }
  }
}

const WARNING = { level: Level.Warn, name: "" };
