import vm from "node:vm";
import {
  atLevel,
  duration,
  lazy,
  reflect,
  snapshot,
  stack,
  stringer,
  toPlain,
  utf8,
} from "@teelog/core";
import { jsonEncoder } from "@teelog/encoder-json";
import { captureLogger } from "@teelog/tooling/test-kit";
import { describe, expect, test } from "vitest";

const fail = (message) => () => {
  throw new Error(message);
};

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

function written(value, config) {
  const { log, records, faults } = captureLogger({ encoder: jsonEncoder(config) });
  log.info("m", { value, after: true });
  expect(faults).toEqual([]);
  return records()[0];
}

/** Every way in which a value reaches its written form. All must agree. */
const ROUTES = {
  "a call": (value) => written(value).value,
  toPlain: (value) => toPlain({ value }).value,
  "a snapshot": (value) => written(snapshot({ value }).value).value,
  with(value) {
    const { log, records } = captureLogger();
    log.with({ value }).info("m");
    return records()[0].value;
  },
};

class Account {
  id = 7;
  password = "hunter2";
  toLog() {
    return { id: this.id };
  }
  toJSON() {
    return "not this";
  }
}

const shared = { n: 1 };
const loop = { name: "a" };
loop.inner = { loop, list: [loop] };
const selfMap = new Map();
selfMap.set("self", selfMap);

describe.each(Object.entries(ROUTES))("through %s", (_, route) => {
  test.each([
    ["scalars", ["a", true, false, null, -1.5], ["a", true, false, null, -1.5]],
    ["what is left out", { a: undefined, b() {}, [Symbol("c")]: 1 }, {}],
    ["the same in an array", [undefined, () => {}], [null, null]],
    ["holes", new Array(2), [null, null]],
    ["non-finite numbers", [Number.NaN, Infinity, -Infinity], ["NaN", "+Inf", "-Inf"]],
    [
      "bigint, symbol, RegExp",
      [10n ** 20n, Symbol("s"), /a/g],
      [`${10n ** 20n}`, "Symbol(s)", "/a/g"],
    ],
    ["a URL", new URL("https://ann:secret@example.com/a?b"), "https://ann@example.com/a?b"],
    [
      "dates",
      [new Date(86_400_250), new Date(Number.NaN)],
      ["1970-01-02T00:00:00.250Z", "Invalid Date"],
    ],
    ["a duration", duration(41.5), 0.0415],
    ["a Buffer", Buffer.from("xhi").subarray(1), "aGk="],
    ["raw bytes", [new Uint8Array([255]), new Uint8Array([1]).buffer], ["/w==", "AQ=="]],
    ["utf8", utf8(Buffer.from("hé")), "hé"],
    [
      "a Set and a typed array",
      [new Set([1, "a"]), new Int16Array([1, -2])],
      [
        [1, "a"],
        [1, -2],
      ],
    ],
    ["a Map of strings", new Map([["a", 1n]]), { a: "1" }],
    ["another Map", new Map([[1, "a"]]), [{ key: 1, value: "a" }]],
    ["Headers", new Headers({ Accept: "a" }), { accept: "a" }],
    ["URLSearchParams", new URLSearchParams("a=1&b=2&a=3&a=4"), { a: ["1", "3", "4"], b: "2" }],
    ["boxed primitives", [Object("a"), Object(1)], ["a", 1]],
    ["toLog before toJSON", new Account(), { id: 7 }],
    ["toJSON", { toJSON: () => [new Account()] }, [{ id: 7 }]],
    [
      "a toLog that spreads itself",
      {
        a: 1,
        b: 2,
        toLog() {
          return { ...this, b: undefined };
        },
      },
      { a: 1 },
    ],
    [
      "a toJSON that returns itself",
      {
        a: 1,
        toJSON() {
          return this;
        },
      },
      { a: 1 },
    ],
    ["own properties only", Object.assign(Object.create({ inherited: 1 }), { own: 2 }), { own: 2 }],
    ["no prototype", Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
    [
      "another realm",
      vm.runInNewContext("[new Map([['a', new Date(0)]]), new Set([1])]"),
      [{ a: "1970-01-01T00:00:00.000Z" }, [1]],
    ],
    ["lazy", { a: lazy(() => new Set([1])) }, { a: [1] }],
    ["atLevel", atLevel("debug", { a: 1 }), { a: 1 }],
    ["stringer", stringer({ toString: () => "text" }), "text"],
    ["a cycle", loop, { name: "a", inner: { loop: "[Circular]", list: ["[Circular]"] } }],
    ["a cycle through a Map", selfMap, { self: "[Circular]" }],
    ["a repeated value", [shared, shared], [{ n: 1 }, { n: 1 }]],
    [
      "a throwing getter",
      {
        get a() {
          throw new Error("no");
        },
        b: 1,
      },
      { a: "[Threw: no]", b: 1 },
    ],
    [
      "throwing methods",
      [{ toJSON: fail("a") }, { toLog: fail("b") }, lazy(fail("c")), 1],
      ["[Threw: a]", "[Threw: b]", "[Threw: c]", 1],
    ],
    ["an unlistable object", [new Proxy({}, { ownKeys: fail("keys") }), 1], ["[Threw: keys]", 1]],
    ["a revoked Proxy", [revoked(), 1], [expect.stringMatching(/^\[Threw: .*revoked/), 1]],
    [
      "an unreadable throw",
      {
        get a() {
          throw revoked();
        },
      },
      { a: "[Threw: unreadable error]" },
    ],
    ["a bad atLevel", atLevel("loud", 1), expect.stringMatching(/^\[Threw: unknown level "loud"/)],
    [
      "reflect",
      reflect({ m: new Map([["a", 1]]), n: Number.NaN, a: new Account(), b: Buffer.from("a") }),
      { m: {}, n: null, a: "not this", b: { type: "Buffer", data: [97] } },
    ],
    [
      "reflect of a cycle",
      reflect(loop),
      { name: "a", inner: { loop: "[Circular]", list: ["[Circular]"] } },
    ],
    [
      "reflect of a bigint and a getter",
      reflect({
        n: 1n,
        get a() {
          throw new Error("no");
        },
      }),
      { n: "1", a: "[Threw: no]" },
    ],
  ])("%s", (_, value, expected) => {
    expect(route(value)).toEqual(expected);
  });

  test("an own __proto__ key stays a key", () => {
    const result = route(JSON.parse('{"__proto__":{"polluted":true}}'));
    expect(JSON.stringify(result)).toBe('{"__proto__":{"polluted":true}}');
    expect(result.polluted).toBeUndefined();
    expect({}.polluted).toBeUndefined();
  });

  test("a polluted Object.prototype adds nothing", () => {
    const planted = { extra: 1, cause: "planted", toLog: () => "planted" };
    const error = Object.assign(new Error("e"), { stack: "s" });
    Object.assign(Object.prototype, planted);
    let result;
    try {
      result = route({ a: { b: 1 }, error });
    } finally {
      for (const key of Object.keys(planted)) delete Object.prototype[key];
    }
    expect(result).toEqual({ a: { b: 1 }, error: { type: "Error", message: "e", stack: "s" } });
  });

  describe("errors", () => {
    test("appear whole, with own properties and causes in order", () => {
      class NotFound extends Error {
        status = 404;
        type = "missing";
        toJSON = () => "ignored";
      }
      const cause = Object.assign(new TypeError("inner", { cause: "text" }), { code: "E_IN" });
      const error = Object.freeze(new NotFound("outer", { cause }));
      const [result] = route([error]);
      expect(Object.entries(result)).toEqual([
        ["type", "NotFound"],
        ["message", "outer"],
        ["stack", error.stack],
        ["status", 404],
        ["fields.type", "missing"],
        [
          "cause",
          { type: "TypeError", message: "inner", stack: cause.stack, code: "E_IN", cause: "text" },
        ],
      ]);
    });

    test("from another realm, grouped, or from the platform", () => {
      const foreign = vm.runInNewContext("new RangeError('far')");
      const group = new AggregateError([foreign, new DOMException("stop", "AbortError")], "all");
      expect(route(group)).toMatchObject({
        type: "AggregateError",
        errors: [
          { type: "RangeError", message: "far", stack: foreign.stack },
          { type: "AbortError", message: "stop" },
        ],
      });
    });

    test("with a cause cycle or a throwing message", () => {
      const error = new Error("a", { cause: new Error("b") });
      error.cause.cause = error;
      Object.defineProperty(error, "message", { get: fail("no") });
      expect(route(error)).toMatchObject({
        message: "[Threw: no]",
        cause: { cause: "[Circular]" },
      });
    });
  });

  describe("limits", () => {
    const nested = (wrap, depth) => Array.from({ length: depth }).reduce(wrap, 1);
    const endless = () => ({ toLog: () => endless() });
    const hollow = Object.fromEntries(Array.from({ length: 9000 }, (_, i) => [`k${i}`, undefined]));

    test.each([
      ["100,000 levels", () => nested((a) => ({ a }), 100_000)],
      [
        "100,000 causes",
        () => nested((cause) => Object.assign(Object.create(Error.prototype), { cause }), 100_000),
      ],
      ["a billion items", () => new Array(1e9)],
      ["a 100 MB string", () => "x".repeat(1e8)],
      ["100 MB of bytes", () => Buffer.alloc(1e8)],
      ["2^40 shared references", () => nested((d) => ({ a: d, b: d }), 40)],
      ["the same under reflect", () => reflect(nested((d) => ({ a: d, b: d }), 40))],
      [
        "shared objects that write nothing",
        () => new Array(9000).fill(new Array(9000).fill(hollow)),
      ],
      ["an endless toLog", endless],
      ["many long escapes", () => new Array(20).fill("\x01".repeat(200_000))],
      ["a huge key", () => ({ ["k".repeat(2e6)]: 1 })],
    ])("%s is cut and marked", (_, make) => {
      expect(JSON.stringify(route(make()))).toContain("[Truncated");
    });

    test("values at the limits stay whole", () => {
      const value = { items: new Array(10_000).fill(0), text: "x".repeat(256 * 1024) };
      expect(route(value)).toEqual(value);
      expect(route(nested((a) => [a], 64))).toEqual(nested((a) => [a], 64));
      expect(route(nested((a) => [a], 65)).flat(64)).toEqual(["[Truncated: too deep]"]);
    });

    test("the marker counts the missing items", () => {
      const set = new Set(Array.from({ length: 10_005 }, (_, i) => i));
      expect(written(set).value.slice(-2)).toEqual([9999, "[Truncated: 5 more items]"]);
    });
  });
});

test("a cut never splits an emoji, and siblings stay", () => {
  expect(written("ab😀😀", { limits: { string: 9 } })).toMatchObject({
    value: "ab😀[Truncated]",
    after: true,
  });
});

test("a marker never takes the key of a real member", () => {
  const { value } = written({ "[Truncated]": 1, b: 2, c: 3 }, { limits: { items: 2 } });
  expect(value).toEqual({ "[Truncated]": 1, b: 2, "[Truncated]_": "[Truncated: more keys]" });
});

test("reflect leaves a frozen cycle and a half-read object untouched", () => {
  const frozen = { a: 1 };
  frozen.self = frozen;
  expect(written(reflect(Object.freeze(frozen))).value).toEqual({ a: 1, self: "[Circular]" });
  const open = {};
  open.self = open;
  Object.defineProperty(open, "bad", { enumerable: true, get: fail("no") });
  written(reflect(open));
  expect(open.self).toBe(open);
});

test("stack() starts at its caller, less the frames skipped", () => {
  const inner = (skip) => stack(skip);
  const outer = (skip) => inner(skip);
  expect(outer(0).split("\n")[0]).toContain("inner");
  expect(outer(1).split("\n")[0]).toContain("outer");
});

test("toPlain takes encoders and limits, and rejects bad ones", () => {
  const options = { timeEncoder: (time) => time, durationEncoder: String, errorEncoder: "message" };
  expect(toPlain([new Date(5), duration(2), new Error("e")], options)).toEqual([5, "2", "e"]);
  expect(toPlain(undefined)).toBeUndefined();
  expect(() => toPlain(1, { limits: { depth: 0 } })).toThrow("limits.depth must be a whole number");
  expect(() => toPlain(1, { limits: { size: 1 } })).toThrow('unknown option "size"');
  expect(() => toPlain(1, { errorEncoder: "full" })).toThrow("structured, message, verbose");
});

test("helpers serialise for code that knows only JSON", () => {
  expect(JSON.stringify([duration(1500), lazy(() => 1), atLevel("debug", 2)])).toBe("[1.5,1,2]");
});

describe("snapshot", () => {
  test("detaches values and keeps their types", () => {
    class Timeout extends Error {}
    const key = Symbol("route");
    const error = Object.assign(new Timeout("slow"), { detail: { ms: 1 } });
    const fields = { error, at: new Date(1), n: 1n, [key]: shared };
    const copy = snapshot(fields);
    error.detail.ms = 2;
    fields.at.setTime(2);
    expect(copy.error).toBeInstanceOf(Timeout);
    expect(copy.error).toMatchObject({ message: "slow", stack: error.stack, detail: { ms: 1 } });
    expect([copy.at, copy.n]).toEqual([new Date(1), 1n]);
    expect(copy[key]).toBe(shared);
  });

  test("calls lazy values only when told to", () => {
    let calls = 0;
    const fields = { n: lazy(() => ++calls) };
    snapshot(fields);
    expect(calls).toBe(0);
    expect(snapshot(fields, { callLazy: true })).toEqual({ n: 1 });
  });

  test("replace sees each value with its path, also inside helpers", () => {
    const replace = (value, path) => (value === "x" ? path.join(".") : value);
    const fields = { a: ["x"], b: { c: lazy(() => ({ d: "x" })) }, e: atLevel("info", "x") };
    expect(toPlain(snapshot(fields, { replace }))).toEqual({
      a: ["a.0"],
      b: { c: { d: "b.c.d" } },
      e: "e",
    });
  });
});
