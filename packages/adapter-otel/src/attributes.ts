import { type Entry, type Fields, isError, mergeFields, toPlain } from "@teelog/core";

type Attributes = Record<string, unknown>;

/** Holds the fields past the provider's limit on attributes, which would be dropped. */
const OVERFLOW = "fields.overflow";
/** The SDK drops a member with one of these keys, or the whole attribute around it. */
const REFUSED_KEYS = ["", "constructor", "__proto__"];
const INT64_END = 2 ** 63;

/** Returns at most `limit` attributes: those of the semantic conventions, then the fields. */
export function toAttributes(entry: Entry, fields: Fields, limit: number): Attributes {
  const errorKey = isError(fields.error)
    ? "error"
    : Object.keys(fields).find((key) => isError(fields[key]));
  // The error goes first, so that a huge field before it cannot use up its room.
  const ordered = errorKey ? mergeFields({ [errorKey]: fields[errorKey] }, fields) : fields;
  const plain = toAnyValue(toPlain(ordered)) as Attributes;
  const error = errorKey ? asError(plain[errorKey]) : nestedError(plain);

  const own = mergeFields({
    "exception.type": error?.type,
    "exception.message": error?.message,
    "exception.stacktrace": error?.stack,
    "code.file.path": entry.caller?.file,
    "code.line.number": entry.caller?.line,
    "code.column.number": entry.caller?.column,
    "code.function.name": entry.caller?.function || undefined,
    "code.stacktrace": entry.stack,
  });
  // The field keeps the error's properties and causes; one copy of the stack is enough.
  delete error?.stack;

  const members = Object.entries(own);
  for (const [key, value] of Object.entries(plain)) {
    const taken = key === OVERFLOW || Object.hasOwn(own, key);
    members.push([taken ? freeKey(plain, `fields.${key}`) : key, value]);
  }
  if (members.length > limit) {
    const overflow = members.splice(Math.max(limit - 1, 0));
    members.push([OVERFLOW, Object.fromEntries(overflow)]);
  }
  return Object.fromEntries(members);
}

function isObject(value: unknown): value is Attributes {
  return typeof value === "object" && value !== null;
}

/** The value, if it is an error in the `structured` form. */
function asError(value: unknown): Attributes | undefined {
  const structured = isObject(value) && typeof value.type === "string" && "message" in value;
  return structured ? value : undefined;
}

/** Finds the `error` field of a logger with a namespace, which nests it. */
function nestedError(group: Attributes): Attributes | undefined {
  const error = asError(group.error);
  if (typeof error?.stack === "string") return error;
  for (const value of Object.values(group)) {
    const found = isObject(value) && !Array.isArray(value) && nestedError(value);
    if (found) return found;
  }
  return undefined;
}

/** Changes, in place, the little of a plain copy that the SDK or OTLP cannot carry. */
function toAnyValue(value: unknown): unknown {
  // The exporter writes every whole number as an int64.
  if (typeof value === "number") return Math.abs(value) < INT64_END ? value : String(value);
  if (!isObject(value)) return value;
  for (const key of Object.keys(value)) {
    const member = toAnyValue(value[key]);
    if (REFUSED_KEYS.includes(key)) {
      delete value[key];
      value[freeKey(value, `${key}_`)] = member;
    } else value[key] = member;
  }
  return value;
}

function freeKey(object: object, key: string): string {
  return Object.hasOwn(object, key) ? freeKey(object, `${key}_`) : key;
}
