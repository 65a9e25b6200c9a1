const FIRST_MS = 100;
const LONGEST_MS = 5000;
/** While someone waits for a flush, tries come this often. */
const HURRIED_MS = 200;

/** Spaces out the tries at a destination that is down. Its timer keeps no process alive. */
export class BackOff {
  readonly #retry: () => void;
  #delay = FIRST_MS;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** A wait that the server has asked for is not cut short. */
  #notBefore = 0;

  constructor(retry: () => void) {
    this.#retry = retry;
  }

  get isWaiting(): boolean {
    return this.#timer !== undefined;
  }

  /** Tries again later: after `ordered` milliseconds, or a time that grows and that differs by chance. */
  wait(ordered?: number): void {
    const jittered = this.#delay * (0.5 + Math.random() / 2);
    this.#delay = Math.min(this.#delay * 2, LONGEST_MS);
    this.#notBefore = Date.now() + (ordered ?? 0);
    this.#endAfter(Math.max(ordered ?? 0, jittered));
  }

  hurry(): void {
    this.#delay = Math.min(this.#delay, HURRIED_MS);
    if (!this.isWaiting) return;
    const left = this.#notBefore - Date.now();
    if (left > 0) this.#endAfter(left);
    else this.#end();
  }

  /** Forgets the outage, and any try that is due. */
  reset(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#delay = FIRST_MS;
  }

  #endAfter(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#end(), delay);
    this.#timer.unref?.();
  }

  #end(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#retry();
  }
}
