import type { Core, Entry, EntryWriter, Fields } from "../contracts.js";
import type { Level } from "../levels/level.js";
import { type LevelGate, type LevelOption, levelGate } from "../levels/level-gate.js";
import { CoreWrapper } from "./core-wrapper.js";

/** Returns a core that takes only what both `level` and `core` allow. It can never let more in. */
export function increaseLevel(core: Core, level: LevelOption): Core {
  return new RaisedCore(core, levelGate(level));
}

class RaisedCore extends CoreWrapper {
  readonly #gate: LevelGate;

  constructor(inner: Core, gate: LevelGate) {
    super(inner);
    this.#gate = gate;
  }

  override enabled(level: Level, name: string): boolean {
    return this.#gate.enabled(level, name) && this.inner.enabled(level, name);
  }

  with(fields: Fields): Core {
    return new RaisedCore(this.inner.with(fields), this.#gate);
  }

  override check(entry: Entry): EntryWriter | undefined {
    return this.#gate.enabled(entry.level, entry.name) ? this.inner.check(entry) : undefined;
  }
}
