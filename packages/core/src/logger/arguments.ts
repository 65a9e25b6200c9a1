import type { Fields } from "../contracts.js";
import { isError, messageOf, tagOf } from "../values/errors.js";
import { copySymbols, freeKey, mergeFields, NO_FIELDS } from "../values/fields.js";
import { snapshot } from "../values/snapshot.js";
import { hasMethod, isBareObject } from "../values/stand-in.js";

/** Returns what a value contributes in the place of fields, or undefined if it has no members. */
export function asFields(value: unknown): Fields | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  try {
    if (isBareObject(value)) return value as Fields;
    if (isError(value)) return { error: value };
    const speaks = hasMethod(value, "toLog") || hasMethod(value, "toJSON");
    if (!speaks && tagOf(value) === "Object") return value as Fields;
    // A type that picks its own fields does so here too, or its secrets would be written.
    const { copy } = snapshot({ copy: value }, { callLazy: true });
    return copy && isBareObject(copy) ? copySymbols(value as Fields, copy as Fields) : undefined;
  } catch {
    return undefined;
  }
}

/** Returns the fields for a call's second argument, whatever JavaScript put there. */
export function toFields(value: unknown): Fields {
  if (value === undefined || value === null) return NO_FIELDS;
  return asFields(value) ?? { args: [value] };
}

/** Adds values that have no key to `fields`, as the array `args`. */
export function withStrays(fields: Fields, strays: unknown[]): Fields {
  return strays.length > 0 ? mergeFields(fields, { [freeKey(fields, "args")]: strays }) : fields;
}

/** Adds `value` to `fields` if it has members and none of them would replace a field. */
export function absorb(fields: Fields, value: unknown): Fields | undefined {
  const more = asFields(value);
  if (!more) return undefined;
  const merged = mergeFields(more);
  const clashes = Object.keys(merged).some((key) => Object.hasOwn(fields, key));
  return clashes ? undefined : mergeFields(fields, merged);
}

/** Finds a message and fields in any arguments, such as an Error alone or pino's order. */
export function readArguments(...args: unknown[]): [message: string, fields: Fields] {
  const [first, second] = args;
  const isObject = typeof first === "object" && first !== null;
  const messageAt = !isObject ? 0 : typeof second === "string" ? 1 : -1;
  let fields = NO_FIELDS;
  const strays: unknown[] = [];
  args.forEach((value, at) => {
    if (at === messageAt || value === undefined) return;
    const grown = absorb(fields, value);
    if (grown) fields = grown;
    else strays.push(value);
  });
  const source = messageAt < 0 ? args.find(isError) : args[messageAt];
  return [source === undefined ? "" : messageOf(source), withStrays(fields, strays)];
}
