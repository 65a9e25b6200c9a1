import type { Core, Entry, EntryWriter, Fields } from "../contracts.js";
import { demandFunction } from "../options.js";
import { Scope } from "../values/scope.js";
import { CoreWrapper } from "./core-wrapper.js";

type Predicate = (entry: Entry, fields: Fields) => boolean;

/**
 * Returns a core that writes only the entries that `keep` accepts, given context and call fields
 * merged. If `keep` throws, the entry is written and the fault reported.
 */
export function filter(core: Core, keep: Predicate): Core {
  demandFunction(keep, "A filter");
  return new FilteredCore(core, keep, Scope.of());
}

class FilteredCore extends CoreWrapper {
  readonly #keep: Predicate;
  readonly #context: Scope;

  constructor(inner: Core, keep: Predicate, context: Scope) {
    super(inner);
    this.#keep = keep;
    this.#context = context;
  }

  with(fields: Fields): Core {
    const context = this.#context.with(fields);
    return new FilteredCore(this.inner.with(fields), this.#keep, context);
  }

  override check(entry: Entry): EntryWriter | undefined {
    const writer = this.inner.check(entry);
    if (!writer) return undefined;
    return {
      write: (entry, fields) => {
        let keep: boolean;
        try {
          keep = this.#keep(entry, this.#context.under(fields));
        } catch (fault) {
          writer.write(entry, fields);
          throw fault;
        }
        return keep ? writer.write(entry, fields) : undefined;
      },
    };
  }
}
