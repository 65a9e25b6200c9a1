import { suggest } from "../config/nearest.js";

/** Factories by name, in any letter case. Every installed copy of teelog sees the same ones. */
export class Registry<Factory> {
  readonly #kind: string;
  /** The built-in names that cannot be registered. Any other gives way. */
  readonly #taken: readonly string[];

  constructor(kind: string, taken: readonly string[]) {
    this.#kind = kind;
    this.#taken = taken;
  }

  /** Throws if the name is taken. Returns a function that frees it again. */
  add(name: string, factory: Factory): () => void {
    if (typeof factory !== "function") {
      throw new TypeError(`the factory of ${this.#kind} "${name}" must be a function`);
    }
    const key = name.toLowerCase();
    const added = this.#added();
    if (this.isTaken(key) || added.has(key)) {
      throw new TypeError(`${this.#kind} "${key}" is registered already; choose another name`);
    }
    added.set(key, factory);
    return () => {
      if (added.get(key) === factory) added.delete(key);
    };
  }

  isTaken(name: string): boolean {
    return this.#taken.includes(name.toLowerCase());
  }

  /** Throws at an unknown name. `hint` ends the message. */
  get(name: string, builtIn: Readonly<Record<string, Factory>>, hint = ""): Factory {
    const key = name.toLowerCase();
    const factory =
      this.#added().get(key) ?? (Object.hasOwn(builtIn, key) ? builtIn[key] : undefined);
    if (factory) return factory;
    const known = [...new Set([...this.#taken, ...Object.keys(builtIn)]), ...this.#added().keys()];
    throw new TypeError(`unknown ${this.#kind} "${name}"; ${suggest(name, known)}${hint}`);
  }

  #added(): Map<string, Factory> {
    const realm = globalThis as Record<symbol, Map<string, Factory>>;
    const key = Symbol.for(`teelog.registry.${this.#kind}`);
    realm[key] ??= new Map();
    return realm[key];
  }
}
