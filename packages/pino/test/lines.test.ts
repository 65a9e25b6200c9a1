// Each case runs on real pino and on ours, and the lines must be equal.
import ours from "@teelog/pino";
import fc from "fast-check";
import real from "pino";
import { flightRecorder, tee } from "teelog";
import { expect, test } from "vitest";
import { captureCore } from "../../../tooling/test-kit/index.js";

const failure = Object.assign(new TypeError("no", { cause: new Error("why") }), { code: "E1" });

function everyday(log) {
  log.debug("hidden");
  log.info("%s has %d %o", "Ann", 3, { a: 1 });
  log.info({ user: { name: "Ann", card: "4242", tags: ["a"] }, at: new Date(0), gone: undefined });
  log.warn({ n: 1 }, "");
  log.error(failure);
  log.error({ err: failure, n: 1 }, "failed");
  const child = log.child({ module: "cart", card: "1" }, { msgPrefix: "> " });
  child.setBindings({ more: true });
  child.child({ deep: 1 }, { level: "trace" }).trace({ n: 2 }, "deep");
  child.fatal(42);
}

function linesOf(pino, options, use) {
  const lines = [];
  const result = use(
    pino({ timestamp: () => ',"time":1', ...options }, { write: (line) => lines.push(line) }),
    pino,
  );
  return { lines, result };
}

function expectSame(options, use = everyday) {
  const expected = linesOf(real, options, use);
  expect(expected.lines.length).toBeGreaterThan(0);
  expect(linesOf(ours, options, use)).toEqual(expected);
}

test.for(
  Object.entries({
    nothing: {},
    "level and name": { level: "debug", name: "shop" },
    base: { base: { app: "shop" }, timestamp: false, crlf: true },
    keys: { base: null, messageKey: "message", errorKey: "error", msgPrefix: "[a] " },
    formatters: {
      formatters: {
        level: (label) => ({ severity: label }),
        bindings: ({ pid }) => ({ process: pid }),
        log: (fields) => ({ ...fields, v: 1 }),
      },
    },
    serializers: {
      serializers: { user: ({ name }) => name, err: real.stdSerializers.errWithCause },
    },
    redact: { redact: ["user.card", "card", "*.tags[*]", "err.code"] },
    censor: { redact: { paths: ["user.*"], censor: (_, path) => path.join("/") } },
    remove: { redact: { paths: ["user.card"], remove: true } },
    mixin: { mixin: (_, level) => ({ level2: level, n: 0 }) },
    mixinMergeStrategy: {
      mixin: () => ({ n: 0 }),
      mixinMergeStrategy: (fields, mixed) => ({ ...fields, ...mixed }),
    },
    hooks: {
      hooks: {
        logMethod(args, method) {
          method.apply(this, args.slice(0, 2));
        },
        streamWrite: (line) => line.replaceAll("Ann", "A"),
      },
    },
    levelComparison: { levelComparison: "DESC", level: "warn" },
  }),
)("the same bytes with %s", ([, options]) => expectSame(options));

test("nestedKey", () =>
  expectSame({ nestedKey: "data" }, (log) => log.child({ a: 1 }).info({ b: 2 }, "in")));

test("custom levels, and what a logger tells of itself", () => {
  expectSame({ customLevels: { audit: 35 }, level: "audit" }, (log) => {
    const changes = [];
    log.on("level-change", (...args) => changes.push(args.slice(0, 4)));
    log.info("hidden");
    log.audit("shown");
    log.level = "error";
    return [
      changes,
      log.levelVal,
      log.isLevelEnabled("audit"),
      log.levels.values.audit,
      log.child({ a: 1 }).bindings(),
    ];
  });
});

test("any JSON is read back as pino's is", () => {
  const parsed = (pino, value) =>
    JSON.parse(
      linesOf(pino, {}, (log) => log.child({ value }).info({ again: value }, "m")).lines[0],
    );
  fc.assert(
    fc.property(
      fc.jsonValue(),
      (value) => void expect(parsed(ours, value)).toEqual(parsed(real, value)),
    ),
    { seed: 17, numRuns: 300 },
  );
});

test("multistream routes by level", () => {
  const routed = (pino) => {
    const got = [];
    const streams = ["debug", "error"].map((level) => ({
      level,
      stream: { write: (line) => got.push([level, JSON.parse(line).msg]) },
    }));
    const log = pino({ level: "trace" }, pino.multistream(streams));
    for (const level of ["trace", "info", "error"]) log[level](level);
    return got;
  };
  expect(routed(ours)).toEqual(routed(real));
});

test("another core gets the Error itself, redacted fields, and levels of its own", () => {
  const { core, records } = captureCore({ level: "debug" });
  const { lines } = linesOf(
    ours,
    { redact: ["card"], teelog: { wrapCore: (own) => tee(own, core) } },
    (log) => {
      log.debug({ card: "4242" }, "detail");
      log.error(failure);
    },
  );
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { level: 50, err: { type: "TypeError", message: "no: why" } },
  ]);
  expect(records()).toMatchObject([
    { msg: "detail", card: "[Redacted]" },
    { err: { message: "no", cause: { message: "why" } } },
  ]);
});

test("the flight recorder writes debug lines only when an error follows", () => {
  const messages = (level) =>
    linesOf(ours, { teelog: { wrapCore: (core) => flightRecorder(core) } }, (log) => {
      log.debug("detail");
      log[level]("end");
    })
      .lines.map((line) => JSON.parse(line))
      .map(({ level, msg }) => `${level} ${msg}`);
  expect([messages("warn"), messages("error")]).toEqual([["40 end"], ["20 detail", "50 end"]]);
});
