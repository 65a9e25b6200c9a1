import type { Fields } from "../contracts.js";
import { unbox } from "./builtins.js";
import { tagOf } from "./errors.js";
import type { Limits } from "./rules.js";

type Method = "toLog" | "toJSON";

/** Whether an object is a literal with no say in how it is written: the common case, told fast. */
export function isBareObject(value: object): boolean {
  const { constructor: type, toLog, toJSON } = value as Fields;
  return type === Object && toLog === undefined && toJSON === undefined;
}

/** Like `isBareObject`, for arrays. */
export function isBareArray(value: unknown[]): boolean {
  const { toLog, toJSON } = value as unknown as Fields;
  return toLog === undefined && toJSON === undefined;
}

/** Like `isBareObject`, for dates. */
export function isBareDate(value: object): value is Date {
  return value instanceof Date && (value as unknown as Fields).toLog === undefined;
}

/** Whether the object has this method, other than by pollution of Object.prototype. */
export function hasMethod(value: object, name: Method): boolean {
  const method = (value as Fields)[name];
  return typeof method === "function" && method !== (Object.prototype as Fields)[name];
}

/**
 * Whether `result` of the object's method must be written as it is, because asking it in turn
 * would never end: it is the object itself, or a spread of it that took the method along.
 */
export function isFinal(value: object, name: Method, result: unknown): result is object {
  if (typeof result !== "object" || result === null) return false;
  const carried =
    Object.hasOwn(result, name) && (result as Fields)[name] === (value as Fields)[name];
  return result === value || carried;
}

export function callMethod(value: object, name: Method, key?: string): unknown {
  return (value as Record<Method, (key?: string) => unknown>)[name](key);
}

/** What `JSON.stringify` writes in place of an object; the object itself if nothing. */
export function nativeStandIn(value: object, key: string, limits: Limits): unknown {
  if (!hasMethod(value, "toJSON")) return unbox(value, tagOf(value));
  // A Buffer's toJSON copies every byte into an array, so it is cut first.
  const cut = tagOf(value) === "Uint8Array" && (value as Uint8Array).subarray(0, limits.items + 1);
  return callMethod(cut || value, "toJSON", key);
}
