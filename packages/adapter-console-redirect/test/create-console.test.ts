import { format } from "node:util";
import { createConsole } from "@teelog/adapter-console-redirect";
import { hooks } from "@teelog/core";
import { jsonEncoder } from "@teelog/encoder-json";
import { captureLogger } from "@teelog/tooling/test-kit";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";

function setUp(loggerOptions, options) {
  const encoder = jsonEncoder({ timeKey: "", errorEncoder: "message", durationEncoder: "ms" });
  const captured = captureLogger({ encoder, ...loggerOptions });
  return { ...captured, out: createConsole(captured.log, options) };
}

afterEach(() => vi.useRealTimers());

test("methods map to levels, and `level` is that of the ones that name none", () => {
  const { out, records } = setUp({}, { level: "fatal" });
  for (const name of ["debug", "info", "warn", "error", "log", "dir", "dirxml"]) {
    const detached = out[name];
    detached("m");
  }
  const levels = records().map((line) => line.level);
  expect(levels.join()).toBe("debug,info,warn,error,fatal,fatal,fatal");
});

test("the message is what Node would print", () => {
  const piece = fc.constantFrom("%s", "%d", "%i", "%f", "%j", "%o", "%O", "%c", "%%", "%", " a");
  const template = fc.array(piece).map((pieces) => pieces.join(""));
  fc.assert(
    fc.property(template, fc.array(fc.jsonValue({ maxDepth: 2 })), (first, rest) => {
      const { out, records } = setUp();
      out.log(first, ...rest);
      expect(records()[0].msg).toBe(format(first, ...rest));
    }),
  );
});

const error = new Error("100%s wrong");
test.each([
  ["error", [error], { msg: "100%s wrong", error: "100%s wrong" }],
  ["error", [error, "at", 1], { msg: "100%s wrong at 1", error: "100%s wrong" }],
  ["warn", ["failed:", error], { msg: "failed: 100%s wrong", error: "100%s wrong" }],
  ["log", [], { msg: "" }],
  ["assert", [0], { level: "error", msg: "Assertion failed" }],
  ["assert", [false, "%d left", 2], { level: "error", msg: "Assertion failed: 2 left" }],
  ["dir", [{ a: { b: 1 } }, { depth: 0, colors: true }], { msg: "{ a: [Object] }" }],
  ["table", [[{ a: 1, b: 2 }]], { msg: "table", table: [{ a: 1, b: 2 }] }],
  ["table", [[{ a: 1, b: 2 }, 3], ["b"]], { msg: "table", table: [{ b: 2 }, 3] }],
  ["table", [{ x: { a: 1, b: 2 } }, ["a"]], { msg: "table", table: { x: { a: 1 } } }],
  ["table", ["text"], { msg: "text" }],
])("%s%j", (name, args, expected) => {
  const { out, records } = setUp();
  out[name](...args);
  expect(records()).toEqual([{ level: name in { error, warn: 1 } ? name : "info", ...expected }]);
});

test("a second Error stays whole in the message", () => {
  const { out, records } = setUp();
  const second = new Error("second");
  out.error(error, second);
  expect(records()[0].msg).toContain(second.stack);
});

test("clear, a true assertion and a disabled level write and format nothing", () => {
  const { out, lines } = setUp({ level: "info" });
  const describe = vi.fn();
  out.clear();
  out.assert(true, "%s", { toString: describe });
  out.debug("%s", { toString: describe });
  expect([lines, describe.mock.calls]).toEqual([[], []]);
});

test("counters and timers", () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  const { out, records } = setUp();
  out.count();
  out.count();
  out.countReset();
  out.count();
  out.countReset("other");
  out.time("db");
  vi.advanceTimersByTime(5);
  out.time("db");
  out.timeLog("db", "rows", 3);
  vi.advanceTimersByTime(2);
  out.timeEnd("db");
  out.timeEnd("db");
  expect(records()).toEqual([
    ...[1, 2, 1].map((count) => ({ level: "info", msg: `default: ${count}`, count })),
    { level: "warn", msg: 'Count "other" does not exist' },
    { level: "warn", msg: 'Timer "db" already exists' },
    { level: "info", msg: "db: 5ms rows 3", duration: 5 },
    { level: "info", msg: "db: 7ms", duration: 7 },
    { level: "warn", msg: 'Timer "db" does not exist' },
  ]);
});

test("groups become a field", () => {
  const { out, records } = setUp();
  out.groupEnd();
  out.group("a");
  out.group();
  out.groupCollapsed("b", 1);
  out.log("deep");
  out.groupEnd();
  out.groupEnd();
  out.log("shallow");
  out.groupEnd();
  out.log("out");
  expect(records().map(({ msg, group }) => [msg, group])).toEqual([
    ["a", "a"],
    ["b 1", "a > b 1"],
    ["deep", "a > b 1"],
    ["shallow", "a"],
    ["out", undefined],
  ]);
});

test("timers and groups that are never ended are bounded", () => {
  const { out, records } = setUp({ level: "warn" });
  for (let at = 0; at <= 10_000; at++) {
    out.time(`t${at}`);
    out.group("g");
  }
  out.timeEnd("t1");
  out.timeEnd("t0");
  const group = Array(16).fill("g").join(" > ");
  expect(records()).toEqual([{ level: "warn", msg: 'Timer "t0" does not exist', group }]);
});

test("every method gives the user's line, and trace the user's stack", () => {
  const { out, records } = setUp({ caller: true });
  const names = ["log", "error", "dir", "table", "count", "timeEnd", "assert", "group", "trace"];
  function user() {
    for (const name of names) out[name](0);
  }
  user();
  const callers = records().map((line) => line.caller);
  expect(callers).toEqual(names.map(() => expect.stringContaining("create-console.test.ts:")));
  expect(records().at(-1)).toMatchObject({
    msg: "Trace: 0",
    stacktrace: expect.stringMatching(/^ +at user /),
  });
});

test("input that cannot be formatted never throws", () => {
  const { out, records, faults } = setUp();
  out.log("%j", { big: 1n });
  out.count(Object.create(null));
  expect(records()).toEqual([{ level: "info", msg: '%j {"big":"1"}' }]);
  expect(faults.map((fault) => fault.message)).toEqual([expect.stringContaining("console.count")]);
});

test("a hook of one logger may write to the console of another", () => {
  const audit = setUp();
  const { log } = captureLogger({ wrap: (core) => hooks(core, () => audit.out.log("seen")) });
  log.info("m");
  expect(audit.records()).toEqual([{ level: "info", msg: "seen" }]);
});
