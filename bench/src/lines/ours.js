// teelog as `createLogger` makes it, and with one feature at a time.
import { pinoFacade } from "@teelog/adapter-pino";
import * as teelog from "teelog";
import { poolJson } from "./data.js";
import { pinoLike } from "./peers.js";
import { REQUEST, SCENARIOS, SECRET_PATHS, SEVEN } from "./scenarios.js";

const { createLogger, createCore, Logger } = teelog;
const endOfTurn = () => new Promise(setImmediate);

function open(log, more) {
  return {
    log,
    // The default sink writes when the turn ends; `flush` would also fsync.
    drain: endOfTurn,
    say: (log, message) => log.info(message),
    info: (log, message, fields) => log.info(message, fields),
    debug: (log, message, fields) => log.debug(message, fields),
    child: (log, fields) => log.with(fields),
    ...more,
  };
}

const configured = (config) => (path) =>
  open(createLogger({ level: "info", outputPaths: [path], ...config }));

/** Runs every scenario through the other encoders, a tee and a sampler, as a large program would. */
function useEverythingElse(path) {
  const coreOf = (encoder) => createCore({ encoder, sink: teelog.fileSink(`${path}.other`) });
  const text = coreOf(teelog.consoleEncoder());
  const pairs = coreOf(teelog.logfmtEncoder());
  const sampled = teelog.sample(coreOf(teelog.jsonEncoder()));
  const pool = JSON.parse(poolJson());
  for (const core of [text, pairs, sampled, teelog.tee(text, pairs, sampled)]) {
    const api = open(new Logger(core));
    for (const name of SEVEN) {
      const write = SCENARIOS[name].prepare(api, api.log, pool);
      for (let index = 0; index < 2000; index++) write(index);
    }
  }
}

export const OURS = {
  teelog: configured({}),
  unbuffered: (path) => configured({})(teelog.fileSink(path, { buffer: false })),
  timedBuffer(path) {
    const sink = teelog.fileSink(path, { buffer: { size: 64 * 1024, interval: 1000 } });
    // Here `flush` is the only way to the last write, and its fsync is charged to us.
    return { ...configured({})(sink), drain: () => sink.flush() };
  },
  liveLevel(path) {
    const level = new teelog.AtomicLevel("info:db,cache=debug:http.pool=warn:/^job/=error");
    return open(createLogger({ level, outputPaths: [path] }).named("http"));
  },
  mixed(path) {
    useEverythingElse(path);
    return configured({})(path);
  },
  console: configured({ encoding: "console" }),
  logfmt: configured({ encoding: "logfmt" }),
  sampler: configured({ sampling: { initial: 1, thereafter: 1 } }),
  redaction: configured({ redact: true }),
  redactedPaths: configured({ redact: { paths: SECRET_PATHS } }),
  facade: (path) => pinoLike(pinoFacade(configured({})(path).log), endOfTurn),
  async dropIn(path) {
    const { pino } = await import("@teelog/pino");
    return pinoLike(pino(pino.destination(path)), endOfTurn);
  },
  caller: configured({ disableCaller: false }),
  rotation: (path) => configured({})(teelog.rotatingSink(path, { maxSize: "10MB" })),
  requestContext: (path) => ({
    ...configured({})(path),
    around: (work) => teelog.withContext(REQUEST, work),
  }),
};
