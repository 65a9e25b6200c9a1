// From the arguments of a call to a message and fields, by pino's rules.
import { type Call, format, isRequest, isResponse, serialize } from "@teelog/adapter-pino/parts";
import { type Fields, isError, mergeFields, NO_FIELDS, toPlain } from "@teelog/core";
import type { Logger, LoggerOptions } from "./types.js";

/** What a call says. */
export interface Said {
  /** Undefined if the line has none. It need not be text. */
  readonly message: unknown;
  /** The call's object with the mixin's, before it is formatted or serialized. */
  readonly object: Fields;
  readonly fields: Fields;
}

export interface Reading
  extends Pick<
    LoggerOptions<string>,
    "mixin" | "mixinMergeStrategy" | "nestedKey" | "depthLimit" | "edgeLimit"
  > {
  readonly messageKey: string;
  readonly errorKey: string;
  /** Make the fields of a request or a response that is logged by itself. */
  mapRequest(request: never): object;
  mapResponse(response: never): object;
}

export function read(reading: Reading, call: Call, args: unknown[]): Said {
  const { messageKey, errorKey, mixin, nestedKey } = reading;
  const hasObject = typeof args[0] === "object" || args[0] === undefined;
  const first = hasObject ? args.shift() : undefined;
  let message = messageOf(args, call.prefix);
  let object = (first ?? NO_FIELDS) as Fields;
  if (first && (first as object).constructor !== Object) {
    if (isError(first)) object = { [errorKey]: first };
    else if (isResponse(first)) object = reading.mapResponse(first as never) as Fields;
  }
  if (first && isRequest(first)) object = reading.mapRequest(first as never) as Fields;
  if (message === undefined && object[messageKey] === undefined)
    message = (object[errorKey] as Error | undefined)?.message;
  if (mixin) object = mixed(reading, call, object === NO_FIELDS ? {} : object);

  const { formatters, serializers } = call;
  let fields = serialize(
    formatters.log ? formatters.log(object === NO_FIELDS ? {} : object) : object,
    serializers,
  );
  if (reading.depthLimit || reading.edgeLimit) fields = withinLimits(fields, reading);
  if (nestedKey && Object.values(fields).some((value) => value !== undefined))
    fields = { [nestedKey]: fields };
  const serializer = message === undefined ? undefined : serializers[messageKey];
  return { message: serializer ? serializer(message) : message, object, fields };
}

function messageOf(args: unknown[], prefix: string | undefined): unknown {
  const given = args.shift();
  const template =
    prefix !== undefined && given !== undefined && given !== null ? prefix + given : given;
  if (typeof template === "string") return format(template, args, asJson);
  const isList = typeof template === "object" && template !== null && args.length > 0;
  return isList ? [template, ...args].map(asJson).join(" ") : template;
}

const asJson = (value: unknown): string => String(JSON.stringify(toPlain(value, { native: true })));

function mixed(
  { mixin, mixinMergeStrategy: merge }: Reading,
  { logger, value }: Call,
  object: Fields,
): Fields {
  const more = mixin?.(object, value, logger as Logger<string>) as object;
  return (merge ? merge(object, more) : Object.assign(more ?? {}, object)) as Fields;
}

/** As in pino, these limits hold only for a value that `JSON.stringify` refuses. */
function withinLimits(
  fields: Fields,
  { depthLimit: depth = 5, edgeLimit: items = 100 }: Reading,
): Fields {
  const bounded = Object.entries(mergeFields(fields)).map(([key, value]) => {
    try {
      JSON.stringify(value);
      return [key, value];
    } catch {
      return [key, toPlain(value, { native: true, limits: { depth, items } })];
    }
  });
  return Object.fromEntries(bounded);
}
