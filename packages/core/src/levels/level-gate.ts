import { AtomicLevel, RULES } from "./atomic-level.js";
import { type Level, type LevelName, parseLevel } from "./level.js";
import type { LevelRules } from "./level-rules.js";
import { isSpec } from "./level-spec.js";

/** Says whether entries of a level and logger name are wanted. */
export type LevelEnabler = (level: Level, name: string) => boolean;

/** What every `level` option takes: a name, a number, a spec, an `AtomicLevel` or a function. */
export type LevelOption = LevelName | (string & {}) | Level | AtomicLevel | LevelEnabler;

export interface LevelGate {
  enabled(level: Level, name: string): boolean;
  /** Returns an equal gate that may remember another logger's threshold. */
  fork(): LevelGate;
}

/** One threshold for every name and for good, which is one comparison. */
class FixedGate implements LevelGate {
  readonly #threshold: Level = 0;

  constructor(threshold: Level) {
    this.#threshold = threshold;
  }

  enabled(level: Level): boolean {
    return level >= this.#threshold;
  }

  fork(): LevelGate {
    return this;
  }
}

/** Remembers the threshold of the last name asked for, so a disabled call is three comparisons. */
class ThresholdGate implements LevelGate {
  readonly #source: AtomicLevel;
  #rules: LevelRules | undefined;
  #name = "";
  #threshold: Level = 0;

  constructor(source: AtomicLevel) {
    this.#source = source;
  }

  enabled(level: Level, name: string): boolean {
    const rules = this.#source[RULES]();
    if (rules !== this.#rules || name !== this.#name) {
      this.#rules = rules;
      this.#name = name;
      this.#threshold = rules.levelFor(name);
    }
    return level >= this.#threshold;
  }

  fork(): LevelGate {
    return new ThresholdGate(this.#source);
  }
}

export function levelGate(option: LevelOption = "info"): LevelGate {
  if (typeof option === "function") {
    const gate: LevelGate = { enabled: (level, name) => !!option(level, name), fork: () => gate };
    return gate;
  }
  if (typeof option === "object" && option && RULES in option) return new ThresholdGate(option);
  if (isSpec(option)) return new ThresholdGate(new AtomicLevel(option));
  return new FixedGate(parseLevel(option));
}

/** Turns a `level` option into a function; info by default. Throws at a bad level or spec. */
export function levelEnabler(option?: LevelOption): LevelEnabler {
  const gate = levelGate(option);
  return (level, name) => gate.enabled(level, name);
}
