import { currentCall, isEnabledOnTheWay, state } from "../call/state.js";
import type { Level } from "../levels/level.js";
import { threw } from "../thrown.js";

export type HelperKind = "duration" | "lazy" | "atLevel" | "reflect" | "namespace";

/** @internal */
export const KIND: unique symbol = Symbol.for("teelog.helper");

/** What a field helper returns: a value that waits to be written. */
export interface FieldValue<T = unknown> {
  /** Lets code that knows nothing of teelog serialise the value. */
  toJSON(): T | undefined;
}

/** @internal How often a live value has been decided, for a walk that hands one to other code. */
export const decisions = { count: 0 };

/** @internal */
export class Helper<T = unknown> implements FieldValue<T> {
  readonly [KIND]: HelperKind;
  readonly value: unknown;
  readonly level: Level;
  /** Written in its place whenever it is left out. */
  readonly otherwise: unknown;

  constructor(kind: HelperKind, value: unknown, level: Level = 0, otherwise?: unknown) {
    this[KIND] = kind;
    this.value = value;
    this.level = level;
    this.otherwise = otherwise;
  }

  /** What the helper stands for in the entry and core that are being written now. */
  resolve(): unknown {
    const kind = this[KIND];
    if (kind !== "lazy" && kind !== "atLevel") return this.value;
    decisions.count++;
    if (kind === "lazy") return this.#callOnce();
    return this.level === ANY_LEVEL || isEnabledOnTheWay(this.level) ? this.value : undefined;
  }

  toJSON(): T | undefined {
    if (this[KIND] === "duration") return ((this.value as number) / 1000) as T;
    if (this.otherwise === undefined) return decided(this.resolve()) as T;
    // JSON.stringify asks only once, and the value that stands may have a say of its own.
    const value = decided(this) as FieldValue<T> | undefined;
    return typeof value?.toJSON === "function" ? value.toJSON() : (value as T);
  }

  #callOnce(): unknown {
    const call = currentCall();
    if (state.depth > 0) call.lazyResults ??= new Map();
    const results = call.lazyResults;
    if (results?.has(this)) return results.get(this);
    let result: unknown;
    try {
      result = (this.value as () => unknown)();
    } catch (thrown) {
      result = threw(thrown);
    }
    results?.set(this, result);
    return result;
  }
}

const ANY_LEVEL: Level = Infinity;
/** So that a key that is bound anew in a loop does not keep all its earlier values. */
const MAX_RESERVES = 6;

/** @internal Returns a live value that is written as `value` is, and else as `otherwise`. */
export function orElse(value: unknown, otherwise: unknown, reserves = MAX_RESERVES): unknown {
  if (value === undefined) return otherwise;
  if (reserves === 0) return value;
  const isChain = isLive(otherwise) && otherwise.otherwise !== undefined;
  const rest = isChain ? orElse(otherwise.value, otherwise.otherwise, reserves - 1) : otherwise;
  return new Helper("atLevel", value, ANY_LEVEL, rest);
}

/** @internal The kind of a helper made by any copy of this package; undefined for other values. */
export function helperKind(value: unknown): HelperKind | undefined {
  try {
    // A catch-all Proxy answers to every key, so the answer alone is no proof.
    const kind = (value as Helper | undefined)?.[KIND];
    return kind && Object.hasOwn(value as object, KIND) ? kind : undefined;
  } catch {
    return undefined;
  }
}

/** @internal Whether a value is decided anew for each entry. */
export function isLive(value: unknown): value is Helper {
  const kind = helperKind(value);
  return kind === "lazy" || kind === "atLevel";
}

/**
 * @internal Returns what a live value stands for now, and any other as it is. Helpers may wrap one
 * another; what is left after a few rounds is decided when it is written.
 */
export function decided(value: unknown, rounds = 4): unknown {
  if (rounds === 0 || !isLive(value)) return value;
  const own = decided(value.resolve(), rounds - 1);
  return own === undefined ? decided(value.otherwise, rounds) : own;
}
