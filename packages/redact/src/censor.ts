import type { Reporter } from "@teelog/core";
import { REDACTED, type Settings } from "./options.js";
import type { Path } from "./paths.js";
import type { Span } from "./text/spans.js";

/** Makes the stand-ins for secrets. A function that fails gives the default one. */
export class Censor {
  /** The stand-in, if it is always the same. */
  readonly fixed: string | undefined;
  readonly #option: Settings["censor"];
  readonly #reporter: Reporter;
  #running = false;

  constructor(option: Settings["censor"], reporter: Reporter) {
    this.fixed = typeof option === "string" ? option : undefined;
    this.#option = option;
    this.#reporter = reporter;
  }

  /** Returns what stands in for a whole value. */
  value(secret: unknown, path: Path): unknown {
    return this.#standIn(secret, path, (result) => result);
  }

  /** Returns `text` with a stand-in for each of its secrets. */
  text(text: string, secrets: readonly Span[], path: Path): string {
    let result = "";
    let from = 0;
    for (const [start, end] of secrets) {
      result += text.slice(from, start) + this.#standIn(text.slice(start, end), path, asText);
      from = end;
    }
    return result + text.slice(from);
  }

  #standIn<T>(secret: unknown, path: Path, convert: (result: unknown) => T): T | string {
    const censor = this.#option;
    if (typeof censor === "string") return censor;
    // A censor that logs a secret would otherwise call itself for ever.
    if (this.#running) return REDACTED;
    this.#running = true;
    try {
      const result = censor(secret, [...path]);
      if (!(result instanceof Promise)) return convert(result);
      result.catch(() => {});
      this.#reporter.report(new Error("redact: the censor must not be async"));
    } catch {
      // What it threw may quote the secret, so that is not passed on.
      this.#reporter.report(new Error(`redact: the censor threw, so ${REDACTED} was written`));
    } finally {
      this.#running = false;
    }
    return REDACTED;
  }
}

function asText(result: unknown): string {
  return String(result ?? "");
}
