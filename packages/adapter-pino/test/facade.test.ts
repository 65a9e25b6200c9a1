import { pinoFacade } from "@teelog/adapter-pino";
import { AtomicLevel, createCore, hooks, Logger, tee, transform } from "@teelog/core";
import { jsonEncoder } from "@teelog/encoder-json";
import { captureCore, captureLogger, runScript } from "@teelog/tooling/test-kit";
import { describe, expect, test } from "vitest";

function setUp(loggerOptions, options) {
  const encoder = jsonEncoder({ timeKey: "", levelKey: "", errorEncoder: "message" });
  const captured = captureLogger({ encoder, level: "info", ...loggerOptions });
  return { ...captured, facade: pinoFacade(captured.log, options) };
}

describe("arguments that pino drops or mangles", () => {
  const error = new Error("boom");
  class User {
    password = "hunter2";
    toLog() {
      return { id: 1 };
    }
  }
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();

  test.each([
    ["an Error last", ["m", error], { msg: "m", err: "boom" }],
    ["an Error as the message", [{ a: 1 }, error], { msg: "boom", a: 1, err: "boom" }],
    ["left-overs", ["m %d", 1, { a: 2 }], { msg: "m 1", args: [{ a: 2 }] }],
    ["a second Error", [error, "m", new Error("two")], { msg: "m", err: "boom", args: ["two"] }],
    ["two messages", [{ msg: "inner" }, "m"], { msg: "m", "fields.msg": "inner" }],
    ["a number", [42], { msg: "42" }],
    ["an array", [[1], "m"], { msg: "m", args: [[1]] }],
    ["a Map", [new Map([["a", 1]]), "m", 2], { msg: "m", a: 1, args: [2] }],
    ["toLog as fields", [new User(), "m", 2], { msg: "m", id: 1, args: [2] }],
    ["toLog in a format", ["%o", new User()], { msg: '{"id":1}' }],
    ["no toString", ["%s %d", Object.create(null), Symbol("s")], { msg: '{} "Symbol(s)"' }],
    ["a revoked Proxy", [proxy, "m"], { msg: "m", args: [expect.stringContaining("[Threw")] }],
  ])("%s", (_, args, expected) => {
    const { facade, records } = setUp();
    facade.info(...args);
    expect(records()).toEqual([expected]);
  });
});

test("a serializer that throws leaves a marker, never the value", () => {
  const { facade, records } = setUp({}, { serializers: { user: (user) => user.a.b } });
  const fields = { user: { password: "hunter2" }, other: 1 };
  facade.info(fields, "m");
  facade.child(fields).info("m");
  const expected = { msg: "m", user: expect.stringContaining("[Threw"), other: 1 };
  expect(records()).toEqual([expected, expected]);
});

test("a disabled call runs no serializer", () => {
  let calls = 0;
  const { facade } = setUp({}, { serializers: { a: () => calls++ } });
  facade.debug({ a: 1 });
  facade.info({ a: 1 });
  expect(calls).toBe(1);
});

test("symbol keys reach cores, from calls and bindings", () => {
  const [first, second] = [Symbol("first"), Symbol("second")];
  const seen = [];
  const wrap = (core) => hooks(core, (_entry, fields) => seen.push(fields[first], fields[second]));
  setUp({ wrap })
    .facade.child({ [first]: 1 })
    .info({ [second]: 2 });
  expect(seen).toEqual([1, 2]);
});

describe("levels", () => {
  test("with none set, the facade follows the logger's, by name", () => {
    const level = new AtomicLevel("warn:db=debug");
    const { log, facade } = setUp({ level });
    expect([facade.level, pinoFacade(log.named("db")).level]).toEqual(["warn", "debug"]);
    level.set("silent");
    expect(facade.level).toBe("silent");
  });

  test("a lowered entry keeps its level, and skips a stricter sibling", () => {
    const [main, errors] = [captureCore({ level: "info" }), captureCore({ level: "error" })];
    const wrapped = transform(main.core, () => undefined);
    const log = new Logger(tee(errors.core, wrapped));
    const child = pinoFacade(log).child({ a: 1 }, { level: "debug" });
    child.trace("t");
    child.debug("d");
    child.error("e");
    log.debug("not lowered");
    expect(main.records()).toMatchObject([
      { level: "debug", msg: "d", a: 1 },
      { level: "error", msg: "e" },
    ]);
    expect(errors.records()).toMatchObject([{ msg: "e" }]);
  });

  test.each([
    ["", "warn"],
    [0, "info"],
    [20, "debug"],
  ])("the option %j gives %s", (level, name) => {
    expect(setUp({ level: "warn" }, { level }).facade.level).toBe(name);
  });

  test("a core that is silent stays so", () => {
    const { facade, lines } = setUp({ level: "silent" }, { level: "debug" });
    facade.fatal("m");
    expect([lines, facade.isLevelEnabled("fatal")]).toEqual([[], false]);
  });
});

test("the caller is the user's line, at any level and in any child", () => {
  const { facade, records } = setUp({ caller: true });
  facade.info("m");
  facade.fatal(new Error("m"));
  facade.child({}).child({}, { level: "trace" }).trace({}, "m");
  const callers = records().map((line) => line.caller);
  expect(callers).toEqual(Array(3).fill(expect.stringContaining("facade.test.ts:")));
});

test("fatal flushes and returns, and flush calls back", async () => {
  const events = [];
  const sink = { write: () => void events.push("write"), flush: () => void events.push("flush") };
  const facade = pinoFacade(new Logger(createCore({ encoder: jsonEncoder(), sink })));
  facade.fatal("m");
  expect(events).toEqual(["write", "flush"]);
  expect(await new Promise((resolve) => facade.flush(resolve))).toBeUndefined();
  expect(events).toEqual(["write", "flush", "flush"]);
});

test("a method passed as a callback is reported, and does not throw", async () => {
  const result = await runScript(`
    import { pinoFacade } from "@teelog/adapter-pino";
    import { Logger, nopCore } from "@teelog/core";
    await Promise.reject(new Error("boom")).catch(pinoFacade(new Logger(nopCore)).error);`);
  expect(result).toMatchObject({ code: 0, stderr: expect.stringContaining("as a callback") });
});

test("bad configuration throws", () => {
  const { log, facade } = setUp();
  expect(() => pinoFacade(log.core)).toThrow("must be a Logger");
  expect(() => pinoFacade(log, { transport: {} })).toThrow('unknown option "transport"');
  expect(() => facade.child({}, { level: "loud" })).toThrow('unknown level "loud"');
  expect(() => facade.child({}, { redact: ["a"] })).toThrow("redact()");
  expect(() => facade.child({}, { serializers: { a: 1 } })).toThrow("must be a function");
  expect(() => Object.assign(facade, { level: "loud" })).toThrow('unknown level "loud"');
});
