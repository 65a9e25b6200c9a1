import type { Fields } from "../contracts.js";

/** The built-in kind of a value, such as "Map". Unlike `instanceof`, it works across realms. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Whether a value is an Error, from this realm or another. Never throws. */
export function isError(value: unknown): value is Error {
  try {
    if (typeof value !== "object") return false;
    if (value instanceof Error) return true;
    const tag = tagOf(value);
    return tag === "Error" || tag === "DOMException";
  } catch {
    return false;
  }
}

/** The message of whatever was thrown. Never throws. */
export function messageOf(thrown: unknown): string {
  try {
    return String(isError(thrown) ? thrown.message : thrown);
  } catch {
    return "unreadable error";
  }
}

/** The marker that stands for a value which threw when it was read. */
export function threw(thrown: unknown): string {
  return `[Threw: ${messageOf(thrown)}]`;
}

/** Reads a property, giving the marker if its getter throws. */
export function read(object: object, key: PropertyKey): unknown {
  try {
    return (object as Fields)[key];
  } catch (thrown) {
    return threw(thrown);
  }
}

/** Sets an own property, whatever a prototype has under that key: `__proto__`, a setter, a frozen one. */
export function put(object: object, key: PropertyKey, value: unknown): void {
  if (key in object) define(object, key, value);
  else (object as Record<PropertyKey, unknown>)[key] = value;
}

function define(object: object, key: PropertyKey, value: unknown, enumerable = true): void {
  Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}

/** The error's `name`, or its class when the class did not set one. */
function typeOf(error: Error): unknown {
  const named = Object.hasOwn(error, "name") || Object.hasOwn(Object.getPrototypeOf(error), "name");
  return (!named && error.constructor?.name) || read(error, "name");
}

/** Properties through which the language links an error to others. */
const LINKS = ["cause", "errors", "suppressed", "error"];
const OWN_TYPE = "fields.type";

/** The `structured` form: type, message, stack, own properties, then linked errors. */
export function structureError(error: Error): Fields {
  const record = {
    type: typeOf(error),
    message: read(error, "message"),
    stack: read(error, "stack"),
  };
  for (const key of Object.keys(error)) {
    const target = key === "type" ? OWN_TYPE : key;
    if (key === "name" || Object.hasOwn(record, target) || LINKS.includes(key)) continue;
    const value = read(error, key);
    // Functions are never written, and an own `toJSON` would speak for the whole record.
    if (typeof value !== "function") put(record, target, value);
  }
  for (const key of LINKS) {
    const value = read(error, key);
    if (value === undefined) continue;
    // A link may be a getter of the class, but never something planted on Object.prototype.
    if (Object.hasOwn(error, key) || !(key in Object.prototype)) put(record, key, value);
  }
  return record;
}

/** A copied Error gets the original's stack, and one of its own would cost more than all the rest. */
function errorWithoutStack(options: ErrorOptions | undefined): Error {
  const type = Error as { stackTraceLimit?: number };
  const limit = type.stackTraceLimit;
  try {
    if (limit !== undefined) type.stackTraceLimit = undefined;
  } catch {
    // Where intrinsics are frozen, the stack is captured and then replaced.
  }
  try {
    return new Error("", options);
  } finally {
    if (type.stackTraceLimit !== limit) type.stackTraceLimit = limit;
  }
}

/** Builds a real Error of the class of `original` from a copy of its structured form. */
export function rebuildError(original: Error, record: Fields): Error {
  // The constructor makes `message` and `cause` hidden properties, far faster than `define` does.
  const error = errorWithoutStack(Object.hasOwn(record, "cause") ? record : undefined);
  error.message = record.message as string;
  error.stack = record.stack as string;
  for (const key of Object.keys(record)) {
    if (key === "type" || key === "message" || key === "stack" || key === "cause") continue;
    if (LINKS.includes(key)) define(error, key, record[key], false);
    else put(error, key === OWN_TYPE ? "type" : key, record[key]);
  }
  const prototype = Object.getPrototypeOf(original);
  // A DOMException's accessors throw on anything but the real thing.
  if (prototype !== Error.prototype && tagOf(original) !== "DOMException") {
    Object.setPrototypeOf(error, prototype);
  }
  if (typeOf(error) !== record.type) define(error, "name", record.type, false);
  return error;
}

/** The `verbose` form: zap's keys, by the suffix that each adds to the field's own key. */
export function verboseError(error: Error, maxItems: number): Fields {
  const { message, stack, cause, errors } = structureError(error);
  const grouped = Array.isArray(errors) ? errors.slice(0, maxItems + 1) : [];
  const causes = (cause === undefined ? grouped : [cause, ...grouped]).map((error) => ({ error }));
  return { "": message, Verbose: stack, Causes: causes.length > 0 ? causes : undefined };
}
