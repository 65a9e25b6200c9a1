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

  constructor(kind: HelperKind, value: unknown, level: Level = 0) {
    this[KIND] = kind;
    this.value = value;
    this.level = level;
  }

  /** What the helper stands for in the entry and core that are being written now. */
  resolve(): unknown {
    const kind = this[KIND];
    if (kind !== "lazy" && kind !== "atLevel") return this.value;
    decisions.count++;
    if (kind === "lazy") return this.#callOnce();
    return isEnabledOnTheWay(this.level) ? this.value : undefined;
  }

  toJSON(): T | undefined {
    return (this[KIND] === "duration" ? (this.value as number) / 1000 : this.resolve()) as T;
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
