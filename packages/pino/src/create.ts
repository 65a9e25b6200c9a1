import { type Call, type Dialect, dialectFacade, levelOf } from "@teelog/adapter-pino/parts";
import { type Fields, mergeFields, Logger as Teelog } from "@teelog/core";
import { type Reading, read } from "./entries.js";
import { type Current, linesCore } from "./lines.js";
import { checkOptions, comparisonOf, levelsOf } from "./options.js";
import { redacted } from "./redaction.js";
import { symbols, version } from "./statics.js";
import type {
  DestinationStream,
  LevelMapping,
  Logger,
  LoggerOptions,
  Loose,
  SerializerFn,
} from "./types.js";

/** What differs between Node and a browser. */
export interface Platform extends Pick<Reading, "mapRequest" | "mapResponse"> {
  /** The fields of every line, unless `base` says otherwise. */
  base(): Fields;
  readonly serializeError: SerializerFn;
  /** The methods of an event emitter. */
  readonly emitter: object;
}

export function createPino(
  options: LoggerOptions<string>,
  stream: DestinationStream,
  platform: Platform,
): Logger<string> {
  checkOptions(options);
  const {
    messageKey = "msg",
    errorKey = "err",
    nestedKey,
    name,
    formatters,
    teelog = {},
  } = options;
  const { wrapCore, ...loggerOptions } = teelog;
  const level = options.enabled === false ? "silent" : (options.level ?? "info");
  const levels = levelsOf(options, level);
  const current: Current = { call: undefined, said: undefined };

  // A serializer that is set to nothing turns the usual one off.
  const given = Object.fromEntries(
    Object.entries(options.serializers ?? {}).map(([key, serializer]) => [
      key,
      serializer ?? asItIs,
    ]),
  );
  const serializeError = given[errorKey] ?? given.err ?? platform.serializeError;
  const serializers: Record<string, SerializerFn> = {
    err: platform.serializeError,
    [errorKey]: serializeError,
  };
  // Another core, such as Sentry's, wants the Error itself.
  const late =
    wrapCore && !nestedKey && serializeError === platform.serializeError
      ? { ...serializers }
      : undefined;
  const early = late ? { err: asItIs, [errorKey]: asItIs } : undefined;

  let core = linesCore({ options, levels, stream, current, late });
  if (wrapCore) core = wrapCore(core);
  if (options.redact) core = redacted(core, options.redact, nestedKey);

  const reading: Reading = { ...options, ...platform, messageKey, errorKey };
  const dialect: Dialect = {
    levels,
    serializers,
    prototype: prototypeFor(options, stream, platform),
    passes: comparisonOf(options),
    offersAll: wrapCore !== undefined,
    write: writerFor(reading, current, options),
    bindable,
    redact: (log, option) =>
      log.withOptions({ wrapCore: (inner) => redacted(inner, option as string[], nestedKey) }),
    onChild: options.onChild,
  };

  const base = mergeFields(options.base === undefined ? platform.base() : (options.base ?? {}), {
    name,
  });
  const hasBase = options.base !== null || name !== undefined;
  const { pid, hostname, ...bound } =
    hasBase && formatters?.bindings ? ((formatters.bindings(base) ?? {}) as Fields) : base;
  // `bindings()` leaves out the process's own fields.
  const log = new Teelog(core, { ...loggerOptions, fields: { pid, hostname } });
  const own = {
    level,
    serializers: { ...given, ...early },
    msgPrefix: options.msgPrefix,
    formatters: { log: formatters?.log as never },
  };
  const logger: Loose = dialectFacade(log, own, dialect);
  logger.setBindings(bound);
  announce(stream, { levels, messageKey, errorKey });
  return logger;
}

const asItIs = (value: unknown): unknown => value;

/** Old code passes a child's options among its bindings, and pino does not write those. */
function bindable(bindings: Fields): Fields {
  if (bindings.level === undefined && bindings.serializers === undefined) return bindings;
  const { level, serializers, formatters, customLevels, ...rest } = bindings;
  return rest;
}

function prototypeFor(
  options: LoggerOptions<string>,
  stream: DestinationStream,
  { emitter }: Platform,
): object {
  return Object.assign(Object.create(emitter), {
    version,
    onChild: options.onChild ?? (() => {}),
    [Symbol.toStringTag]: "Pino",
    [symbols.streamSym]: stream,
    [symbols.messageKeySym]: options.messageKey ?? "msg",
    [symbols.errorKeySym]: options.errorKey ?? "err",
    [symbols.formattersSym]: options.formatters ?? {},
    [symbols.hooksSym]: options.hooks ?? {},
  });
}

function writerFor(
  reading: Reading,
  current: Current,
  { hooks }: LoggerOptions<string>,
): Dialect["write"] {
  const write: Dialect["write"] = (log, call, args) => {
    const { call: outerCall, said: outerSaid } = current;
    const level = levelOf(call.value);
    try {
      current.call = call;
      if (!call.isWanted && !log.enabled(level)) return;
      const said = read(reading, call, args);
      const { message, fields } = said;
      current.said = said;
      if (typeof message === "string") log.log(level, message, fieldsAsGiven(fields));
      else if (message === undefined) log.log(level, "", fieldsAsGiven(fields));
      // A message that is no text is written as the value that it is.
      else log.log(level, "", mergeFields(fields, { [reading.messageKey]: message }));
    } finally {
      current.call = outerCall;
      current.said = outerSaid;
    }
  };
  const hook = hooks?.logMethod;
  if (!hook) return write;
  return (log, call: Call, args) => {
    const method = (...changed: unknown[]): void => write(log, call, changed);
    hook.call(call.logger as Logger, args as never, method, call.value);
  };
}

/** pino takes the own properties of any object, where a logger of ours would ask its class. */
function fieldsAsGiven(fields: Fields): Fields {
  if (fields.constructor === Object && fields.toJSON === undefined && fields.toLog === undefined)
    return fields;
  const { toJSON, toLog, ...own } = mergeFields(fields);
  return own;
}

/** Some streams are told of the logger's keys and levels. */
function announce(
  stream: Loose,
  config: { levels: LevelMapping; messageKey: string; errorKey: string },
): void {
  if (typeof stream.emit === "function") stream.emit("message", { code: "PINO_CONFIG", config });
}
