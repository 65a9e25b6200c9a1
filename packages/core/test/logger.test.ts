import { createCore, defineCore, Level, Logger, lazy, nopCore, tee } from "@teelog/core";
import { jsonEncoder } from "@teelog/encoder-json";
import { captureCore, captureLogger, runScript } from "@teelog/tooling/test-kit";
import { afterEach, describe, expect, test, vi } from "vitest";

const bare = (options) =>
  captureLogger({ encoder: jsonEncoder({ timeKey: "", errorEncoder: "message" }), ...options });

afterEach(() => vi.useRealTimers());

test("each method writes at its level, from the threshold up", () => {
  const { log, records } = bare({ level: "debug" });
  for (const method of ["trace", "debug", "info", "warn", "error", "dpanic"]) log[method]("m");
  log.log("fatal", "m");
  log.log(Level.Panic, "m");
  expect(
    records()
      .map((line) => line.level)
      .join(),
  ).toBe("debug,info,warn,error,dpanic,fatal,panic");
  expect([log.enabled("trace"), log.enabled(Level.Debug)]).toEqual([false, true]);
});

describe("arguments", () => {
  const error = new Error("boom");
  class User {
    password = "hunter2";
    toLog = () => ({ id: 1 });
  }
  test.each([
    [[error], { msg: "boom", error: "boom" }],
    [["m", error], { msg: "m", error: "boom" }],
    [[error, { a: 1 }], { msg: "boom", error: "boom", a: 1 }],
    [[{ a: 1 }, "m"], { msg: "m", a: 1 }],
    [[error, "m"], { msg: "m", error: "boom" }],
    [[{ a: 1 }], { msg: "", a: 1 }],
    [["m", { a: 1 }, { a: 2 }, error, 3], { msg: "m", a: 1, error: "boom", args: [{ a: 2 }, 3] }],
    [["m", { args: 1 }, 2], { msg: "m", args: 1, args_: [2] }],
    [["m", "text"], { msg: "m", args: ["text"] }],
    [["m", [1]], { msg: "m", args: [[1]] }],
    [["m", new Map([["a", 1]])], { msg: "m", a: 1 }],
    [["m", new User()], { msg: "m", id: 1 }],
    [["m", { password: "p", toJSON: () => ({ id: 1 }) }], { msg: "m", id: 1 }],
    [["m", null], { msg: "m" }],
    [[42], { msg: "42" }],
    [[], { msg: "" }],
  ])("%j are all written", (args, expected) => {
    const { log, records } = bare();
    log.info(...args);
    expect(records()).toEqual([{ level: "info", ...expected }]);
  });

  test("fields that cannot be read leave a marker", () => {
    const { log, lines } = bare();
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const unlistable = new Proxy({}, { ownKeys: () => [1] });
    for (const fields of [proxy, unlistable]) log.with(fields).info("m", fields);
    expect(lines).toEqual([expect.stringContaining("[Threw"), expect.stringContaining("[Threw")]);
  });
});

describe("children", () => {
  test("names join with dots, and parents stay as they were", () => {
    const { log, records } = bare({ name: "api", fields: { a: 1 } });
    const child = log.named("db").named("").with({ b: 2 });
    child.info("m");
    log.info("m");
    expect(child.name).toBe("api.db");
    expect(records()).toEqual([
      { level: "info", logger: "api.db", msg: "m", a: 1, b: 2 },
      { level: "info", logger: "api", msg: "m", a: 1 },
    ]);
  });

  test("with shows an object as it was; withLazy as it is at the first entry", () => {
    const { log, records } = bare({ level: "info" });
    const user = { n: 1 };
    const children = [
      log.with({ user }),
      log.with({ user, live: lazy(() => 0) }),
      log.withLazy({ user }),
    ];
    children[2].debug("off");
    for (user.n = 2; user.n < 4; user.n++) for (const child of children) child.info("m");
    expect(records().map((line) => line.user.n)).toEqual([1, 1, 2, 1, 1, 2]);
  });

  test("namespace nests later fields, and leaves context and symbols on top", () => {
    const route = Symbol("route");
    const seen = [];
    const spy = defineCore({ write: (_, fields) => seen.push(fields[route]) });
    const { log, lines } = bare({
      context: () => ({ trace: "t" }),
      wrap: (core) => tee(core, spy),
    });
    const table = { name: "t" };
    const db = log
      .with({ a: 1 })
      .namespace("db")
      .with({ table, [route]: "r" });
    table.name = "changed";
    db.namespace("q").info("m", { rows: 2 });
    expect(lines).toEqual([
      '{"level":"info","msg":"m","a":1,"trace":"t","db":{"table":{"name":"t"},"q":{"rows":2}}}\n',
    ]);
    expect(seen).toEqual(["r"]);
  });

  test("withOptions changes a child alone, and wrapCore keeps context", () => {
    const other = captureCore();
    const { log, records } = captureLogger({ fields: { a: 1 } });
    const options = { clock: () => 0, name: "n", wrapCore: (core) => tee(core, other.core) };
    log.withOptions(options).info("m");
    log.info("m");
    expect(records().map(({ ts, a }) => [ts.slice(0, 4), a])).toEqual([
      ["1970", 1],
      ["2026", 1],
    ]);
    expect(other.records()).toMatchObject([{ logger: "n" }]);
  });
});

describe("context functions", () => {
  test("rank below with, which ranks below the call", () => {
    const context = [() => ({ a: "context", b: "context", c: "context" }), () => undefined];
    const { log, records } = bare({ context });
    let child = log.with({ b: "with", c: "with" });
    for (let i = 0; i < 100; i++) child = child.with({ i });
    child.info("m", { c: "call" });
    expect(records()).toMatchObject([{ a: "context", b: "with", c: "call" }]);
  });

  test("run only for written entries, and a throwing one costs only its fields", () => {
    const source = vi.fn(() => ({ a: 1 }));
    const { log, records, faults } = bare({ level: "info", context: () => JSON.parse("{") });
    const child = log.withOptions({ context: source });
    child.debug("off");
    child.info("m");
    expect(source).toHaveBeenCalledTimes(1);
    expect(records()).toMatchObject([{ a: 1 }]);
    expect(faults[0].message).toContain("a context function threw");
  });
});

test("lazy runs once for an entry across a tee, anew for each entry, and never when off", () => {
  const other = captureCore({ level: "info" });
  const { log, records } = bare({ level: "info", wrap: (core) => tee(core, other.core) });
  let calls = 0;
  const child = log.with({ deep: { n: lazy(() => ++calls) } });
  for (const method of ["debug", "info", "info"]) child[method]("m");
  for (const lines of [records(), other.records()]) {
    expect(lines.map((line) => line.deep.n)).toEqual([1, 2]);
  }
});

test("check gives a writer only for a wanted entry", () => {
  const { log, records } = bare({ level: "info" });
  expect(log.check("debug", "off")).toBeUndefined();
  log.check(Level.Warn, "m").write({ a: 1 });
  expect(records()).toEqual([{ level: "warn", msg: "m", a: 1 }]);
});

describe("logging while logging", () => {
  test("a getter or toLog that logs gives two whole lines", () => {
    const { log, records } = bare();
    const noisy = {
      get a() {
        log.with({ x: 1 }).info("getter", { y: [2] });
        return { toLog: () => log.info("toLog") ?? 1 };
      },
    };
    log.with({ noisy }).info("outer", { noisy: 0, again: noisy, last: 1 });
    expect(
      records()
        .map((line) => line.msg)
        .join(),
    ).toBe("getter,toLog,getter,toLog,outer");
    expect(records().at(-1)).toMatchObject({ noisy: 0, again: { a: 1 }, last: 1 });
  });

  test("a value that logs itself is stopped and reported", () => {
    const { log, records, faults } = bare();
    const value = { toLog: () => log.info("again", { value }) };
    log.info("start", { value });
    expect(records().at(-1).msg).toBe("start");
    expect(faults[0].message).toContain("without end");
  });

  test("a nearly exhausted call stack never yields a broken line", () => {
    const { log, records } = bare({ onError() {} });
    let attempts = 0;
    const descend = () => {
      try {
        descend();
      } catch (overflow) {
        if (attempts++ > 400) return;
        log.info("m", { a: { at: new Date(0), set: new Set([[1]]) }, b: /x/ });
        throw overflow;
      }
    };
    descend();
    expect(records().at(-1)).toMatchObject({ a: { set: [[1]] }, b: "/x/" });
  });
});

describe("faults", () => {
  const boom = () => {
    throw new Error("boom");
  };

  test.each(["enabled", "with", "check", "flush", "close"])(
    "in a core's %s are reported",
    async (name) => {
      const faults = [];
      const core = { ...nopCore, enabled: () => true, with: () => core, [name]: boom };
      const log = new Logger(core, { onError: (error) => faults.push(error.message) });
      log.with({ a: 1 }).info("m");
      await log.flush();
      await log.close();
      expect(faults).toEqual(["boom"]);
    },
  );

  test.each([boom, async () => boom()])("in a sink's write are reported", async (write) => {
    const onError = vi.fn();
    new Logger(createCore({ encoder: jsonEncoder(), sink: { write } }), { onError }).info("m");
    await vi.waitFor(() => expect(onError).toHaveBeenCalledWith(new Error("boom")));
  });

  test("a bad level in a call is reported, and the entry written", () => {
    const { log, records, faults } = bare();
    log.log("loud", "m");
    expect(records()).toEqual([{ level: "error", msg: "m" }]);
    expect(faults[0].message).toContain('unknown level "loud"');
  });

  test("go to standard error by default, escaped and rate-limited", async () => {
    const { code, stderr } = await runScript(`
      import { Logger, defineCore } from "@teelog/core";
      const core = defineCore({ write() { throw new Error("bad\\nline"); } });
      const log = new Logger(core);
      const { info } = log;
      info("detached");
      const looping = new Logger(core, { onError: () => looping.error("it failed") });
      looping.info("m");
      for (let i = 0; i < 1000; i++) log.info("m");
    `);
    const lines = stderr.trimEnd().split("\n");
    expect(code).toBe(0);
    expect(lines).toHaveLength(10);
    expect(lines[0]).toContain("an entry was lost");
    expect(lines[1]).toBe("teelog: bad\\nline");
    expect(lines[9]).toContain("more faults are only counted");
  });
});

describe("flush and close", () => {
  test("reach the core before they return, also by asyncDispose", async () => {
    const calls = [];
    const core = { ...nopCore, flush: () => calls.push("flush"), close: () => calls.push("close") };
    const log = new Logger(core);
    const pending = [log.flush(), log[Symbol.asyncDispose]()];
    expect(calls).toEqual(["flush", "close"]);
    await Promise.all(pending);
  });

  test("settle when a core rejects or never answers", async () => {
    vi.useFakeTimers();
    const faults = [];
    const core = {
      ...nopCore,
      flush: () => new Promise(() => {}),
      close: () => Promise.reject(new Error("refused")),
    };
    const log = new Logger(core, { onError: (error) => faults.push(error.message) });
    await Promise.all([log.close(), log.flush(), vi.runAllTimersAsync()]);
    expect(faults).toEqual(["refused", "flush did not finish in 10000 ms"]);
  });
});

test.each([
  [() => new Logger(), "A core must be"],
  [() => new Logger(new Logger(nopCore)), "A core must be"],
  [() => new Logger(nopCore, { level: "debug" }), 'unknown option "level"'],
  [() => new Logger(nopCore, { onFatal: "die" }), 'onFatal must be "exit"'],
  [() => new Logger(nopCore, { callerSkip: -1 }), "callerSkip must be"],
  [() => new Logger(nopCore, { context: {} }), "context must be a function"],
  [() => new Logger(nopCore, { stackLevel: "loud" }), 'unknown level "loud"'],
  [() => new Logger(nopCore).withOptions({ wrapCore() {} }), "A core must be"],
  [() => createCore({ encoder: jsonEncoder, sink: { write() {} } }), "such as jsonEncoder()"],
  [() => createCore({ encoder: jsonEncoder() }), "sink must be a Sink"],
])("bad set-up throws: %#", (build, message) => {
  expect(build).toThrow(message);
});
