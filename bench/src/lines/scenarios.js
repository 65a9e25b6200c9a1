// The work. `prepare(api, log, pool)` returns the function that writes line number `index`;
// `api.info` and `api.child` put the arguments in each logger's own order. `uses` names the
// parts of a record that it needs.
import { MASK } from "./data.js";

const TEN = "message method path status bytes took userId requestId region cached attempt";

/** What the loggers with a request context, and those that redact, are given. */
export const REQUEST = { traceId: "4bf92f3577b34da6", tenant: 42 };
export const SECRET_PATHS = ["request.headers.agent", "user.id"];

const tenFields = (record) => ({
  method: record.method,
  path: record.path,
  status: record.status,
  bytes: record.bytes,
  took: record.took,
  userId: record.userId,
  requestId: record.requestId,
  region: record.region,
  cached: record.cached,
  attempt: record.attempt,
});

function errorOf(message, frames, options) {
  const error = new Error(message, options);
  error.stack = JSON.parse(JSON.stringify(`Error: ${message}${frames}`));
  return error;
}

const atCall = (fieldsOf) => (api, log, pool) => (index) => {
  const record = pool[index & MASK];
  api.info(log, record.message, fieldsOf(record));
};

export const SCENARIOS = {
  message: {
    title: "A message alone",
    uses: "message",
    prepare: (api, log, pool) => (index) => api.say(log, pool[index & MASK].message),
  },
  fields: { title: "Ten fields at the call", uses: TEN, prepare: atCall(tenFields) },
  context: {
    title: "Ten fields in context",
    uses: TEN,
    prepare(api, log, pool) {
      const child = api.child(log, tenFields(pool[0]));
      return (index) => api.say(child, pool[index & MASK].message);
    },
  },
  child: {
    title: "A child for each line",
    uses: "message requestId userId status",
    prepare: (api, log, pool) => (index) => {
      const { requestId, userId, message, status } = pool[index & MASK];
      api.info(api.child(log, { requestId, userId }), message, { status });
    },
  },
  nested: {
    title: "Nested objects",
    uses: "message method path agent region status bytes userId roles",
    prepare: atCall(({ method, path, agent, region, status, bytes, userId, roles }) => ({
      request: { method, path, headers: { agent, region } },
      response: { status, bytes },
      user: { id: userId, roles },
    })),
  },
  shapes: {
    title: "64 shapes in turn",
    uses: "message shape",
    prepare: atCall((record) => record.shape),
  },
  text: {
    title: "Non-ASCII and escapes",
    uses: "texts",
    prepare: (api, log, pool) => (index) => {
      const { texts } = pool[index & MASK];
      api.info(log, texts[0], { note: texts[1], reply: texts[2] });
    },
  },
  error: {
    title: "An Error with a cause",
    uses: "message path frames",
    prepare(api, log, pool) {
      for (const record of pool) {
        const cause = errorOf(record.path, record.frames[1]);
        cause.code = "ECONNRESET";
        record.error = errorOf(record.message, record.frames[0], { cause });
      }
      return atCall(({ error }) => ({ error }))(api, log, pool);
    },
  },
  zap: {
    title: "zap's ten fields",
    uses: "message status ints region words times users frames",
    prepare(api, log, pool) {
      for (const record of pool) {
        record.times = record.times.map((time) => new Date(time));
        for (const user of record.users) user.createdAt = new Date(user.createdAt);
        record.error = errorOf(record.message, record.frames[0]);
      }
      return atCall(({ status, ints, region, words, times, users, error }) => ({
        int: status,
        ints,
        string: region,
        strings: words,
        time: times[0],
        times,
        user1: users[0],
        user2: users[1],
        users,
        error,
      }))(api, log, pool);
    },
  },
};

/** The scenarios of the headline mean. */
export const SEVEN = Object.keys(SCENARIOS).slice(0, 7);

/** Work that is no part of the comparison: a disabled call, all names new, `count` fields, `count` characters. */
export const PROBES = {
  disabled: (api, log, pool) => (index) => {
    const { message, status } = pool[index & MASK];
    api.debug(log, message, { status });
  },
  stackCapture: () => {
    Error.stackTraceLimit = 1;
    const capture = () => {
      const holder = {};
      Error.captureStackTrace(holder, capture);
      return holder.stack;
    };
    return () => capture();
  },
  distinct: (api, log) => (index) => {
    const child = api.child(log.named(`name${index}`), { [`bound${index}`]: index });
    api.info(child, `message ${index}`, { [`key${index}`]: index });
  },
  manyFields: (api, log, pool, count) => {
    const keys = Array.from({ length: count }, (_, at) => `field${at}`);
    const sets = pool
      .slice(0, 8)
      .map(({ status }) => Object.fromEntries(keys.map((key) => [key, status])));
    return (index) => api.info(log, "wide", sets[index & 7]);
  },
  longString: (api, log, pool, count) => {
    const texts = pool.slice(0, 8).map(({ message }) => Buffer.alloc(count, message).toString());
    return (index) => api.info(log, "long", { text: texts[index & 7] });
  },
};
