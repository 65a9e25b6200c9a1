import { pinoFacade } from "@teelog/adapter-pino";
import { snapshot } from "@teelog/core";
import { captureLogger, runScript } from "@teelog/tooling/test-kit";
import fc from "fast-check";
import {
  AtomicLevel,
  atLevel,
  currentContext,
  defineCore,
  duration,
  filter,
  flightRecorder,
  getLogger,
  jsonEncoder,
  Logger,
  lazy,
  logfmtEncoder,
  rateLimit,
  redact,
  reflect,
  replaceGlobal,
  swappableCore,
  tee,
  toPlain,
  withContext,
} from "teelog";
import { describe, expect, test, vi } from "vitest";

class HttpError extends Error {
  #status;
  constructor(status, cause) {
    super("failed", cause && { cause });
    this.#status = status;
  }
  get status() {
    return this.#status;
  }
}

class Point {
  #hidden = 7;
  constructor(x) {
    this.x = x;
  }
  get hidden() {
    return this.#hidden;
  }
}

const key = fc.constantFrom("a", "b", "c", "d.e", "msg", "f g", "7");
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { depthSize: "small", maxDepth: 3 },
    fc.oneof(
      fc.string({ unit: fc.constantFrom("x", "é", "😀", " ", "\n"), maxLength: 30 }),
      fc.double(),
      fc.nat(30).map((roll) => new Array(roll === 7 ? 10_020 : roll % 8).fill(0)),
      fc.bigInt(),
      fc.date(),
      fc.constantFrom(
        true,
        null,
        undefined,
        duration(41.5),
        new DOMException("stop", "AbortError"),
      ),
      fc.constantFrom(Buffer.from("bytes"), "y".repeat(300_000)),
    ),
    fc.array(tie("value"), { maxLength: 6 }),
    fc.dictionary(key, tie("value"), { maxKeys: 6 }),
    tie("value").map((inner) => new HttpError(404, inner)),
    tie("value").map((inner) => new Point(inner)),
    tie("value").map((inner) => new Map([["k", inner]])),
    tie("value").map((inner) => ({ toLog: () => inner })),
    tie("value").map((inner) => ({ toJSON: () => ({ inner }) })),
    tie("value").map((inner) => lazy(() => inner)),
    tie("value").map((inner) => atLevel("info", inner)),
    tie("value").map((inner) => atLevel("trace", inner)),
    fc.jsonValue({ maxDepth: 1 }).map(reflect),
    tie("value").map((inner) => reflect([lazy(() => inner), atLevel("trace", 1)])),
    fc
      .array(tie("value"), { maxLength: 3 })
      .map((errors) => new AggregateError(errors, "all failed")),
  ),
}));
const fields = fc.dictionary(key, value, { maxKeys: 4, noNullPrototype: true });

const configs = fc.record({
  limits: fc.constantFrom(
    { line: 1 << 24 },
    { line: 1 << 24, string: 1 << 20, items: 20_000 },
    { line: 1 << 24, string: 12, items: 4, depth: 3 },
  ),
  errorEncoder: fc.constantFrom("structured", "message", "verbose", (error) => ({
    status: error.status,
  })),
});
const WRAPPERS = {
  swappableCore,
  flightRecorder,
  redact: (core) => redact(core, { defaults: false, keys: ["unused"], patterns: [/unused/] }),
  filter: (core) => filter(core, () => true),
  tee: (core) => tee(core),
};
const stacks = fc.array(fc.constantFrom(...Object.keys(WRAPPERS)), { maxLength: 3 });

/** Each way of giving fields. All write the line three times, since a scope's bytes are kept. */
const ROUTES = {
  call: (log, given, write) => write(log, given),
  with: (log, given, write) => write(log.with(given)),
  withLazy: (log, given, write) => write(log.withLazy(given)),
  context: (log, given, write) => withContext(given, () => write(log)),
  toLog: (log, given, write) => write(log, { toLog: () => given }),
  lazy: (log, given, write) =>
    write(
      log,
      lazy(() => given),
    ),
  sugar: (log, given, write) =>
    write(
      log
        .sugar()
        .with(...Object.entries(given).flat())
        .desugar(),
    ),
};

describe.each([jsonEncoder, logfmtEncoder])("wrappers change nothing: %o", (encoderOf) => {
  function loggerFor(config, stack) {
    const wrap = (core) => stack.reduce((inner, name) => WRAPPERS[name](inner), core);
    return captureLogger({
      encoder: encoderOf(config),
      level: "info",
      wrap,
      context: currentContext,
    });
  }
  const thrice = (log, given) => [0, 1, 2].map(() => log.info("m", given));

  test("a line is the plain one, however its fields came", () => {
    const route = fc.constantFrom(...Object.keys(ROUTES));
    fc.assert(
      fc.property(
        fields,
        configs,
        stacks,
        route,
        fc.boolean(),
        (given, config, stack, way, isNested) => {
          const [plain, wrapped] = [loggerFor(config, []), loggerFor(config, stack)];
          const nests = isNested && way !== "context";
          thrice(plain.log, nests ? { inner: given } : given);
          ROUTES[way](nests ? wrapped.log.namespace("inner") : wrapped.log, given, thrice);
          expect(wrapped.faults).toEqual([]);
          expect(
            wrapped.text() === plain.text(),
            `${wrapped.lines[2]}${plain.lines[2]}`.slice(0, 900),
          ).toBe(true);
        },
      ),
    );
  });

  test("scopes stack as they do with no wrapper", () => {
    const step = fc.tuple(fc.constantFrom("with", "withLazy", "namespace"), fields);
    const steps = fc.array(step, { maxLength: 3 });
    fc.assert(
      fc.property(
        steps,
        fields,
        fields,
        configs,
        stacks,
        (chain, ambient, given, config, stack) => {
          const texts = [[], stack].map((wrappers) => {
            const { log, text } = loggerFor(config, wrappers);
            const child = chain.reduce(
              (parent, [how, added]) => parent[how](how === "namespace" ? "a" : added),
              log,
            );
            withContext(ambient, () => thrice(child, given));
            return text();
          });
          expect(texts[1] === texts[0], texts.map((text) => text.slice(0, 450)).join("\n")).toBe(
            true,
          );
        },
      ),
    );
  });

  test("a released entry is the line that it would have been", () => {
    fc.assert(
      fc.property(fields, fields, fields, configs, (bound, ambient, given, config) => {
        const plain = captureLogger({
          encoder: encoderOf(config),
          level: "debug",
          context: currentContext,
        });
        const held = loggerFor(config, ["flightRecorder"]);
        for (const { log } of [plain, held])
          withContext({ ...ambient, requestId: "r" }, () => log.with(bound).debug("m", given));
        withContext({ requestId: "r" }, () => held.log.error("e"));
        expect(
          held.lines[0] === plain.lines[0],
          `${held.lines[0]}${plain.lines[0]}`.slice(0, 900),
        ).toBe(true);
      }),
    );
  });
});

describe("of two values for one key", () => {
  /** Each way of giving a call's fields over a scope's, or one scope's over another's. */
  const LAYERINGS = {
    "call over with": (log, lower, upper) => log.with(lower).info("m", upper),
    "call over live with": (log, lower, upper) =>
      log
        .with({ none: lazy(() => {}) })
        .with(lower)
        .info("m", upper),
    "with over with": (log, lower, upper) => log.with(lower).with(upper).info("m"),
    "call over context": (log, lower, upper) => withContext(lower, () => log.info("m", upper)),
    "context over context": (log, lower, upper) =>
      withContext(lower, () => withContext(upper, () => log.info("m"))),
    "call in a namespace": (log, lower, upper) => log.namespace("n").with(lower).info("m", upper),
    "with in a namespace": (log, lower, upper) =>
      log.namespace("n").with(lower).with(upper).info("m"),
  };
  const withOverContext = (log, lower, upper) =>
    withContext(lower, () => log.with(upper).info("m"));
  const fieldsIn = ({ level, ts, msg, n, ...rest }) => n ?? rest;

  test("the later one that is written stands, in any layering", () => {
    const layering = fc.constantFrom(...Object.values(LAYERINGS));
    const small = fields.map(({ msg, ...rest }) => rest);
    fc.assert(
      fc.property(small, small, stacks, layering, (lower, upper, stack, write) => {
        const { log, records } = captureLogger({
          encoder: jsonEncoder({ limits: { line: 1 << 24 } }),
          level: "info",
          wrap: (core) => stack.reduce((inner, name) => WRAPPERS[name](inner), core),
          context: currentContext,
        });
        log.info("m", lower);
        log.info("m", upper);
        write(log, lower, upper);
        const [earlier, later, both] = records().map(fieldsIn);
        expect(both).toEqual({ ...earlier, ...later });
      }),
    );
  });

  test.each(Object.entries({ ...LAYERINGS, "with over context": withOverContext }))(
    "each core of a tee has the one for its level, redacted: %s",
    (_, write) => {
      const [brief, full] = ["info", "debug"].map((level) => captureLogger({ level }));
      const seen = [];
      const foreign = defineCore({ write: (_, given) => seen.push(toPlain(given)) });
      const core = redact(tee(brief.log.core, full.log.core, foreign));
      const lower = { user: { id: 7, token: "plum" }, password: "plum", step: 1, done: 1 };
      const upper = {
        user: atLevel("debug", "ann"),
        password: atLevel("debug", "pear"),
        step: lazy(() => {}),
        done() {},
      };
      write(new Logger(core, { context: currentContext }), lower, upper);
      const rest = { password: "[Redacted]", step: 1, done: 1 };
      const hidden = { user: { id: 7, token: "[Redacted]" }, ...rest };
      expect([...brief.records(), ...full.records(), ...seen].map(fieldsIn)).toEqual([
        hidden,
        { user: "ann", ...rest },
        hidden,
      ]);
    },
  );

  test("a core that uses JSON.stringify gets the one that stands, and no hidden one", () => {
    const seen = [];
    const keep = (_, given) => seen.push(JSON.stringify(given));
    const { log } = captureLogger({ level: "info", wrap: (core) => filter(core, keep) });
    log.with({ at: new Date(0) }).info("m", { at: atLevel("debug", "noon") });
    log.info("m", { user: lazy(() => atLevel("debug", "ann")) });
    expect(seen).toEqual(['{"at":"1970-01-01T00:00:00.000Z"}', "{}"]);
  });

  test("withLazy reads a live one at the first entry, also over a context", () => {
    const level = new AtomicLevel("debug");
    const { log, records } = captureLogger({ level, context: currentContext });
    const user = { name: "ann" };
    const toLog = vi.fn(() => user);
    const child = log.withLazy({ user: atLevel("debug", { toLog }) });
    expect(toLog).not.toHaveBeenCalled();
    withContext({ user: 7 }, () => {
      for (user.name of ["bob", "cy"]) child.info("m");
      level.set("info");
      child.info("m");
    });
    expect(records().map((record) => record.user)).toEqual([{ name: "bob" }, { name: "bob" }, 7]);
  });

  test("the latest stands after a long run of live ones", () => {
    const { log, records } = captureLogger({ level: "info" });
    let child = log;
    for (let n = 0; n < 500; n++) child = child.with({ n: atLevel("info", n) });
    child.info("m", { n: atLevel("debug", -1) });
    expect(records()[0].n).toBe(499);
  });
});

test("a core beneath redaction sees classes and getters", () => {
  const seen = [];
  const log = new Logger(redact(defineCore({ write: (_, given) => seen.push(given) })));
  log.info("m", { error: new HttpError(404), point: new Point(1) });
  const [{ error, point }] = seen;
  expect([error instanceof HttpError, error.status]).toEqual([true, 404]);
  expect([point instanceof Point, point.hidden]).toEqual([true, 7]);
});

test("a snapshot keeps an item undefined, and shows it to `replace` as it is written", () => {
  const seen = [];
  const copy = snapshot({ list: [undefined] }, { replace: (value) => seen.push(value) && value });
  expect([copy, seen[0]]).toStrictEqual([{ list: [undefined] }, null]);
});

test("a caller that is reused for another place is written as it is now", () => {
  const { log, records } = captureLogger();
  const caller = { file: "/app/src/a.js", line: 1, column: 1, function: "" };
  const entry = { level: 0, time: 0, name: "", message: "m", caller };
  for (const place of [{}, { line: 2 }, { file: "/app/src/b.js" }]) {
    Object.assign(caller, place);
    log.core.check(entry).write(entry, {});
  }
  expect(records().map((record) => record.caller)).toEqual([
    "src/a.js:1",
    "src/a.js:2",
    "src/b.js:2",
  ]);
});

test("a chain of 50,000 children logs", () => {
  const { log, records, faults } = captureLogger();
  let [eager, deferred, library] = [log, log, getLogger()];
  for (let n = 0; n < 50_000; n++) {
    [eager, deferred, library] = [eager.with({ n }), deferred.withLazy({ n }), library.with({ n })];
  }
  const undo = replaceGlobal(log);
  for (const child of [eager, deferred, library]) child.info("m");
  undo();
  expect([records().map(({ n }) => n), faults]).toEqual([[49_999, 49_999, 49_999], []]);
});

test("a toLog that logs its own object twice returns", () => {
  const { log, records } = captureLogger();
  const order = { toLog: () => [log.info("a", order), log.info("b", { order })] && { id: 1 } };
  log.info("placed", order);
  expect(records().at(-1)).toMatchObject({ msg: "placed", id: 1 });
  expect(records().length).toBeLessThan(9);
});

test("a hidden value uses none of an entry's room", () => {
  const encoder = jsonEncoder({ limits: { items: 2, line: 2048 } });
  const { log, records } = captureLogger({
    encoder,
    level: "info",
    wrap: redact,
    context: currentContext,
  });
  const big = "x".repeat(5000);
  const given = { detail: atLevel("debug", big), password: big, after: 1, none: undefined };
  log.info("m", given);
  withContext(given, () => log.info("m"));
  for (const { level, ts, msg, ...rest } of records())
    expect(rest).toEqual({ password: "[Redacted]", after: 1 });
});

test("a hidden value takes no share of a line that overflows", () => {
  const { log, records } = captureLogger({
    encoder: jsonEncoder({ limits: { line: 4096 } }),
    level: "info",
  });
  const big = "x".repeat(5000);
  log.info("m", { big });
  log.info("m", { big, detail: atLevel("debug", big), none: undefined });
  const [alone, beside] = records();
  expect(beside).toEqual(alone);
});

test("a line counts every byte that it cuts from a reflected Buffer", () => {
  const { log, records } = captureLogger({ encoder: jsonEncoder({ limits: { items: 2 } }) });
  log.info("m", { bytes: reflect(Buffer.alloc(9)) });
  expect(records()[0].bytes.data).toEqual([0, 0, "[Truncated: 7 more items]"]);
});

test("the keys of a verbose error give way to those of the context and of the call", () => {
  const encoder = jsonEncoder({ errorEncoder: "verbose" });
  const { log, records } = captureLogger({ encoder, context: currentContext });
  const error = new Error("e");
  withContext({ error }, () => log.info("m", { errorVerbose: 1 }));
  withContext({ errorVerbose: 1 }, () => log.info("m", { error }));
  const expected = { errorVerbose: 1, errorVerbose_: error.stack };
  expect(records()).toMatchObject([expected, expected]);
});

test("a bound error's live parts stay live in a format with an error form of its own", () => {
  const level = new AtomicLevel("info");
  const { log, records } = captureLogger({ encoder: jsonEncoder({ format: "ecs" }), level });
  const child = log.with({
    failure: Object.assign(new Error("e"), { sql: atLevel("debug", "q") }),
  });
  child.info("m");
  level.set("debug");
  child.info("m");
  expect(records().map(({ failure }) => failure.sql)).toEqual([undefined, "q"]);
});

test("an undefined binding hides no context, and a later error replaces all of an earlier one", () => {
  const encoder = jsonEncoder({ format: "zap" });
  const { log, records } = captureLogger({ encoder, context: currentContext });
  const child = log.with({ user: undefined, error: new Error("a", { cause: new Error("b") }) });
  withContext(new Map([["user", 7]]), () => child.error("m", new Error("c")));
  expect(records()[0]).toMatchObject({ user: 7, error: "c" });
  expect(records()[0]).not.toHaveProperty("errorCauses");
});

test.each(Object.keys(ROUTES).filter((way) => way !== "sugar"))(
  "a symbol key arrives by %s",
  (way) => {
    const route = Symbol("route");
    const seen = [];
    const core = redact(
      swappableCore(defineCore({ write: (_, given) => seen.push(given[route]) })),
    );
    const log = new Logger(core, { context: currentContext });
    const given = Object.defineProperty({ a: 1 }, route, { value: "own" });
    withContext({ [route]: "outer" }, () =>
      ROUTES[way](log, given, (child, more) => child.info("m", more)),
    );
    expect(seen).toEqual(["own"]);
  },
);

test("a limiter's summary and a fault's own line obey redaction", async () => {
  const wrap = (core) => redact(rateLimit(core, { perSecond: 1 }), { keys: ["dropped"] });
  const { log, records } = captureLogger({ wrap });
  for (let count = 0; count < 3; count++) log.info("m");
  await log.flush();
  expect(records()[1].dropped).toBe("[Redacted]");

  const { stderr } = await runScript(`import { createLogger } from "teelog";
    const sink = { write() { throw new Error("cannot reach redis://app:plum@cache"); } };
    createLogger({ redact: true, outputPaths: [sink] }).info("m");`);
  expect(stderr).toBe("teelog: cannot reach redis://app:[Redacted]@cache\n");
});

describe("the flight recorder", () => {
  const recording = (level = "info") => captureLogger({ level, wrap: flightRecorder });

  test("holds a bound lazy value as it was at the call", () => {
    const { log, records } = recording();
    let step = "load";
    const child = log.with({ step: lazy(() => step) });
    child.debug("started");
    step = "charge";
    child.error("failed");
    expect(records().map((record) => record.step)).toEqual(["load", "charge"]);
  });

  test("lets a facade's own level through, and keeps nothing of a silenced logger", () => {
    const { log, records } = recording("info:noisy=silent");
    pinoFacade(log).child({}, { level: "debug" }).debug("wanted");
    expect(records().map(({ msg }) => msg)).toEqual(["wanted"]);
    expect([log.enabled("debug"), log.named("noisy").enabled("debug")]).toEqual([true, false]);
  });

  test("keeps nothing alive of the caller's", async () => {
    const source = `import { flightRecorder, defineCore, Logger } from "teelog";
      const log = new Logger(flightRecorder(defineCore({ write() {} })));
      const refs = [];
      (() => {
        class Body { text = "x"; get size() { return 1; } }
        const [bound, given] = [new Body(), new Body()];
        refs.push(new WeakRef(bound), new WeakRef(given));
        log.with({ bound }).debug("m", { given });
      })();
      await new Promise((resume) => setTimeout(resume));
      gc();
      console.log(refs.map((ref) => !!ref.deref()).join(), log.enabled("debug"));`;
    expect((await runScript(source, { flags: ["--expose-gc"] })).stdout).toBe("false,false true\n");
  });
});
