import type { Fields } from "@teelog/core";
import { detached } from "./recordings.js";

/** Where `@teelog/context` puts a function that gives an object for the outermost running scope. */
const SCOPE = Symbol.for("teelog.scope");
const realm = globalThis as Record<symbol, (() => object | undefined) | undefined>;

/** Tells which request an entry belongs to. */
export class Requests {
  readonly #key: string;
  /** Rings go by a token, since one that held its scope would keep the scope from ending. */
  readonly #tokens = new WeakMap<object, symbol>();
  readonly #ended: FinalizationRegistry<symbol> | undefined;

  /** `onEnd` hears of each scope in which nothing can run any more. */
  constructor(key: string, onEnd: (request: symbol) => void) {
    this.#key = key;
    if (typeof FinalizationRegistry === "function") this.#ended = new FinalizationRegistry(onEnd);
  }

  /** Returns the value of the key field as text, if `fields` has a string or a number there. */
  idIn(fields: Fields): string | undefined {
    try {
      const id = Object.hasOwn(fields, this.#key) ? fields[this.#key] : undefined;
      const isId = typeof id === "string" || typeof id === "number" || typeof id === "bigint";
      return isId ? detached(String(id)) : undefined;
    } catch {
      // The encoder marks a field that throws; here it just names no request.
      return undefined;
    }
  }

  /** Returns the token of the running context scope, if there is one. */
  running(): symbol | undefined {
    const scope = realm[SCOPE]?.();
    if (!scope) return undefined;
    let token = this.#tokens.get(scope);
    if (!token) {
      token = Symbol();
      this.#tokens.set(scope, token);
      this.#ended?.register(scope, token);
    }
    return token;
  }
}
