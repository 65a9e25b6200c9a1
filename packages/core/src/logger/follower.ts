import { state } from "../call/state.js";
import { nopCore } from "../cores/nop-core.js";
import { snapshot } from "../values/snapshot.js";
import { toFields } from "./arguments.js";
import { Emitter, type EmitterSource } from "./emitter.js";
import { DEFAULT_SETTINGS } from "./settings.js";

const silent = /* @__PURE__ */ new Emitter(nopCore, "", DEFAULT_SETTINGS);

/** Repeats one step, such as `named`, whenever the global logger has been replaced. */
export class Follower implements EmitterSource {
  readonly #parent: Follower | undefined;
  readonly #step: (emitter: Emitter) => Emitter;
  #root = state.global;
  #emitter: Emitter;

  constructor(step: (emitter: Emitter) => Emitter, parent?: Follower) {
    this.#step = step;
    this.#parent = parent;
    // At once, so that a bad option throws where it was given.
    this.#emitter = step(this.#above());
  }

  current(): Emitter {
    if (this.#root !== state.global) this.#catchUp();
    return this.#emitter;
  }

  derive(step: (emitter: Emitter) => Emitter): EmitterSource {
    return new Follower(step, this);
  }

  with(fields: unknown): EmitterSource {
    const kept = snapshot(toFields(fields));
    return this.derive((emitter) => emitter.with(kept));
  }

  /** From the top down, so that a long chain needs no deep call stack. */
  #catchUp(): void {
    const stale: Follower[] = [];
    for (let at: Follower | undefined = this; at && at.#root !== state.global; at = at.#parent) {
      stale.push(at);
    }
    for (const follower of stale.reverse()) {
      const above = follower.#above();
      follower.#root = state.global;
      follower.#emitter = above;
      try {
        follower.#emitter = follower.#step(above);
      } catch (fault) {
        above.report(fault);
      }
    }
  }

  #above(): Emitter {
    return this.#parent?.current() ?? (state.global as Emitter | undefined) ?? silent;
  }
}
