import { type Fields, fieldsOf, isError, mergeFields, NO_FIELDS } from "@teelog/core";
import { asText, format, messageOf } from "./format.js";
import { isRequest, isResponse } from "./serializers.js";

const isObject = (value: unknown): value is Fields => typeof value === "object" && value !== null;

/** Returns the fields that an object stands for as pino's first argument, or as bindings. */
export function toFields(value: unknown): Fields {
  if (!isObject(value)) return NO_FIELDS;
  try {
    // The commonest argument is a literal with none of a request's parts, and no say of its own.
    if (
      value.constructor === Object &&
      value.socket === undefined &&
      value.toLog === undefined &&
      value.toJSON === undefined
    )
      return value;
    if (isError(value)) return { err: value };
    if (isRequest(value)) return { req: value };
    if (isResponse(value)) return { res: value };
  } catch {
    // What cannot be read gets its marker when it is written.
  }
  return fieldsOf(value) ?? { args: [value] };
}

interface Reading {
  readonly message: string | undefined;
  readonly fields: Fields;
}

/** Reads `(message, ...args)`, `(fields, message?, ...args)` or `(error, message?, ...args)`. */
export function readArguments(args: unknown[]): Reading {
  const first = args[0];
  // The two commonest calls need no argument moved.
  if (args.length === 1 && typeof first === "string") return { message: first, fields: NO_FIELDS };
  if (args.length === 2 && typeof args[1] === "string" && isObject(first))
    return { message: args[1], fields: toFields(first) };
  return readAnyArguments(args);
}

function readAnyArguments(args: unknown[]): Reading {
  const hasFields = typeof args[0] === "object" || args[0] === undefined;
  const fields = hasFields ? toFields(args.shift()) : NO_FIELDS;
  const template = args.shift();
  if (typeof template === "string")
    return { message: format(template, args), fields: withStrays(fields, args) };
  if (isError(template)) args.unshift(template);
  else if (template !== undefined)
    return { message: asText(template), fields: withStrays(fields, args) };

  const all = mergeFields(withStrays(fields, args));
  const { msg, ...rest } = all;
  if (msg !== undefined) return { message: asText(msg), fields: rest };
  return { message: messageIn(all.err), fields: all };
}

function messageIn(error: unknown): string | undefined {
  try {
    if (isError(error) && typeof error.message === "string") return messageOf(error);
    return isObject(error) && error.message !== undefined ? asText(error.message) : undefined;
  } catch {
    // The field itself shows what went wrong.
    return undefined;
  }
}

/** Keeps the arguments that no placeholder took, which pino drops: an Error as `err`. */
function withStrays(fields: Fields, strays: unknown[]): Fields {
  if (strays.length === 0) return fields;
  const merged = mergeFields(fields) as Record<string, unknown>;
  const error = merged.err === undefined ? strays.find(isError) : undefined;
  if (error) merged.err = error;
  const rest = strays.filter((value) => value !== error && value !== undefined);
  if (rest.length > 0) merged[merged.args === undefined ? "args" : "args_"] = rest;
  return merged;
}
