import type { Core, Entry, EntryWriter, Fields } from "../contracts.js";
import { demand, demandFunction } from "../options.js";
import { Scope } from "../values/scope.js";
import { CoreWrapper } from "./core-wrapper.js";

/** What a transform changes. A part that it leaves out stays as it was. */
export interface Rewrite {
  readonly entry?: Entry;
  readonly fields?: Fields;
}

type Transformer = (entry: Entry, fields: Fields) => Rewrite | undefined;

/**
 * Returns a core that lets `rewrite` replace each entry or its merged fields. An entry with a new
 * level or name is checked again. If `rewrite` throws, the entry is dropped and the fault reported,
 * since it may have been meant to hide something. Context is encoded for each entry, not once.
 */
export function transform(core: Core, rewrite: Transformer): Core {
  demandFunction(rewrite, "A transform");
  return new TransformedCore(core, rewrite, Scope.of());
}

class TransformedCore extends CoreWrapper {
  readonly #rewrite: Transformer;
  readonly #context: Scope;

  constructor(inner: Core, rewrite: Transformer, context: Scope) {
    super(inner);
    this.#rewrite = rewrite;
    this.#context = context;
  }

  with(fields: Fields): Core {
    const context = this.#context.with(fields);
    return new TransformedCore(this.inner, this.#rewrite, context);
  }

  override check(entry: Entry): EntryWriter | undefined {
    const writer = this.inner.check(entry);
    if (!writer) return undefined;
    return {
      write: (before, callFields) => {
        const merged = this.#context.under(callFields);
        const { entry = before, fields = merged, ...stray } = this.#rewrite(before, merged) ?? {};
        demand(Object.keys(stray).length === 0, "A transform's result", "{ entry?, fields? }");
        const moved = entry.level !== before.level || entry.name !== before.name;
        return (moved ? this.inner.check(entry) : writer)?.write(entry, fields);
      },
    };
  }
}
