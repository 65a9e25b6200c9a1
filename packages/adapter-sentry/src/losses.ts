import type { Reporter } from "@teelog/core";
import { insideScope } from "./feedback.js";
import type { Sdk } from "./sdk.js";

/** Counts what did not reach Sentry, so that a thousand losses are one report. */
export class Losses {
  readonly #sdk: Sdk;
  readonly #reporter: Reporter;
  readonly #counts = new Map<string, { kind: string; reason: string; count: number }>();
  readonly #said = new Set<string>();

  constructor(sdk: Sdk, reporter: Reporter) {
    this.#sdk = sdk;
    this.#reporter = reporter;
  }

  count(kind: "event" | "log", reason: string): void {
    const key = `${kind} ${reason}`;
    const loss = this.#counts.get(key) ?? { kind, reason, count: 0 };
    loss.count++;
    this.#counts.set(key, loss);
  }

  /** Reports what was counted since the last time. */
  publish(): void {
    const losses = [...this.#counts.values()];
    this.#counts.clear();
    for (const { kind, reason, count } of losses) {
      this.report(new Error(`Sentry missed ${count} ${kind}${count === 1 ? "" : "s"}: ${reason}`));
    }
  }

  /** Reports a standing condition the first time it is met. */
  once(message: string): void {
    if (this.#said.has(message)) return;
    this.#said.add(message);
    this.report(new Error(message));
  }

  /** A handler may log the fault, and that entry must not go to Sentry and fail in turn. */
  report(fault: unknown): void {
    const scope = this.#sdk.getCurrentScope().clone();
    insideScope(this.#sdk, scope, () => this.#reporter.report(fault));
  }
}
