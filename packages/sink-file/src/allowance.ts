import { steadyNow } from "./platform.js";

/** How many lines in a row a quiet process writes at once. One more is earned each millisecond. */
const MAX_DIRECT_WRITES = 64;
/** A burst is over after this long without a line. */
export const PAUSE_MS = 2;

/** Tells a quiet process, which writes each line at once, from a burst, which is batched. */
export class Allowance {
  #left = MAX_DIRECT_WRITES;
  #countedAt = steadyNow();

  /** Whether the next line is written at once. `pause` is the silence before it, if that is known. */
  take(pause?: number): boolean {
    const now = steadyNow();
    const elapsed = pause ?? now - this.#countedAt;
    this.#countedAt = now;
    // A burst earns nothing but by its pauses, so a busy server pays for few direct writes.
    if (this.#left <= 0 && elapsed < PAUSE_MS) return false;
    const earned = Math.min(MAX_DIRECT_WRITES, this.#left + elapsed);
    this.#left = earned < 1 ? 0 : Math.max(earned - 1, Number.MIN_VALUE);
    return earned >= 1;
  }

  /** Says that a batch has just been written, so that the time it took is no pause. */
  resume(): void {
    if (this.#left <= 0) this.#countedAt = steadyNow();
  }
}
