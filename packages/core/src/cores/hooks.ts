import type { Core, Entry, EntryWriter, ErrorHandler, Fields } from "../contracts.js";
import { createReporter, type Reporter, reportRejection } from "../faults.js";
import { demandFunction } from "../options.js";
import { mergeFields, NO_FIELDS, resolveFields } from "../values/fields.js";
import { snapshot } from "../values/snapshot.js";
import { CoreWrapper } from "./core-wrapper.js";

type Hook = (entry: Entry, fields: Fields) => void;

/** Returns a core that calls each function after a write, with context and call fields merged. */
export function hooks(core: Core, ...functions: Hook[]): Core {
  for (const hook of functions) demandFunction(hook, "A hook");
  return new HookedCore(core, functions, NO_FIELDS, createReporter());
}

class HookedCore extends CoreWrapper {
  readonly #hooks: readonly Hook[];
  readonly #context: Fields;
  readonly #reporter: Reporter;

  constructor(inner: Core, functions: readonly Hook[], context: Fields, reporter: Reporter) {
    super(inner);
    this.#hooks = functions;
    this.#context = context;
    this.#reporter = reporter;
  }

  with(fields: Fields): Core {
    const context = mergeFields(this.#context, snapshot(fields));
    return new HookedCore(this.inner.with(fields), this.#hooks, context, this.#reporter);
  }

  override check(entry: Entry): EntryWriter | undefined {
    const writer = this.inner.check(entry);
    if (!writer) return undefined;
    return {
      write: (entry, fields) => {
        const { report } = this.#reporter;
        reportRejection(writer.write(entry, fields), report);
        const merged = resolveFields(this.#context, fields);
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
