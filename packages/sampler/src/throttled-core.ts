import {
  type Core,
  CoreWrapper,
  type Entry,
  type EntryWriter,
  type ErrorHandler,
  type Fields,
  type Reporter,
} from "@teelog/core";
import type { DropSummary } from "./drop-summary.js";

/** A way of dropping entries, shared by a core and all derived from it. */
export interface Throttle {
  /** Decides on an entry that `core` has enabled, and asks `core` only if it is kept. */
  check(entry: Entry, core: Core): EntryWriter | undefined;
  readonly summary: DropSummary | undefined;
  readonly reporter: Reporter;
}

/** Drops entries in `check`, before anything is spent on their fields or stack. */
export class ThrottledCore extends CoreWrapper {
  readonly #throttle: Throttle;

  constructor(inner: Core, throttle: Throttle) {
    super(inner);
    this.#throttle = throttle;
  }

  with(fields: Fields): Core {
    return new ThrottledCore(this.inner.with(fields), this.#throttle);
  }

  override check(entry: Entry): EntryWriter | undefined {
    if (!this.inner.enabled(entry.level, entry.name)) return undefined;
    const writer = this.#throttle.check(entry, this.inner);
    if (writer) this.#throttle.summary?.writeBefore(entry);
    return writer;
  }

  override flush(): void | Promise<void> {
    this.#throttle.summary?.write();
    return super.flush();
  }

  override close(): void | Promise<void> {
    this.#throttle.summary?.write();
    return super.close();
  }

  override reportTo(handler: ErrorHandler): void {
    this.#throttle.reporter.reportTo(handler);
    super.reportTo(handler);
  }

  override guardWith(guard: (core: Core) => Core): void {
    this.#throttle.summary?.guardWith(guard);
    super.guardWith(guard);
  }
}
