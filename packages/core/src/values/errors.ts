import type { Fields } from "../contracts.js";
import { isError, messageOf } from "../thrown.js";
import { CLIENT_ERROR, describeClientError, withoutQueries } from "./http-objects.js";
import { ask } from "./own-say.js";
import { hasMethod, put, read } from "./properties.js";

/** Properties through which the language links an error to others. */
export const LINKS = ["cause", "errors", "suppressed", "error"];
/** The key for an error's own `type` property, since `type` has its class. */
export const OWN_TYPE = "fields.type";
/** Marks a copy, whose properties have been picked already. */
export const PICKED = Symbol.for("teelog.pickedError");

/** The error's `name`, or its class when the class did not set one. */
export function typeOf(error: Error): unknown {
  const named = Object.hasOwn(error, "name") || Object.hasOwn(Object.getPrototypeOf(error), "name");
  return (!named && error.constructor?.name) || read(error, "name");
}

/** The `structured` form: type, message, stack, own properties, then linked errors. */
export function structureError(error: Error): Fields {
  const keys = Object.keys(error);
  const changes = Object.hasOwn(error, PICKED) ? undefined : changesTo(error, keys);
  const valueAt = (key: string): unknown =>
    changes && Object.hasOwn(changes, key) ? changes[key] : read(error, key);
  const text = (key: string): unknown =>
    isClientError(changes) ? withoutQueries(read(error, key)) : read(error, key);
  const record = { type: typeOf(error), message: text("message"), stack: text("stack") };
  for (const key of changes ? new Set([...keys, ...Object.keys(changes)]) : keys) {
    const target = key === "type" ? OWN_TYPE : key;
    if (key === "name" || Object.hasOwn(record, target) || LINKS.includes(key)) continue;
    const value = valueAt(key);
    // Functions are never written, and an own `toJSON` would speak for the whole record.
    if (value !== undefined && typeof value !== "function") put(record, target, value);
  }
  for (const key of LINKS) {
    const value = valueAt(key);
    if (value === undefined) continue;
    // A link may be a getter of the class, but never something planted on Object.prototype.
    if (Object.hasOwn(error, key) || !(key in Object.prototype)) put(record, key, value);
  }
  return record;
}

export function hasChanges(error: Error): boolean {
  return changesTo(error, Object.keys(error)) !== undefined;
}

const isClientError = (changes: Fields | undefined): boolean => changes?.[CLIENT_ERROR] === true;

/** Returns the properties that are written otherwise than they stand; undefined leaves one out. */
function changesTo(error: Error, keys: readonly string[]): Fields | undefined {
  let client: Fields | undefined;
  try {
    client = describeClientError(error);
  } catch {
    // An error whose parts cannot be probed is written by its properties.
  }
  if (keys.length === 0 || !hasMethod(error, "toJSON")) return client;
  const told = toldBy(error);
  if (typeof told !== "object" || told === null) return client;
  const changes = {};
  for (const key of keys) {
    // axios leaves out the cause only because it is older than causes.
    if (client && key === "cause") continue;
    put(changes, key, Object.hasOwn(told, key) ? read(told, key) : undefined);
  }
  return { ...changes, ...client };
}

/** What an error's `toJSON` gives. One that fails has let nothing through. */
export function toldBy(error: Error): unknown {
  try {
    return ask(error, "toJSON");
  } catch {
    return {};
  }
}

/** The `message` form. */
export function errorMessage(error: Error): unknown {
  const message = read(error, "message") || messageOf(error);
  const mayQuoteUrl = typeof message === "string" && message.includes("://");
  return mayQuoteUrl && isClientError(changesTo(error, Object.keys(error)))
    ? withoutQueries(message)
    : message;
}

/** A value as an entry's message. Never throws. */
export function asMessage(value: unknown): string {
  try {
    return isError(value) && value.message ? String(errorMessage(value)) : messageOf(value);
  } catch {
    return messageOf(value);
  }
}

/** The `verbose` form: zap's keys, by the suffix that each adds to the field's own key. */
export function verboseError(error: Error, maxItems: number): Fields {
  const { stack, cause, errors } = structureError(error);
  const grouped = Array.isArray(errors) ? errors.slice(0, maxItems + 1) : [];
  const causes = (cause === undefined ? grouped : [cause, ...grouped]).map((error) => ({ error }));
  return {
    "": errorMessage(error),
    Verbose: stack,
    Causes: causes.length > 0 ? causes : undefined,
  };
}
