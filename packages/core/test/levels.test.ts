import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { AtomicLevel, Level, levelEnabler, levelName, parseLevel } from "@teelog/core";
import { captureLogger, writeScript } from "@teelog/tooling/test-kit";
import fc from "fast-check";
import { expect, test } from "vitest";

const levelsOf = (level, ...names) => names.map((name) => levelName(level.get(name))).join();

test("names and numbers convert both ways", () => {
  expect(Object.values(Level)).toEqual([-2, -1, 0, 1, 2, 3, 4, 5]);
  for (const [name, level] of Object.entries(Level)) {
    expect(levelName(level)).toBe(name.toLowerCase());
    expect([` ${name} `, level, `${level}`].map(parseLevel)).toEqual([level, level, level]);
  }
  expect(["WARNING", "critical", "notice", "silent", "off"].map(parseLevel)).toEqual([
    1,
    2,
    0,
    Infinity,
    Infinity,
  ]);
});

test.each(["", "loud", "constructor", 30, 0.5, Number.NaN, null])("%s is no level", (level) => {
  expect(() => parseLevel(level)).toThrow("use one of trace, debug");
});

test("a level option takes a name, number, spec, AtomicLevel or function", () => {
  const options = ["warn", 1, "info:db=warn", new AtomicLevel("warn"), (level) => level > 0];
  for (const enabled of options.map(levelEnabler)) {
    expect([enabled(Level.Info, "db"), enabled(Level.Warn, "db")]).toEqual([false, true]);
  }
  expect(levelEnabler("silent")(Level.Fatal, "")).toBe(false);
});

test("the longest dotted prefix wins, in either direction", () => {
  const level = new AtomicLevel(" WARN : db, cache = debug : db.pool=error");
  expect(levelsOf(level, "", "db", "db.x", "db.pool.y", "dbx", "cache", ".")).toBe(
    "warn,debug,debug,error,warn,debug,warn",
  );
});

test("a pattern ranks between an exact name and a prefix", () => {
  const level = new AtomicLevel("db=warn:db.main.pool=error");
  level.setFor(/pool$/g, "trace");
  expect(levelsOf(level, "db.pool", "a.pool", "db.main.pool", "db.x", "x")).toBe(
    "trace,trace,error,warn,info",
  );
});

test("toString restores any state", () => {
  const target = fc.oneof(
    fc.string({ minLength: 1 }),
    fc.constantFrom(/a:b/, /[/=,]\//i, /^x|y$/u, "a:b", "a b", "/a/"),
  );
  const override = fc.tuple(target, fc.constantFrom("trace", "warn", "silent"));
  fc.assert(
    fc.property(fc.array(override, { maxLength: 5 }), (overrides) => {
      const level = new AtomicLevel("error");
      for (const [name, threshold] of overrides) level.setFor(name, threshold);
      const restored = new AtomicLevel(level.toString());
      const names = ["", "a:b", "=/", "xy", ...overrides.map(([name]) => String(name))];
      expect(levelsOf(restored, ...names)).toBe(levelsOf(level, ...names));
      expect(restored.toString()).toBe(level.toString());
    }),
  );
});

test.each([
  ["debug:db=loud", "db=loud"],
  ["debug:=warn", "=warn"],
  ["debug:/(/=warn", "/(/=warn"],
  ["debug:a=b=warn", "a=b=warn"],
])("the bad spec %s names its bad part and changes nothing", (spec, part) => {
  const level = new AtomicLevel("warn:a=error");
  expect(() => level.set(spec)).toThrow(`bad part "${part}"`);
  expect(level.toString()).toBe("warn:a=error");
});

test("existing children follow a change", () => {
  const level = new AtomicLevel("info");
  const { log, records } = captureLogger({ level });
  const [db, web] = [log.named("db").with({ a: 1 }), log.with({ a: 1 }).named("web")];
  const saved = level.toString();
  for (const change of [() => {}, () => level.setFor("db", "debug"), () => level.set(saved)]) {
    change();
    db.debug("m");
    web.debug("m");
  }
  expect(records()).toMatchObject([{ logger: "db" }]);
});

test("a worker thread shares the level, both ways", async () => {
  const level = new AtomicLevel("warn");
  const script = writeScript(`
    import { parentPort, workerData } from "node:worker_threads";
    import { AtomicLevel, Logger, defineCore } from "@teelog/core";
    const level = new AtomicLevel(workerData);
    const log = new Logger(defineCore({ level, write() {} })).named("db.pool");
    parentPort.postMessage(log.enabled("debug"));
    while (!log.enabled("debug"));
    for (let i = 0; i < 50; i++) level.setFor("worker" + i, "error");
  `);
  const worker = new Worker(script, { workerData: level.share() });
  expect(await once(worker, "message")).toEqual([false]);
  level.setFor(/^db/, "debug");
  for (let i = 0; i < 50; i++) level.setFor(`main${i}`, "error");
  await once(worker, "exit");
  expect(level.toString().match(/=error/g)).toHaveLength(100);
});

test("a shared level refuses a spec that does not fit, and a foreign buffer", () => {
  const level = new AtomicLevel("warn");
  level.share();
  expect(() => level.setFor("x".repeat(9000), "debug")).toThrow("at most 8192 characters");
  expect(level.toString()).toBe("warn");
  expect(() => new AtomicLevel(new SharedArrayBuffer(8))).toThrow("AtomicLevel.share()");
});
