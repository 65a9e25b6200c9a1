import type { Core, Entry, EntryWriter, Fields } from "../contracts.js";
import { CoreWrapper } from "./core-wrapper.js";

/** Puts off `parent.with(…)` until an entry is offered. */
export class LazyContextCore extends CoreWrapper {
  /** What is still to be bound, and to what. */
  #waiting: { readonly parent: Core; readonly fields: Fields } | undefined;
  #bound: Core;

  constructor(parent: Core, fields: Fields) {
    // Questions skip the lazy cores above, so that a long chain of them needs no deep call stack.
    super(parent instanceof LazyContextCore ? parent.inner : parent);
    this.#waiting = { parent, fields };
    this.#bound = this.inner;
  }

  with(fields: Fields): Core {
    return this.#bind().with(fields);
  }

  override check(entry: Entry): EntryWriter | undefined {
    return this.#bind().check(entry);
  }

  #bind(): Core {
    if (this.#waiting === undefined) return this.#bound;
    const chain: LazyContextCore[] = [];
    let core: Core = this;
    while (core instanceof LazyContextCore && core.#waiting) {
      chain.push(core);
      core = core.#waiting.parent;
    }
    if (core instanceof LazyContextCore) core = core.#bound;
    for (const link of chain.reverse()) {
      const fields = link.#waiting?.fields;
      if (fields) {
        // Set first: a getter among the fields may log through this very core.
        link.#waiting = undefined;
        link.#bound = core;
        link.#bound = core.with(fields);
      }
      core = link.#bound;
    }
    return core;
  }
}
