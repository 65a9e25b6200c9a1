import { atLevel, duration, Level, Logger, lazy } from "@teelog/core";
import { jsonEncoder } from "@teelog/encoder-json";
import { manualClock, observer, testLogger } from "@teelog/testing";
import { runScript } from "@teelog/tooling/test-kit";
import { describe, expect, test, vi } from "vitest";

const messages = (logs) => logs.all().map((entry) => entry.message);

describe("observer", () => {
  test("keeps each entry with its fields merged, as they were", () => {
    const { core, logs } = observer("info");
    const log = new Logger(core, { clock: () => 5, context: () => ({ a: 0, ambient: 1 }) });
    const [user, error] = [{ name: "before" }, new RangeError("e")];
    const child = log.named("db").with({ a: 1, n: lazy(() => 2), sql: atLevel("debug", "select") });
    child.debug("too fine");
    child.warn("m", { user, error });
    user.name = "after";
    const fields = { a: 1, n: 2, ambient: 1, user: { name: "before" }, error };
    expect(logs.all()).toStrictEqual([
      { level: Level.Warn, time: 5, name: "db", message: "m", fields },
    ]);
  });

  test("filters chain, and are live", () => {
    const { core, logs } = observer();
    const log = new Logger(core);
    const warnings = logs.filterLevel("warn");
    log.trace("one", { user: { id: 1, name: "a" } });
    log.named("db").warn("two", { took: duration(5) });
    log.named("db.pool").warn("three", { took: duration(6) });
    log.error("four", { user: null });
    expect([logs.length, warnings.length, [...warnings].length]).toEqual([4, 2, 2]);
    expect(messages(logs.filterMessage("t"))).toEqual([]);
    expect(messages(logs.filterMessage(/^t/g))).toEqual(["two", "three"]);
    expect(messages(warnings.filterName("db"))).toEqual(["two"]);
    expect(messages(logs.filterName(/^db/).filterField("took", duration(6)))).toEqual(["three"]);
    expect(messages(logs.filterField("user"))).toEqual(["one", "four"]);
    expect(messages(logs.filterField("user", { name: "a", id: 1 }))).toEqual(["one"]);
    expect(messages(logs.filterField("user", { id: 1 }))).toEqual([]);
    expect(messages(logs.filter((entry) => entry.level > Level.Warn))).toEqual(["four"]);
    expect(() => logs.filterLevel("loud")).toThrow("unknown level");
  });

  test("takeAll removes what its view shows", () => {
    const { core, logs } = observer();
    const log = new Logger(core);
    log.info("a");
    log.warn("b");
    expect(logs.filterLevel("warn").takeAll()).toMatchObject([{ message: "b" }]);
    expect(logs.takeAll()).toMatchObject([{ message: "a" }]);
    expect(logs.length).toBe(0);
  });
});

test("a manual clock moves only when told to", () => {
  const clock = manualClock("2026-01-01T00:00:00Z");
  const start = clock();
  clock.advance(1.5);
  expect([start, clock()]).toEqual([Date.UTC(2026, 0), start + 1.5]);
  clock.set(new Date(7));
  expect(clock()).toBe(7);
  expect(() => clock.set("soon")).toThrow("is no time");
  expect(() => clock.advance("1s")).toThrow("milliseconds");
});

describe("testLogger", () => {
  test("prints from debug, one call an entry", () => {
    const lines = [];
    const log = testLogger((line) => lines.push(line), { name: "db" });
    log.trace("too fine");
    log.debug("a\nb");
    log.with({ a: 1n }).info("m", { b: [1] });
    expect(lines).toEqual(["DEBUG db a\\nb", 'INFO db m {"a":"1","b":[1]}']);
  });

  test("takes a level and an encoder, and its fatal throws", () => {
    const output = { log: vi.fn() };
    const log = testLogger(output, { level: "error", encoder: jsonEncoder({ timeKey: "" }) });
    log.warn("too fine");
    expect(() => log.fatal("end")).toThrow("end");
    expect(output.log.mock.calls).toEqual([['{"level":"fatal","msg":"end"}']]);
    expect(() => testLogger({})).toThrow("a test's context");
  });

  test("annotates a Vitest test", async (context) => {
    testLogger(context).info("noted");
    await vi.waitFor(() =>
      expect(context.task.annotations).toMatchObject([{ message: "INFO noted" }]),
    );
  });

  test("writes diagnostics under node:test, where the checks work too", async () => {
    const source = `
      import { test } from "node:test";
      import { checkSink, testLogger } from "@teelog/testing";
      test("logs", (t) => testLogger(t).info("noted", { a: 1 }));
      test("broken", () => checkSink(() => ({ sink: { write() {} }, read: () => "" })));
    `;
    const { code, stdout } = await runScript(source, { flags: ["--test-reporter=tap"] });
    expect(code).toBe(1);
    expect(stdout).toMatch(/ok 1 - logs.*# INFO noted \{"a":1\}.*not ok 2.*close delivers/s);
  });
});
