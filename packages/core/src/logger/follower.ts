import { nopCore } from "../cores/nop-core.js";
import { state } from "../process-state.js";
import { snapshot } from "../values/snapshot.js";
import { toFields } from "./arguments.js";
import { Emitter, type EmitterSource } from "./emitter.js";
import { DEFAULT_SETTINGS } from "./settings.js";

const silent = /* @__PURE__ */ new Emitter(nopCore, "", DEFAULT_SETTINGS);

/** Repeats one step, such as `named`, whenever the global logger has been replaced. */
export class Follower implements EmitterSource {
  readonly #parent: Follower | undefined;
  readonly #step: (emitter: Emitter) => Emitter;
  #root: Emitter | undefined;
  #emitter = silent;

  constructor(step: (emitter: Emitter) => Emitter, parent?: Follower) {
    this.#step = step;
    this.#parent = parent;
    // At once, so that a bad option throws where it was given.
    this.#emitter = this.#follow();
  }

  current(): Emitter {
    if (this.#root !== state.global) {
      try {
        this.#emitter = this.#follow();
      } catch (fault) {
        this.#emitter = this.#above();
        this.#emitter.report(fault);
      }
    }
    return this.#emitter;
  }

  derive(step: (emitter: Emitter) => Emitter): EmitterSource {
    return new Follower(step, this);
  }

  with(fields: unknown): EmitterSource {
    const kept = snapshot(toFields(fields));
    return this.derive((emitter) => emitter.with(kept));
  }

  #follow(): Emitter {
    this.#root = state.global;
    return this.#step(this.#above());
  }

  #above(): Emitter {
    return this.#parent?.current() ?? state.global ?? silent;
  }
}
