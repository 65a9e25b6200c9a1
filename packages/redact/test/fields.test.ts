import { runInNewContext } from "node:vm";
import {
  AtomicLevel,
  atLevel,
  duration,
  isError,
  lazy,
  reflect,
  stringer,
  tee,
  utf8,
} from "@teelog/core";
import { redact } from "@teelog/redact";
import { captureCore, captureLogger } from "@teelog/tooling/test-kit";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { HIDDEN, redacted, SECRET, written } from "./redacted.js";

const SECRET_KEYS = `password Password PASSWORD passwd pass_word PGPASSWORD db.password password2
  passwordHash passphrase secret client_secret AWS_SECRET_ACCESS_KEY token accessToken X-Auth-Token
  authorization Proxy-Authorization cookie cookies set-cookie api_key apiKey APIKey x-api-key
  privateKey private-key`.split(/\s+/);

const CARRIERS = {
  object: (inner) => ({ inner }),
  array: (inner) => [1, inner],
  set: (inner) => new Set([inner]),
  map: (inner) => new Map([["inner", inner]]),
  "a Map's key": (inner) => new Map([[inner, 1]]),
  bare: (inner) => Object.assign(Object.create(null), { inner }),
  instance: (inner) => Object.assign(new (class Box {})(), { inner }),
  getter: (inner) => Object.defineProperty({}, "inner", { get: () => inner, enumerable: true }),
  frozen: (inner) => Object.freeze({ inner }),
  proxy: (inner) => new Proxy({ inner }, {}),
  toLog: (inner) => ({ toLog: () => inner }),
  toJSON: (inner) => ({ toJSON: () => inner }),
  lazy: (inner) => lazy(() => inner),
  atLevel: (inner) => atLevel("info", inner),
  reflect: (inner) => reflect({ inner }),
  "an Error's property": (inner) => Object.assign(new Error("e"), { inner }),
  cause: (inner) => new Error("e", { cause: inner }),
  aggregate: (inner) => new AggregateError([inner]),
  "a foreign Error": (inner) => Object.assign(runInNewContext("new Error('e')"), { inner }),
  function: (inner) => ({ inner, callback: Object.assign(() => {}, { inner }) }),
};

const ROUTES = {
  call: (fields) => [{}, (log) => log.info("m", fields)],
  with: (fields) => [{}, (log) => log.with(fields).info("m")],
  withLazy: (fields) => [{}, (log) => log.withLazy(fields).info("m")],
  namespace: (fields) => [{}, (log) => log.namespace("n").with(fields).info("m")],
  check: (fields) => [{}, (log) => log.check("info", "m").write(fields)],
  context: (fields) => [{ context: () => fields }, (log) => log.info("m")],
  initial: (fields) => [{ fields }, (log) => log.info("m")],
};

function exposedBy(route, fields) {
  const [options, act] = route(fields);
  const { log, exposed, faults, lines } = redacted({}, options);
  act(log);
  expect([faults, lines.length]).toEqual([[], 1]);
  return exposed();
}

describe("the usual keys", () => {
  test.each(SECRET_KEYS)("%s is hidden", (key) => {
    expect(written({ [key]: SECRET, a: 1 })).toEqual({ [key]: HIDDEN, a: 1 });
    expect(written({ a: { [key]: { b: SECRET } } })).toEqual({ a: { [key]: HIDDEN } });
  });

  test("ordinary ones stay", () => {
    const keys = "tokenCount maxTokens token_type secretary passwordPolicy key author cookieName";
    const fields = Object.fromEntries(keys.split(" ").map((key) => [key, "x"]));
    expect(written(fields)).toEqual(fields);
    expect(written({ password: undefined })).toEqual({});
  });

  test.each(Object.entries(CARRIERS))("are hidden in %s, by every route", (_, carry) => {
    for (const route of Object.values(ROUTES)) {
      const exposed = exposedBy(route, { value: carry({ apiKey: SECRET, kept: "sibling" }) });
      expect(exposed).not.toContain(SECRET);
      expect(exposed).toContain('{"apiKey":"[Redacted]","kept":"sibling"}');
    }
  });

  test("are hidden where a key is itself a value", () => {
    const pairs = (secret) => [
      ["accept", "*"],
      ["x-api-key", secret],
    ];
    const object = { accept: "*", "x-api-key": HIDDEN };
    expect(
      written({
        headers: new Headers(pairs(SECRET)),
        query: new URLSearchParams(pairs(SECRET)),
        mixed: new Map().set("token", SECRET).set(1, 2),
        entries: pairs(SECRET),
        rawHeaders: pairs(SECRET).flat(),
        env: [{ name: "DB_PASSWORD", value: SECRET }],
        missing: ["password", "email"],
      }),
    ).toEqual({
      headers: object,
      query: object,
      mixed: [
        { key: "token", value: HIDDEN },
        { key: 1, value: 2 },
      ],
      entries: pairs(HIDDEN),
      rawHeaders: pairs(HIDDEN).flat(),
      env: [{ name: "DB_PASSWORD", value: HIDDEN }],
      missing: ["password", "email"],
    });
    expect(written({ key: "token", value: SECRET })).toEqual({ key: "token", value: HIDDEN });
  });

  test("are still known after more keys than are remembered", () => {
    const { log, text } = captureLogger({ wrap: redact });
    for (let n = 0; n < 6000; n++) log.info("m", { [`k${n}`]: 1, [`k${n}Token`]: SECRET });
    expect(text()).not.toContain(SECRET);
    expect(text().split(HIDDEN)).toHaveLength(6001);
  });
});

test("a secret planted anywhere in any value is seen by nothing beneath", () => {
  const inText = fc
    .tuple(
      fc.string(),
      fc.constantFrom(`Bearer ${SECRET}`, `db://u:${SECRET}@h`, `eyJhbGci.eyJzdWIi.${SECRET}`),
      fc.string(),
      fc.constantFrom(
        (text) => text,
        (text) => new Error(text),
        (text) => ({ [text]: 1 }),
        (text) => Symbol(text),
        (text) => new String(text),
        (text) => utf8(Buffer.from(text)),
        stringer,
      ),
    )
    .map(([before, secret, after, make]) => make(`${before} ${secret} ${after}`));
  const underKey = fc
    .tuple(fc.constantFrom(...SECRET_KEYS), fc.constantFrom(...Object.values(CARRIERS)))
    .chain(([key, carry]) => fc.constantFrom({ [key]: SECRET }, { [key]: carry(SECRET) }));
  const noise = fc.anything({ maxDepth: 1, withMap: true, withDate: true, withBigInt: true });
  const layers = fc.array(fc.tuple(fc.constantFrom(...Object.values(CARRIERS)), noise), {
    maxLength: 5,
  });
  const routes = fc.constantFrom(...Object.values(ROUTES));
  fc.assert(
    fc.property(fc.oneof(inText, underKey), layers, routes, (planted, layers, route) => {
      const value = layers.reduce((inner, [carry, other]) => carry([other, inner]), planted);
      expect(exposedBy(route, { value })).not.toContain(SECRET);
    }),
  );
});

test("fields with no secret are written as they would be without redaction", () => {
  const all = {
    withMap: true,
    withSet: true,
    withDate: true,
    withBigInt: true,
    withTypedArray: true,
  };
  const values = fc.oneof(fc.anything(all), fc.constantFrom(duration(1.5), new TypeError("e")));
  fc.assert(
    fc.property(fc.dictionary(fc.string(), values), (fields) => {
      const [plain, wrapped] = [captureLogger(), captureLogger({ wrap: redact })];
      for (const { log } of [plain, wrapped]) log.with(fields).info("m", { fields });
      expect(wrapped.text()).toBe(plain.text());
    }),
  );
});

test("the caller's objects are untouched, and a sibling core sees them whole", () => {
  const outside = captureCore();
  const { log, records } = captureLogger({ wrap: (core) => tee(redact(core), outside.core) });
  const make = () => ({ token: SECRET, error: Object.assign(new Error("e"), { token: SECRET }) });
  const fields = make();
  log.info("m", fields);
  expect(fields).toEqual(make());
  expect(records()).toMatchObject([{ token: HIDDEN, error: { token: HIDDEN } }]);
  expect(outside.records()).toMatchObject([{ token: SECRET, error: { token: SECRET } }]);
});

test("an Error stays an Error of its class, and symbol keys pass by reference", () => {
  class Refused extends Error {}
  const [key, route] = [Symbol("route"), { token: 1 }];
  const error = new Refused(`Bearer ${SECRET}`, { cause: new Error(`x://u:${SECRET}@h`) });
  const { log, seen, exposed } = redacted();
  log.error("m", { error });
  log.info("m", { [key]: route });
  log.with({ [key]: route, a: {} }).info("m");
  const copy = seen[0].fields.error;
  expect([copy instanceof Refused, isError(copy.cause)]).toEqual([true, true]);
  expect(copy.stack).toBe(error.stack.replace(SECRET, HIDDEN));
  expect(exposed()).not.toContain(SECRET);
  expect([seen[1].fields[key] === route, seen[2].fields[key] === route]).toEqual([true, true]);
});

test("lazy and atLevel stay live in context, and lazy runs once for an entry", () => {
  const level = new AtomicLevel("info");
  const { log, records } = redacted({}, { level });
  let calls = 0;
  const child = log.with({
    n: lazy(() => ({ calls: ++calls, token: SECRET })),
    detail: atLevel("debug", { token: SECRET }),
    password: atLevel("debug", SECRET),
  });
  child.info("m");
  level.set("debug");
  child.info("m");
  expect(records().map(({ n, detail, password }) => [n, detail, password])).toEqual([
    [{ calls: 1, token: HIDDEN }, undefined, undefined],
    [{ calls: 2, token: HIDDEN }, { token: HIDDEN }, HIDDEN],
  ]);
});

describe("it fails closed", () => {
  test("a value is read once", () => {
    const turncoat = (key, rest) => {
      const get = vi.fn(() => `Bearer ${SECRET}`).mockReturnValueOnce("harmless");
      return [Object.defineProperty({ ...rest }, key, { get, enumerable: true }), get];
    };
    for (const rest of [{}, { other: {} }]) {
      const [[top, readTop], [inner, readInner]] = [turncoat("a", rest), turncoat("a", rest)];
      expect([written(top).a, written({ inner }).inner.a]).toEqual(["harmless", "harmless"]);
      expect([readTop.mock.calls.length, readInner.mock.calls.length]).toEqual([1, 1]);
    }
  });

  test("what a getter throws is checked too, and its siblings stay", () => {
    const fields = {
      token: SECRET,
      get bad() {
        throw new Error(`Bearer ${SECRET}`);
      },
      unlisted: new Proxy({ token: SECRET }, { ownKeys: () => fields.bad }),
    };
    const marker = "[Threw: Bearer [Redacted]]";
    expect(written(fields)).toEqual({ token: HIDDEN, bad: marker, unlisted: marker });
  });

  test("what lies past a limit is not passed on", () => {
    let deep = { token: SECRET };
    for (let depth = 0; depth < 100_000; depth++) deep = { deep };
    const wide = [...new Array(10_001).fill(0), { token: SECRET }];
    const loop = { token: SECRET };
    loop.loop = loop;
    const { log, exposed, text } = redacted();
    log.info("m", { deep, wide, loop, sparse: new Array(1e9), long: "a ".repeat(5e7) });
    expect(exposed()).not.toContain(SECRET);
    expect(text()).toMatch(/Truncated: too deep.*more items.*Circular.*a \[Truncated/);
  });

  test("a secret that a limit cuts in two does not leave its first half", () => {
    const text = `see db://user:${SECRET}@host`;
    expect(written({ a: { text } }, { limits: { string: 20 } }).a.text).toBe("see [Truncated]");
  });

  test("an own __proto__ key pollutes nothing", () => {
    const { log, text } = redacted();
    log.info("m", JSON.parse(`{"__proto__":{"token":"${SECRET}"}}`));
    expect(text()).toContain('"__proto__":{"token":"[Redacted]"}');
    expect({}.token).toBeUndefined();
  });
});
