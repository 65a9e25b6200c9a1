import { insideSdk } from "./feedback.js";
import type { LoggerProvider } from "./provider.js";
import { finishExports, isFlushing } from "./sdk-state.js";

const POLL_MS = 10;
/** Together as long as the SDK gives a flush. */
const MAX_POLLS = 3000;

/** Runs a provider's flushes one after another, since an overlapping one would send nothing. */
export class Flusher {
  readonly #provider: LoggerProvider;
  /** Whether a record was emitted since the last flush began. */
  #dirty = false;
  /** The flush that ends last, while there is one. */
  #last: Promise<void> | undefined;
  /** Whether `#last` has yet to begin, and so will take whatever is emitted now. */
  #waiting = false;

  constructor(provider: LoggerProvider) {
    this.#provider = provider;
  }

  /** Says that a record was emitted. */
  touch(): void {
    this.#dirty = true;
  }

  /** Returns a promise only if records may be undelivered. It rejects if the provider's does. */
  flush(): Promise<void> | undefined {
    if (this.#dirty && !this.#waiting && this.#provider.forceFlush) {
      this.#waiting = true;
      const flush: Promise<void> = this.#flushAfter(this.#last).finally(() => {
        if (this.#last === flush) this.#last = undefined;
      });
      this.#last = flush;
    }
    return this.#last;
  }

  async #flushAfter(earlier: Promise<void> | undefined): Promise<void> {
    const provider = this.#provider;
    // Its failure goes to those who asked for it.
    if (earlier) await earlier.catch(() => {});
    // The app, or another core, may be flushing the same provider.
    for (let polls = 0; polls < MAX_POLLS && isFlushing(provider); polls++) {
      await new Promise((resume) => setTimeout(resume, POLL_MS));
    }
    this.#waiting = false;
    this.#dirty = false;
    try {
      if (isFlushing(provider)) throw new Error("an earlier flush has not ended");
      await insideSdk(() => provider.forceFlush?.());
      await finishExports(provider);
    } catch (cause) {
      this.#dirty = true;
      const reason = (cause as Error | undefined)?.message ?? cause;
      throw new Error(`OpenTelemetry could not flush: ${reason}`, { cause });
    }
  }
}
