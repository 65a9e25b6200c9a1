import type { Fields } from "../contracts.js";
import { Level, levelNamed } from "../levels/level.js";
import { isError } from "../thrown.js";
import { asMessage } from "../values/errors.js";
import { copySymbols, freeKey, mergeFields, NO_FIELDS } from "../values/fields.js";
import { put } from "../values/properties.js";
import { fieldsOf } from "../values/stand-in.js";

/** Returns the fields for a call's second argument, whatever JavaScript put there. */
export function toFields(value: unknown, level: Level = Level.Info): Fields {
  if (value === undefined || value === null) return NO_FIELDS;
  // Beside a failure, what has no members is most likely what a `catch` has caught.
  return fieldsOf(value) ?? (level >= Level.Error ? { error: value } : { args: [value] });
}

/**
 * Whether `log(first, ...rest)` is Nest's `log(message, context?)`. Nest's types accept a plain
 * logger, and its contexts are the names of classes.
 */
export function isNestCall(first: unknown, rest: readonly unknown[]): boolean {
  if (typeof first === "string" && levelNamed(first.trim()) !== undefined) return false;
  const last = rest.at(-1);
  const isWord = typeof first !== "object" && /^\w*$/.test(String(first));
  return !isWord || rest.length === 0 || (typeof last === "string" && /^[A-Z]\w+$/.test(last));
}

/** Adds values that have no key to `fields`, as the array `args`. */
export function withStrays(fields: Fields, strays: unknown[]): Fields {
  return strays.length > 0 ? mergeFields(fields, { [freeKey("args", fields)]: strays }) : fields;
}

/** Adds the members of `value` to `fields` and returns true, unless it has none or one is taken. */
export function absorb(fields: Fields, value: unknown): boolean {
  const members = fieldsOf(value);
  if (!members) return false;
  const more = mergeFields(members);
  const keys = Object.keys(more);
  if (keys.some((key) => Object.hasOwn(fields, key))) return false;
  for (const key of keys) put(fields, key, more[key]);
  copySymbols(more, fields);
  return true;
}

/** Finds a message and fields in any arguments, such as an Error alone or pino's order. */
export function readArguments(...args: unknown[]): [message: string, fields: Fields] {
  const [first, second] = args;
  const isObject = typeof first === "object" && first !== null;
  const messageAt = !isObject ? 0 : typeof second === "string" ? 1 : -1;
  const fields = {};
  const strays: unknown[] = [];
  args.forEach((value, at) => {
    if (at === messageAt || value === undefined) return;
    if (!absorb(fields, value)) strays.push(value);
  });
  const source = messageAt < 0 ? args.find(isError) : args[messageAt];
  return [source === undefined ? "" : asMessage(source), withStrays(fields, strays)];
}
