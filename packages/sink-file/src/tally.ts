import { codeOf, failure } from "./failure.js";
import type { SinkStats } from "./local-sink.js";

/** Counts a sink's entries, and reports each outage once. */
export class Tally {
  /** The sink adds to this as entries reach their destination. */
  written = 0;
  #dropped = 0;
  /** The kinds of fault that have been reported since the output last worked. */
  readonly #reported = new Set<string | undefined>();
  readonly #name: string;
  readonly #report: (fault: Error) => void;

  constructor(name: string, report: (fault: Error) => void) {
    this.#name = name;
    this.#report = report;
  }

  /** Counts lost entries, and reports their cause unless this outage already has. */
  drop(count: number, cause: unknown): void {
    this.#dropped += count;
    const code = codeOf(cause);
    if (this.#reported.has(code)) return;
    this.#reported.add(code);
    this.#report(failure(`dropping lines until ${this.#name} can be written again`, cause));
  }

  /** Ends an outage, so that the next loss is reported. */
  recover(): void {
    if (this.#reported.size > 0) this.#reported.clear();
  }

  /** Returns the counts as they are now. */
  stats(): SinkStats {
    return { written: this.written, dropped: this.#dropped };
  }
}
