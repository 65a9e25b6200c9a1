import type { Core, Entry, EntryWriter, Fields } from "../contracts.js";
import { CoreWrapper } from "./core-wrapper.js";

/** Puts off `inner.with(…)` until an entry is offered. */
export class LazyContextCore extends CoreWrapper {
  readonly #fields: Fields;
  #bound: Core | undefined;

  constructor(inner: Core, fields: Fields) {
    super(inner);
    this.#fields = fields;
  }

  with(fields: Fields): Core {
    return this.#bind().with(fields);
  }

  override check(entry: Entry): EntryWriter | undefined {
    return this.#bind().check(entry);
  }

  #bind(): Core {
    if (!this.#bound) {
      // Set first: a getter among the fields may log through this very core.
      this.#bound = this.inner;
      this.#bound = this.inner.with(this.#fields);
    }
    return this.#bound;
  }
}
