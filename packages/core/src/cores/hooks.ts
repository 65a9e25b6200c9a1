import { createReporter, type Reporter, reportRejection } from "../call/faults.js";
import type { Core, Entry, EntryWriter, ErrorHandler, Fields } from "../contracts.js";
import { demandFunction } from "../options.js";
import { resolveFields } from "../values/fields.js";
import { Scope } from "../values/scope.js";
import { CoreWrapper } from "./core-wrapper.js";

type Hook = (entry: Entry, fields: Fields) => void;

/** Returns a core that calls each function after a write, with context and call fields merged. */
export function hooks(core: Core, ...functions: Hook[]): Core {
  for (const hook of functions) demandFunction(hook, "A hook");
  return new HookedCore(core, functions, Scope.of(), createReporter());
}

class HookedCore extends CoreWrapper {
  readonly #hooks: readonly Hook[];
  readonly #context: Scope;
  readonly #reporter: Reporter;

  constructor(inner: Core, functions: readonly Hook[], context: Scope, reporter: Reporter) {
    super(inner);
    this.#hooks = functions;
    this.#context = context;
    this.#reporter = reporter;
  }

  with(fields: Fields): Core {
    const context = this.#context.with(fields);
    return new HookedCore(this.inner.with(fields), this.#hooks, context, this.#reporter);
  }

  override check(entry: Entry): EntryWriter | undefined {
    const writer = this.inner.check(entry);
    if (!writer) return undefined;
    return {
      write: (entry, fields) => {
        const { report } = this.#reporter;
        reportRejection(writer.write(entry, fields), report);
        const merged = resolveFields(this.#context.under(fields));
        for (const hook of this.#hooks) {
          try {
            reportRejection(hook(entry, merged), report);
          } catch (fault) {
            report(fault);
          }
        }
      },
    };
  }

  override reportTo(handler: ErrorHandler): void {
    this.#reporter.reportTo(handler);
    super.reportTo(handler);
  }
}
