import type { Fields } from "../../contracts.js";
import { limitFrames } from "../../thrown.js";
import { LINKS, OWN_TYPE, PICKED, toldBy, typeOf } from "../errors.js";
import { mergeFields } from "../fields.js";
import { mute } from "../own-say.js";
import { define, hasMethod, inheritedGetters, put, read } from "../properties.js";

/** What an error can tell besides its structured form `record`: hidden properties and getters. */
export function hiddenParts(error: Error, record: Fields): Fields {
  const parts = {};
  for (const key of [...Object.getOwnPropertyNames(error), ...inheritedGetters(error)]) {
    if (key !== "name" && !Object.hasOwn(record, key)) put(parts, key, read(error, key));
  }
  if (!hasMethod(error, "toJSON")) return parts;
  const told = toldBy(error);
  put(parts, "toJSON", typeof told === "object" && told ? mute(mergeFields(told as Fields)) : told);
  return parts;
}

/** A copied Error gets the original's stack, and one of its own would cost more than all the rest. */
function errorWithoutStack(): Error {
  const limit = (Error as { stackTraceLimit?: number }).stackTraceLimit;
  if (limit === undefined) return new Error("");
  limitFrames(undefined);
  try {
    return new Error("");
  } finally {
    limitFrames(limit);
  }
}

/** Builds a real Error of the class of `original` from a copy of its structured and `hidden` parts. */
export function reviveError(original: Error, copy: Fields, hidden: Fields): Error {
  const error = errorWithoutStack();
  error.message = copy.message as string;
  error.stack = copy.stack as string;
  for (const [key, value] of Object.entries(copy)) {
    if (key === "type" || key === "message" || key === "stack") continue;
    const isHidden = LINKS.includes(key) || Object.hasOwn(hidden, key);
    if (key === "toJSON" && isHidden) define(error, key, () => value, false);
    else define(error, key === OWN_TYPE ? "type" : key, value, !isHidden);
  }
  // The class's getters may read private fields, which only the original has.
  for (const key of Object.keys(hidden)) {
    if (!Object.hasOwn(error, key)) define(error, key, undefined, false);
  }
  define(error, PICKED, true, false);
  Object.setPrototypeOf(error, Object.getPrototypeOf(original));
  if (typeOf(error) !== copy.type || read(error, "name") !== read(original, "name")) {
    define(error, "name", copy.type, false);
  }
  return error;
}

/** Gives a copy the class of `original`. Its getters, which no line runs, are asked through `get`. */
export function reviveInstance(
  original: object,
  copy: object,
  get: (key: string) => unknown,
): object {
  for (const key of inheritedGetters(original)) {
    if (!Object.hasOwn(copy, key)) Object.defineProperty(copy, key, { get: () => get(key) });
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(original));
}
