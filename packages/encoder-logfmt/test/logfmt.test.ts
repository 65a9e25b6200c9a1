import { AtomicLevel, atLevel, duration, lazy, reflect, toPlain } from "@teelog/core";
import { logfmtEncoder } from "@teelog/encoder-logfmt";
import { captureLogger } from "@teelog/tooling/test-kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const NO_KEYS = { levelKey: "", timeKey: "", messageKey: "" };
const loggerFor = (config, options) =>
  captureLogger({ encoder: logfmtEncoder(config), ...options });

function lineOf(fields, config) {
  const { log, text, faults } = loggerFor({ ...NO_KEYS, ...config });
  log.info("m", fields);
  expect(faults).toEqual([]);
  return text().slice(0, -1);
}

/** Reads a line by go-logfmt's grammar. Throws at anything else, and at a repeated key. */
function parse(line) {
  const pair = /([^\0- ="\ufffd]+)=("[^"\\]*(?:\\.[^"\\]*)*"|[^\0- ="]+)(?: (?!$)|$)/y;
  const pairs = new Map();
  while (pair.lastIndex < line.length) {
    const [, key, value] = pair.exec(line) ?? expect.unreachable(`not logfmt: ${line}`);
    if (pairs.has(key)) expect.unreachable(`repeated key ${key}`);
    pairs.set(key, value[0] === '"' ? JSON.parse(value) : value);
  }
  return pairs;
}

test("the default line", () => {
  const { log, text } = loggerFor();
  log
    .named("db")
    .with({ shard: 3 })
    .info("query done", { rows: 12, took: duration(41.5) });
  expect(text()).toBe(
    'level=info ts=2026-12-21T09:51:23.500Z logger=db msg="query done" shard=3 rows=12 took=0.0415\n',
  );
});

test.each([
  ["plain", "v=plain"],
  ["é日😀", "v=é日😀"],
  ["", 'v=""'],
  ["a b", 'v="a b"'],
  ["a=b", 'v="a=b"'],
  ['"', 'v="\\""'],
  ["C:\\", 'v="C:\\\\"'],
  ["a\nlevel=error", 'v="a\\nlevel=error"'],
  ["\x1b\x7f\x9b\u202e\ud800", 'v="\\u001b\\u007f\\u009b\\u202e\\ud800"'],
  ["null", 'v="null"'],
  [null, "v=null"],
  [false, "v=false"],
  [1e21, "v=1000000000000000000000"],
  [Number.NEGATIVE_INFINITY, "v=-Inf"],
  [10n, "v=10"],
  [undefined, ""],
  [new Date(0), "v=1970-01-01T00:00:00.000Z"],
  [Buffer.from("hi"), 'v="aGk="'],
  [[], "v=[]"],
  [{}, "v={}"],
  [{ a: { b: 1 }, c: [2, { d: [] }] }, "v.a.b=1 v.c.0=2 v.c.1.d=[]"],
  [new Map([["k", new Set([1])]]), "v.k.0=1"],
  [reflect({ n: Number.NaN }), "v.n=null"],
  [{ toLog: () => ({ id: 1 }) }, "v.id=1"],
])("value %#", (v, expected) => {
  expect(lineOf({ v })).toBe(expected);
});

describe("keys", () => {
  test.each([
    ["a b", "a_b"],
    ['a="b"', "a__b_"],
    ["a\n\x1b\u202e\ufffd\ud800", "a_____"],
    ["", "_"],
    ["a\\u", "a\\u"],
    ["größe", "größe"],
  ])("%j is written as %j", (key, expected) => {
    expect(lineOf({ [key]: 1 })).toBe(`${expected}=1`);
  });

  test("paths that spell the same key are numbered", () => {
    expect(lineOf({ a: { b: 1, b_2: 2 }, "a.b": 3, "x y": 4, x_y: 5, "x=y": 6 })).toBe(
      "a.b=1 a.b_2=2 a.b_3=3 x_y=4 x_y_2=5 x_y_3=6",
    );
  });

  test("the call beats the context, and the entry keeps its own keys", () => {
    const { log, text } = loggerFor({ timeKey: "" });
    log.with({ id: { old: 1 } }).info("m", { id: 2, msg: 3, fields: { msg: 4 } });
    expect(text()).toBe("level=info msg=m id=2 fields.msg=3 fields.msg_2=4\n");
  });

  test("the entry's keys follow the same rules", () => {
    expect(lineOf({ a_b: 1 }, { messageKey: "a b" })).toBe("a_b=m a_b_2=1");
  });
});

test("an error is spread over keys, with its cause", () => {
  const cause = Object.assign(new Error("refused"), { code: "ECONNREFUSED" });
  const error = new TypeError("fetch failed", { cause });
  expect(Object.fromEntries(parse(lineOf(error)))).toEqual({
    "error.type": "TypeError",
    "error.message": "fetch failed",
    "error.stack": error.stack,
    "error.cause.type": "Error",
    "error.cause.message": "refused",
    "error.cause.stack": cause.stack,
    "error.cause.code": "ECONNREFUSED",
  });
});

test("context is a snapshot, in which lazy and atLevel stay live", () => {
  const level = new AtomicLevel("info");
  const { log, lines } = loggerFor(NO_KEYS, { level });
  const user = { name: "a" };
  let count = 0;
  const child = log.with({ user }).with({ n: lazy(() => ++count), sql: atLevel("debug", "q") });
  user.name = "b";
  child.info("m");
  level.set("debug");
  child.info("m");
  expect(lines).toEqual(["user.name=a n=1\n", "user.name=a n=2 sql=q\n"]);
});

test("a getter that logs gives two whole lines", () => {
  const { log, lines } = loggerFor(NO_KEYS);
  const inner = { toLog: () => log.info("m", { b: { c: 1 } }) ?? 2 };
  log.info("m", { a: { inner } });
  expect(lines).toEqual(["b.c=1\n", "a.inner=2\n"]);
});

test("repeated parents cannot push a line past its limit", () => {
  const line = lineOf({ ["k".repeat(100_000)]: Array(10_000).fill(1) });
  expect(line.length).toBeLessThan(1 << 20);
  expect(line.slice(-40)).toBe('9=1 [Truncated]="[Truncated: more keys]"');
});

test("line endings", () => {
  const { log, text } = loggerFor({ ...NO_KEYS, lineEnding: "\r\n" });
  log.info("m", { a: 1 });
  log.info("m");
  expect(text()).toBe("a=1\r\n\r\n");
});

test("an option of another encoder throws", () => {
  expect(() => logfmtEncoder({ format: "ecs" })).toThrow('logfmtEncoder: unknown option "format"');
});

describe("properties", () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab._2 ="\\\n\x1b\ufffd\ufeffé😀', "\ud800") });
  const data = fc.dictionary(text, fc.anything({ key: text, values: [text, fc.integer()] }));

  function leavesOf(value) {
    if (typeof value !== "object") return [`${value}`];
    const children = Object.values(value);
    return children.length > 0 ? children.flatMap(leavesOf) : [JSON.stringify(value)];
  }

  test("every value reads back, in order, under a key of its own", () => {
    fc.assert(
      fc.property(data, (fields) => {
        const expected = Object.values(toPlain(fields)).flatMap(leavesOf);
        expect([...parse(lineOf(fields)).values()]).toEqual(expected);
      }),
    );
  });

  test("a line that is cut is valid and within its limit", () => {
    fc.assert(
      fc.property(fc.array(data, { minLength: 10 }), (rows) => {
        const line = lineOf({ rows }, { limits: { line: 1024 } });
        expect(parse(line).size).toBeGreaterThan(0);
        expect(Buffer.byteLength(line)).toBeLessThan(1024);
      }),
    );
  });
});
