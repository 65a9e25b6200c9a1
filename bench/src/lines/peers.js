// The other loggers, each writing level, time, message and the same fields to `path`.
// `drain` hands the last line to the kernel. Nobody calls fsync.
import { AsyncLocalStorage } from "node:async_hooks";
import { once } from "node:events";
import { openSync, writeSync } from "node:fs";
import { REQUEST, SECRET_PATHS } from "./scenarios.js";

const BATCH_LENGTH = 32 * 1024;

/** The plainest fast destination: a string that is written when it reaches 32 KiB. */
function stringBatch(path) {
  const fd = openSync(path, "a");
  let batch = "";
  const drain = () => {
    writeSync(fd, batch);
    batch = "";
  };
  const write = (line) => {
    batch += line;
    if (batch.length >= BATCH_LENGTH) drain();
  };
  return { write, drain };
}

/** pino at its fastest: epoch time, no pid or host name, and a serializer only for errors. */
async function openPino(destinationOf, formatOf = () => ({})) {
  const { default: pino } = await import("pino");
  const { stream, drain } = await destinationOf(pino);
  const serializers = { error: pino.stdSerializers.errWithCause };
  return pinoLike(pino({ base: null, serializers, ...formatOf(pino) }, stream), drain);
}

/** Drives any logger with pino's interface. */
export function pinoLike(log, drain) {
  return {
    log,
    drain,
    say: (log, message) => log.info(message),
    info: (log, message, fields) => log.info(fields, message),
    debug: (log, message, fields) => log.debug(fields, message),
    child: (log, fields) => log.child(fields),
  };
}

/** pino's own destination, by `{ sync, minLength }`. */
export async function pinoDestination(pino, path, options) {
  const stream = pino.destination({ dest: path, ...options });
  if (!stream.sync) await once(stream, "ready");
  const drain = async () => {
    while (stream._writing || stream._len > 0) {
      // With a callback, or as flushSync, it would also fsync.
      if (!stream._writing) stream.flush();
      if (stream._writing) await new Promise(setImmediate);
    }
  };
  return { stream, drain };
}

function errorRecord(value) {
  if (!(value instanceof Error)) return value;
  const { name: type, message, stack, cause } = value;
  return { type, message, stack, ...value, cause };
}

/** For the loggers that would otherwise write less of an Error than the rest do. */
function withErrorRecord(fields) {
  if (!fields.error) return fields;
  const error = errorRecord(fields.error);
  error.cause = errorRecord(error.cause);
  return { ...fields, error };
}

export const PEERS = {
  pino: (path, options = { sync: true }) =>
    openPino((pino) => pinoDestination(pino, path, options)),

  async pinoAsItComes(path) {
    const { pino } = await import("pino");
    const { stream, drain } = await pinoDestination(pino, path, {});
    return pinoLike(pino(stream), drain);
  },

  pinoAlike: (path, options) =>
    openPino(
      (pino) => pinoDestination(pino, path, options),
      (pino) => ({
        timestamp: pino.stdTimeFunctions.isoTime,
        formatters: { level: (level) => ({ level }) },
      }),
    ),

  pinoRedact: (path, options) =>
    openPino(
      (pino) => pinoDestination(pino, path, options),
      () => ({ redact: SECRET_PATHS }),
    ),

  async pinoMixin(path, options) {
    const storage = new AsyncLocalStorage();
    const api = await openPino(
      (pino) => pinoDestination(pino, path, options),
      // pino merges a call's fields into what the mixin gives, so that is a copy. A spread is far slower.
      () => ({
        mixin() {
          const { traceId, tenant } = storage.getStore();
          return { traceId, tenant };
        },
      }),
    );
    return { ...api, around: (work) => storage.run(REQUEST, work) };
  },

  pinoBatch: (path) =>
    openPino(() => {
      const stream = stringBatch(path);
      return { stream, drain: stream.drain };
    }),

  async winston(path) {
    const { default: winston } = await import("winston");
    const { format, transports } = winston;
    const file = new transports.File({ filename: path });
    await once(file, "open");
    const log = winston.createLogger({
      format: format.combine(format.timestamp(), format.json({ deterministic: false })),
      transports: [file],
    });
    const isBusy = () =>
      log.writableLength + log.readableLength + file.writableLength > 0 ||
      file._stream.writableLength + file._stream.readableLength + file._dest.writableLength > 0;
    const drain = async () => {
      do await new Promise(setImmediate);
      while (isBusy());
    };
    return {
      log,
      drain,
      // Left to itself it queues every line in memory, which makes it slower still.
      pause: drain,
      say: (log, message) => log.info(message),
      info: (log, message, fields) => log.info(message, withErrorRecord(fields)),
      child: (log, fields) => log.child(fields),
    };
  },

  async logtape(path) {
    const { configure, getJsonLinesFormatter, getLogger } = await import("@logtape/logtape");
    const format = getJsonLinesFormatter({ properties: "flatten" });
    // Its own file sink calls fsync with each batch, so it gets the plain one.
    const batch = stringBatch(path);
    await configure({
      sinks: { file: (record) => batch.write(format(record)) },
      loggers: [
        { category: "app", sinks: ["file"], lowestLevel: "info" },
        { category: ["logtape", "meta"], sinks: [] },
      ],
    });
    return {
      log: getLogger("app"),
      drain: batch.drain,
      say: (log, message) => log.info(message),
      info: (log, message, fields) => log.info(message, fields),
      child: (log, fields) => log.with(fields),
    };
  },

  stringify(path) {
    const { write, drain } = stringBatch(path);
    const line = (record) => write(`${JSON.stringify(record)}\n`);
    return {
      log: {},
      drain,
      say: (bound, msg) => line({ level: "info", ts: Date.now(), msg, ...bound }),
      info: (bound, msg, fields) =>
        line({ level: "info", ts: Date.now(), msg, ...bound, ...withErrorRecord(fields) }),
      child: (_bound, fields) => fields,
    };
  },
};
