import { type Fields, fieldsOf, isError, Level, type Logger, mergeFields } from "@teelog/core";

type Method = (message: unknown, ...rest: unknown[]) => void;

/** Nest's `LoggerService`. */
export interface NestLogger {
  readonly verbose: Method;
  readonly debug: Method;
  readonly log: Method;
  readonly warn: Method;
  readonly error: Method;
  /** Logs and flushes. It does not exit. */
  readonly fatal: Method;
}

const MAX_CONTEXTS = 1000;
const isStack = (value: unknown): value is string =>
  typeof value === "string" && /\n\s+at /.test(value);

/**
 * Returns `log` as the logger of a Nest app. Nest's context, such as a class's name, becomes the
 * logger's name, so that levels can follow it.
 */
export function nestLogger<Schema>(log: Logger<Schema>): NestLogger {
  if (typeof log?.withOptions !== "function")
    throw new TypeError("nestLogger: the argument must be a Logger");
  // Between the app's line and this method lie Nest's decorator and its two loggers' methods.
  const base = (log as Logger).withOptions({ callerSkip: 3 });
  const named = new Map<string, Logger>();
  const loggerFor = (context: string): Logger => {
    if (named.size >= MAX_CONTEXTS) named.clear();
    if (!named.has(context)) named.set(context, base.named(context));
    return named.get(context) as Logger;
  };

  const at =
    (level: Level): Method =>
    (message, ...rest) => {
      const last = rest.at(-1);
      const logger =
        typeof last === "string" && !isStack(last) ? loggerFor(rest.pop() as string) : base;
      if (logger.enabled(level)) logger.log(level, ...read(message, rest));
      if (level === Level.Fatal) void logger.flush();
    };
  return {
    verbose: at(Level.Trace),
    debug: at(Level.Debug),
    log: at(Level.Info),
    warn: at(Level.Warn),
    error: at(Level.Error),
    fatal: at(Level.Fatal),
  };
}

/** Objects become fields, an Error or a stack becomes `error`, and the rest goes in `args`. */
function read(message: unknown, rest: unknown[]): [message: string | Error, fields: Fields] {
  const isText = typeof message !== "object" || message === null || isError(message);
  const values = (isText ? rest : [message, ...rest]).filter((value) => value !== undefined);
  const layers: Fields[] = [];
  const args: unknown[] = [];
  for (const value of values) {
    const fields = isStack(value)
      ? !isError(message) && { error: errorOf(value) }
      : fieldsOf(value);
    if (fields) layers.push(fields);
    else if (!isStack(value)) args.push(value);
  }
  const fields = mergeFields(...layers, args.length > 0 ? { args } : {});
  if (isText) return [isError(message) ? message : String(message), fields];
  // Nest's own logger takes `{ message, … }` as well.
  const key = ["message", "msg"].find((name) => typeof fields[name] === "string");
  return key ? [fields[key] as string, { ...fields, [key]: undefined }] : ["", fields];
}

/** Nest passes the stack in place of the error, of which its first line still tells. */
function errorOf(stack: string): Error {
  const [, name = "Error", message = ""] = /^(?:([\w$]+): ?)?(.*?)\n\s+at /s.exec(stack) ?? [];
  return Object.assign(new Error(message), { name, stack });
}
