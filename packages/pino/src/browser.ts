import { isError, toPlain } from "@teelog/core";
import { createPino, type Platform } from "./create.js";
import { multistream } from "./multistream.js";
import { noticeUnused } from "./options.js";
import { levels, stdTimeFunctions, symbols, version } from "./statics.js";
import type { DestinationStream, Logger, LoggerOptions, Loose } from "./types.js";

const asItIs = (value: Loose): Loose => value;
const err = (error: unknown): unknown => (isError(error) ? toPlain(error) : error);

/** The serializers of a browser, which has no requests of Node's. */
const stdSerializers = {
  err,
  errWithCause: err,
  req: asItIs,
  res: asItIs,
  mapHttpRequest: asItIs,
  mapHttpResponse: asItIs,
  wrapErrorSerializer: asItIs,
  wrapRequestSerializer: asItIs,
  wrapResponseSerializer: asItIs,
};

function chained(this: unknown): unknown {
  return this;
}

const page: Platform = {
  base: () => ({}),
  serializeError: err,
  mapRequest: asItIs,
  mapResponse: asItIs,
  emitter: { on: chained, once: chained, off: chained, removeListener: chained },
};

/** Hands each entry to `write`, or to the console's method for its level. */
function consoleStream({
  browser = {},
  messageKey = "msg",
}: LoggerOptions<string>): DestinationStream {
  const { asObject, write, disabled, serialize, ...others } = browser;
  noticeUnused(
    "pino",
    Object.keys(others).map((key) => `browser.${key}`),
  );
  const stream = {
    [symbols.needsMetadataGsym]: true,
    lastLevel: 0,
    write(line: string): void {
      const entry = JSON.parse(line);
      const value = stream.lastLevel;
      const own = typeof write === "function" ? write : write?.[levels.labels[value] ?? ""];
      const method = value >= 50 ? "error" : value >= 40 ? "warn" : value >= 30 ? "info" : "debug";
      const { level, time, [messageKey]: message, ...fields } = entry;
      const parts = [
        ...(Object.keys(fields).length > 0 ? [fields] : []),
        ...(message === undefined ? [] : [message]),
      ];
      if (own) own(entry);
      else console[method](...(asObject || write ? [entry] : parts));
    },
  };
  return stream;
}

function create(options: LoggerOptions<string> = {}, stream?: DestinationStream): Logger<string> {
  noticeUnused("pino", options.transport ? ["transport"] : []);
  const enabled = options.browser?.disabled ? false : options.enabled;
  return createPino({ ...options, enabled }, stream ?? consoleStream(options), page);
}

/** Returns a logger with the interface of pino, which writes to the console. */
const pino = Object.assign(create, {
  multistream,
  stdSerializers,
  stdTimeFunctions,
  levels,
  symbols,
  version,
  pino: create,
  default: create,
});

export default pino;
export { levels, multistream, pino, stdSerializers, stdTimeFunctions, symbols, version };
