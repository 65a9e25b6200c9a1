import { Level, parseLevel } from "./level.js";
import { LevelRules } from "./level-rules.js";
import { SharedSpec } from "./shared-spec.js";

/** @internal */
export const RULES: unique symbol = Symbol.for("teelog.levelRules");

/** A threshold that can change while the program runs, with overrides by logger name. */
export class AtomicLevel {
  #rules = new LevelRules(Level.Info);
  #shared: SharedSpec | undefined;

  /** Takes a level, a spec such as `warn:db,cache=debug`, or what `share()` gave another thread. */
  constructor(spec: string | Level | SharedArrayBuffer = Level.Info) {
    if (typeof spec === "object" && spec) this.#shared = new SharedSpec(spec);
    else this.set(spec);
  }

  /** Replaces the threshold and every override. A bad spec throws and changes nothing. */
  set(spec: string | Level): void {
    const rules = LevelRules.parse(spec);
    this.#change(() => rules);
  }

  /** Sets the threshold of a logger name and the names beneath it, or of the names that match. */
  setFor(name: string | RegExp, level: string | Level): void {
    this.#change((rules) => rules.with(name, parseLevel(level)));
  }

  /** Returns the threshold for a logger name, or without one the default threshold. */
  get(name = ""): Level {
    return this[RULES]().levelFor(name);
  }

  /** Returns a spec that `set` turns back into the present state. */
  toString(): string {
    return this[RULES]().toString();
  }

  /** Returns memory from which a worker thread builds its own level. Changes go both ways. */
  share(): SharedArrayBuffer {
    if (!this.#shared) {
      const shared = new SharedSpec();
      shared.update(() => this.toString());
      this.#shared = shared;
    }
    return this.#shared.buffer;
  }

  /** @internal */
  [RULES](): LevelRules {
    const changed = this.#shared?.readChange();
    if (changed !== undefined) this.#rules = LevelRules.parse(changed);
    return this.#rules;
  }

  #change(step: (rules: LevelRules) => LevelRules): void {
    if (this.#shared) this.#shared.update((spec) => step(LevelRules.parse(spec)).toString());
    else this.#rules = step(this.#rules);
  }
}
