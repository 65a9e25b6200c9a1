import { setImmediate } from "node:timers/promises";
import { currentContext, withContext } from "@teelog/context";
import { lazy, nopCore, tee } from "@teelog/core";
import { flightRecorder, rateLimit, sample } from "@teelog/sampler";
import { manualClock } from "@teelog/testing";
import { captureCore, captureLogger, runScript } from "@teelog/tooling/test-kit";
import { describe, expect, test } from "vitest";

const messagesOf = ({ records }) => records().map((line) => line.msg);

function recorded(options = {}, { beneath = (core) => core, ...loggerOptions } = {}) {
  const clock = manualClock();
  const wrap = (core) => flightRecorder(beneath(core), options);
  const captured = captureLogger({ level: "info", wrap, clock, ...loggerOptions });
  return { ...captured, clock, messages: () => messagesOf(captured) };
}

test("an error is preceded by the debug lines before it, as they were", () => {
  const { log, clock, records, messages } = recorded();
  const state = { step: 1 };
  log.trace("too fine");
  log
    .named("db")
    .with({ shard: 3 })
    .debug("kept", { state, step: lazy(() => state.step) });
  state.step = 2;
  clock.advance(5);
  log.info("passed");
  expect(messages()).toEqual(["passed"]);
  log.error("failed");
  log.error("failed again");
  expect(messages()).toEqual(["passed", "kept", "failed", "failed again"]);
  expect(records()[1]).toEqual({
    level: "debug",
    ts: "1970-01-01T00:00:00.000Z",
    logger: "db",
    msg: "kept",
    shard: 3,
    state: { step: 1 },
    step: 1,
  });
});

test("keeps the last 100 by default, and takes a level, a trigger and a size", () => {
  const usual = recorded();
  for (let n = 0; n < 150; n++) usual.log.debug(`${n}`);
  usual.log.error("e");
  expect([usual.lines.length, usual.messages()[0]]).toEqual([101, "50"]);

  const { log, messages } = recorded({ level: "trace", trigger: "warn", size: 2 });
  for (const message of "abc") log.trace(message);
  log.warn("w");
  expect(messages()).toEqual(["b", "c", "w"]);
});

describe("released entries", () => {
  test.each([
    ["info", ["d", "e"]],
    ["warn", ["d", "e"]],
    ["debug", ["d", "e"]],
    ["info:db=error", ["e"]],
  ])("beside a core at %s do not reach one for errors", (level, expected) => {
    const errors = captureCore({ level: "error" });
    const { log, messages } = recorded({}, { level, beneath: (core) => tee(core, errors.core) });
    log.named("db").debug("d");
    log.named("db").error("e");
    expect([messages(), messagesOf(errors)]).toEqual([expected, ["e"]]);
  });

  test("reach a core for errors that has no sibling", () => {
    const { log, messages } = recorded({}, { level: "error" });
    log.info("i");
    log.error("e");
    expect(messages()).toEqual(["i", "e"]);
  });

  test("count against a limiter beneath, but never crowd out the error", () => {
    const { log, messages } = recorded(
      {},
      { beneath: (core) => rateLimit(core, { perSecond: 3 }) },
    );
    for (const message of "abcd") log.debug(message);
    log.error("error");
    expect(messages()).toEqual(["a", "b", "error"]);
  });

  test("wait for an error that a sampler beneath lets through", () => {
    const beneath = (core) => sample(core, { initial: 1, thereafter: 0 });
    const { log, messages } = recorded({}, { beneath });
    log.error("same");
    log.info("i");
    log.info("i");
    log.debug("d");
    log.error("same");
    log.error("other");
    expect(messages()).toEqual(["same", "i", "d", "other"]);
  });

  test("that fail are reported, and the rest are written", () => {
    const write = (core) => (entry, fields) =>
      entry.message === "bad" ? JSON.parse("{") : core.write(entry, fields);
    const beneath = (core) => ({
      ...nopCore,
      enabled: (level, name) => core.enabled(level, name),
      check: (entry) => ({ write: write(core.check(entry)) }),
    });
    const { log, messages, faults } = recorded({}, { beneath });
    log.debug("bad");
    log.debug("good");
    log.error("e");
    expect([messages(), faults.length]).toEqual([["good", "e"], 1]);
  });
});

describe("each request has its own ring", () => {
  test.each([
    ["a key in context", {}, (log, id, run) => withContext({ requestId: id }, () => run(log))],
    ["a key of with", { key: "job" }, (log, id, run) => run(log.with({ job: id }))],
    ["a scope", {}, (log, _, run) => withContext({}, () => run(log))],
  ])("by %s", async (_, options, enter) => {
    const { log, messages } = recorded(options, { context: currentContext });
    log.debug("of no request");
    const request = (id) =>
      enter(log, id, async (log) => {
        log.debug(`${id} first`);
        await setImmediate();
        withContext({ step: 2 }, () => log.debug(`${id} second`));
        await setImmediate();
        if (id === 500) log.error("failed");
      });
    await Promise.all(Array.from({ length: 1000 }, (_, id) => request(id)));
    expect(messages()).toEqual(["500 first", "500 second", "failed"]);
  });

  test("by a key of the call, and entries of no request share one", () => {
    const { log, messages } = recorded();
    log.debug("a", { requestId: 1 });
    log.debug("none");
    log.error("e");
    log.error("e", { requestId: "1" });
    expect(messages()).toEqual(["none", "e", "a", "e"]);
  });
});

describe("memory", () => {
  test.each([
    [{}, "info", "request completed"],
    [{ until: (entry) => entry.message === "done" }, "debug", "done"],
  ])("a request is forgotten at its last entry: %#", (options, level, last) => {
    const { log, messages } = recorded(options);
    const request = log.with({ requestId: 1 });
    request.debug("forgotten");
    request[level](last);
    request.error("e");
    expect(messages()).not.toContain("forgotten");
  });

  test("a last entry that is an error releases first", () => {
    const { log, messages } = recorded();
    log.debug("d");
    log.error("request completed");
    expect(messages()).toEqual(["d", "request completed"]);
  });

  test("a request is forgotten after five idle minutes", () => {
    const { log, clock, messages } = recorded();
    log.debug("idle", { requestId: 1 });
    log.debug("busy", { requestId: 2 });
    clock.advance(200_000);
    log.debug("busy", { requestId: 2 });
    clock.advance(200_000);
    for (const requestId of [1, 2]) log.error("e", { requestId });
    expect(messages()).toEqual(["e", "busy", "busy", "e"]);
  });

  test.each([
    [40_000, ""],
    [200, "x".repeat(100_000)],
  ])("of %d requests, the longest idle make room", (count, text) => {
    const { log, messages } = recorded();
    for (let requestId = 0; requestId < count; requestId++) {
      log.debug(`${requestId}`, { requestId, text });
    }
    for (const requestId of [0, count - 1]) log.error("e", { requestId });
    expect(messages()).toEqual(["e", `${count - 1}`, "e"]);
  });

  test("what a finished scope recorded can be collected", async () => {
    const source = `
      import { setTimeout } from "node:timers/promises";
      import { withContext } from "@teelog/context";
      import { defineCore, Logger } from "@teelog/core";
      import { flightRecorder } from "@teelog/sampler";
      const log = new Logger(flightRecorder(defineCore({ write() {} })));
      const held = withContext({}, () => {
        const routed = {};
        log.debug("d", { [Symbol()]: routed });
        return new WeakRef(routed);
      });
      do {
        await setTimeout(1);
        gc();
      } while (held.deref());
      console.log("collected", log.enabled("debug"));
    `;
    expect((await runScript(source, { flags: ["--expose-gc"] })).stdout).toBe("collected true\n");
  });
});

test.each([
  [{ max: 1 }, 'unknown option "max"'],
  [{ size: 0 }, "size must be"],
  [{ key: 1 }, "key must be"],
  [{ trigger: "loud" }, "loud"],
  [{ until: "done" }, "until must be"],
])("%j throws", (options, message) => {
  expect(() => flightRecorder(nopCore, options)).toThrow(message);
});
