import { Level, parseLevel } from "./level.js";
import { isSpec, type Part, readSpec, writePart } from "./level-spec.js";

const MAX_REMEMBERED_NAMES = 1024;

/** A threshold with its overrides. It never changes, so its identity tells readers what is stale. */
export class LevelRules {
  readonly #base: Level;
  readonly #names: ReadonlyMap<string, Level>;
  /** The pattern set last comes first. */
  readonly #patterns: readonly (readonly [RegExp, Level])[];
  readonly #remembered = new Map<string, Level>();

  constructor(
    base: Level,
    names: ReadonlyMap<string, Level> = new Map(),
    patterns: readonly (readonly [RegExp, Level])[] = [],
  ) {
    this.#base = base;
    this.#names = names;
    this.#patterns = patterns;
  }

  /** Reads a level or a spec such as `warn:db,cache=debug`. Throws and names the bad part. */
  static parse(spec: string | Level): LevelRules {
    if (!isSpec(spec)) return new LevelRules(parseLevel(spec));
    let base: Level = Level.Info;
    let rules = new LevelRules(base);
    for (const [target, level] of readSpec(spec)) {
      if (target === undefined) base = level;
      else rules = rules.with(target, level);
    }
    return new LevelRules(base, rules.#names, rules.#patterns);
  }

  with(target: string | RegExp, level: Level): LevelRules {
    if (!target) throw new RangeError("an override needs a logger name, as in db=debug");
    if (typeof target === "string") {
      return new LevelRules(this.#base, new Map(this.#names).set(target, level), this.#patterns);
    }
    // The g and y flags would make each test depend on the one before it.
    const pattern = new RegExp(target.source, target.flags.replace(/[gy]/g, ""));
    const others = this.#patterns.filter(([other]) => `${other}` !== `${pattern}`);
    return new LevelRules(this.#base, this.#names, [[pattern, level], ...others]);
  }

  levelFor(name: string): Level {
    if (this.#names.size + this.#patterns.length === 0) return this.#base;
    let level = this.#remembered.get(name);
    if (level === undefined) {
      if (this.#remembered.size >= MAX_REMEMBERED_NAMES) this.#remembered.clear();
      level = this.#match(name);
      this.#remembered.set(name, level);
    }
    return level;
  }

  toString(): string {
    const parts: Part[] = [
      [undefined, this.#base],
      ...this.#names,
      ...[...this.#patterns].reverse(),
    ];
    return parts.map(writePart).join(":");
  }

  /** The exact name wins, then a pattern, then the longest dotted prefix. */
  #match(name: string): Level {
    if (!name) return this.#base;
    let level = this.#named(name) ?? this.#patterns.find(([by]) => by.test(name))?.[1];
    for (let end = name.length; level === undefined && end > 0; ) {
      end = name.lastIndexOf(".", end - 1);
      if (end > 0) level = this.#named(name.slice(0, end));
    }
    return level ?? this.#base;
  }

  /** An environment variable is often typed in capitals, so another case will do if none is exact. */
  #named(name: string): Level | undefined {
    const lower = name.toLowerCase();
    return (
      this.#names.get(name) ??
      [...this.#names].find(([other]) => other.toLowerCase() === lower)?.[1]
    );
  }
}
