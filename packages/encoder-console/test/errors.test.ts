import { runInNewContext } from "node:vm";
import { consoleEncoder } from "@teelog/encoder-console";
import { captureLogger } from "@teelog/tooling/test-kit";
import { expect, test } from "vitest";

function linesOf(fields, config, options) {
  const encoder = consoleEncoder({ color: false, timeKey: "", levelKey: "", ...config });
  const { log, text, faults } = captureLogger({ encoder, ...options });
  log.error("failed", fields);
  expect(faults).toEqual([]);
  return text().slice(0, -1).split("\n");
}

/** Gives an error a stack of one known frame. */
function from(place, error, properties) {
  error.stack = `${error}\n    at ${place}`;
  return Object.assign(error, properties);
}

test("an error is its message in the line, and whole beneath it", () => {
  const cause = from("connect", new Error("refused", { cause: "no route" }), { code: "ECONN" });
  const error = from("charge", new TypeError("fetch failed", { cause }));
  expect(linesOf({ order: 7, error })).toEqual([
    'failed\t{"order": 7, "error": "fetch failed"}',
    "    TypeError: fetch failed",
    "        at charge",
    '    Caused by: Error: refused {"code": "ECONN"}',
    "        at connect",
    "    Caused by: no route",
  ]);
});

test("a group lists its errors, and then its cause", () => {
  const members = [from("a", new RangeError("one")), { plain: 2 }];
  const error = from("any", new AggregateError(members, "", { cause: null }));
  expect(linesOf(error).slice(1)).toEqual([
    "    AggregateError",
    "        at any",
    "        [0] RangeError: one",
    "            at a",
    '        [1] {"plain": 2}',
    "    Caused by: null",
  ]);
});

test("errors that are plain data stay a property", () => {
  const error = from("check", new Error("invalid"), { errors: [{ path: "age" }] });
  expect(linesOf(error)[1]).toBe('    Error: invalid {"errors": [{"path": "age"}]}');
});

test("errors are found in context, at any depth, in other errors and from other realms", () => {
  const foreign = from("vm", runInNewContext("new Error('far')"));
  const bound = from("x", new Error("bound"), { original: from("y", new Error("inner")) });
  expect(linesOf({ jobs: [{ foreign }] }, {}, { fields: { bound } })).toEqual([
    'failed\t{"bound": "bound", "jobs": [{"foreign": "far"}]}',
    '    Error: bound {"original": "inner"}',
    "        at x",
    "    Error: far",
    "        at vm",
    "    Error: inner",
    "        at y",
  ]);
});

test("a cycle of causes ends", () => {
  const error = from("loop", new Error("again"));
  error.cause = error;
  expect(linesOf(error).at(-1)).toBe("    Caused by: [Circular]");
});

test("a message of several lines cannot pass for an entry", () => {
  const error = from("parse", new Error("bad\r\n2026-01-01\tinfo\tok\r\x1b[2K"));
  expect(linesOf(error).slice(1)).toEqual([
    "    Error: bad",
    "      2026-01-01    info    ok\\r\\u001b[2K",
    "        at parse",
  ]);
});

test("a stack keeps a heading that says more than the message", () => {
  const error = from("read", new Error("first"), { message: "changed" });
  expect(linesOf(error).slice(1)).toEqual([
    "    Error: changed",
    "        Error: first",
    "        at read",
  ]);
});

test("an error with no stack stays whole in the line", () => {
  const error = Object.assign(new Error("bare"), { stack: undefined });
  expect(linesOf(error)).toEqual(['failed\t{"error": {"type": "Error", "message": "bare"}}']);
});

test("the other error forms stay in the line", () => {
  const error = from("x", new Error("disk full"));
  expect(linesOf(error, { errorEncoder: "message" })).toEqual(['failed\t{"error": "disk full"}']);
  expect(linesOf(error, { errorEncoder: "verbose" })).toEqual([
    'failed\t{"error": "disk full", "errorVerbose": "Error: disk full\\n    at x"}',
  ]);
});

test("the entry's own stack goes beneath the line, unless its key is empty", () => {
  const options = { stackLevel: "error" };
  expect(linesOf({}, {}, options)[1]).toMatch(/^ {4}at linesOf .*errors\.test\.ts/);
  expect(linesOf({}, { stacktraceKey: "" }, options)).toEqual(["failed"]);
});

test("a stack that indenting would push past the line limit is cut and marked", () => {
  const error = Object.assign(new Error("deep"), { stack: "x\n".repeat(120_000) });
  const lines = linesOf(error);
  expect(lines.join("\n").length).toBeLessThan(1 << 20);
  expect(lines.slice(-2)).toEqual(["        x", "    [Truncated]"]);
});
