import type { Fields } from "../contracts.js";
import { isError, tagOf } from "../thrown.js";
import { simplifyBuiltin, unbox } from "./builtins.js";
import { hasChanges } from "./errors.js";
import { copySymbols, mergeFields, NO_FIELDS } from "./fields.js";
import { type Helper, helperKind } from "./helper.js";
import { describeKnown } from "./known-objects.js";
import { answerOf, ask } from "./own-say.js";
import { hasMethod } from "./properties.js";
import { type Limits, widestLimits } from "./rules.js";

/** Whether an object is a literal with no say in how it is written: the common case, told fast. */
export function isBareObject(value: object): boolean {
  // axios's response is the one known object that is a literal.
  const { constructor: type, toLog, toJSON, statusText } = value as Fields;
  return type === Object && toLog === undefined && toJSON === undefined && statusText === undefined;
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

/**
 * Returns what is written in place of an object, by the first rule that applies. Errors, dates and
 * objects that are written by their members come back as they are.
 */
export function standInFor(value: object, limits: Limits): unknown {
  if (hasMethod(value, "toLog")) return answerOf(value, "toLog");
  const tag = tagOf(value);
  if (tag === "Date" || isError(value)) return value;
  const simple = tag === "Object" ? value : simplifyBuiltin(value, tag, limits);
  if (simple !== value) return simple;
  const known = describeKnown(value);
  if (known !== undefined) return known;
  return hasMethod(value, "toJSON") ? answerOf(value, "toJSON") : value;
}

/**
 * Whether the value rules keep something of an object out of the log: it has a `toLog`, or is a
 * known object or an error with parts that are left out. A formatter should use `toPlain` for it.
 */
export function hasOwnForm(value: object): boolean {
  try {
    if (isBareObject(value)) return false;
    if (hasMethod(value, "toLog")) return true;
    return isError(value) ? hasChanges(value) : describeKnown(value) !== undefined;
  } catch {
    return false;
  }
}

/** What `JSON.stringify` writes in place of an object; the object itself if nothing. */
export function nativeStandIn(value: object, key: string, limits: Limits): unknown {
  if (!hasMethod(value, "toJSON")) return unbox(value, tagOf(value));
  if (tagOf(value) !== "Uint8Array") return ask(value, "toJSON", key);
  // A Buffer's toJSON copies every byte into an array, so it is cut first. The marker counts them all.
  const bytes = value as Uint8Array;
  const json = ask(bytes.subarray(0, limits.items + 1), "toJSON", key) as Fields | undefined;
  if (json?.type === "Buffer" && Array.isArray(json.data)) json.data.length = bytes.length;
  return json;
}

const MAX_STAND_INS = 64;

/**
 * Returns the fields that a value gives where fields are expected: an object's members, a Map's
 * entries, what `toLog` picks, or an Error as `error`. Undefined if it has none. Never throws.
 */
export function fieldsOf(value: unknown): Fields | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  try {
    if (isBareObject(value)) return value as Fields;
    if (isError(value)) return { error: value };
    const members = membersOf(value);
    if (members === undefined || members === value) return members;
    // A helper's own symbol would make the fields pass for a helper.
    return copySymbols(helperKind(value) ? NO_FIELDS : (value as Fields), mergeFields(members));
  } catch {
    return undefined;
  }
}

function membersOf(start: object): Fields | undefined {
  let value: unknown = start;
  for (let round = 0; round < MAX_STAND_INS && typeof value === "object" && value; round++) {
    const kind = helperKind(value);
    if (kind === "atLevel" || kind === "duration") return undefined;
    const next: unknown = kind ? (value as Helper).resolve() : standInFor(value, widestLimits());
    if (next === value) {
      const isList = Array.isArray(value) || ArrayBuffer.isView(value);
      return isList || isError(value) || tagOf(value) === "Date" ? undefined : (value as Fields);
    }
    value = next;
  }
  return undefined;
}
