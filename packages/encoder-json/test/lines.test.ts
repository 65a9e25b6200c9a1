import { duration, lazy, reflect } from "@teelog/core";
import { jsonEncoder } from "@teelog/encoder-json";
import { captureLogger } from "@teelog/tooling/test-kit";
import { describe, expect, test } from "vitest";

const NO_KEYS = { levelKey: "", timeKey: "", messageKey: "" };
const loggerFor = (config, options) => captureLogger({ encoder: jsonEncoder(config), ...options });

test("the default line", () => {
  const { log, text } = loggerFor();
  log
    .named("db")
    .with({ shard: 3 })
    .info("query done", { rows: 12, took: duration(41.5) });
  expect(text()).toBe(
    '{"level":"info","ts":"2026-12-21T09:51:23.500Z","logger":"db","msg":"query done","shard":3,"rows":12,"took":0.0415}\n',
  );
});

test("the parts come in a fixed order", () => {
  const options = { name: "n", caller: true, stackLevel: "info", fields: { bound: 1 } };
  const { log, records } = loggerFor({ functionKey: "fn" }, options);
  log.info("m", { call: 2 });
  expect(Object.keys(records()[0]).join()).toBe(
    "level,ts,logger,caller,fn,msg,bound,call,stacktrace",
  );
});

test.each([
  [NO_KEYS, "{}\n"],
  [{ ...NO_KEYS, lineEnding: "\r\n" }, "{}\r\n"],
  [{ ...NO_KEYS, skipLineEnding: true }, "{}"],
  [{ ...NO_KEYS, messageKey: 'é"' }, '{"é\\"":"m"}\n'],
])("keys and line endings: %j", (config, expected) => {
  const { log, text } = loggerFor(config);
  log.info("m");
  expect(text()).toBe(expected);
});

describe("unique keys", () => {
  test("the call beats the child, which beats the parent, and undefined beats nothing", () => {
    const { log, lines } = loggerFor(NO_KEYS);
    const child = log.with({ id: "parent", a: 1 }).with({ id: "child", b: 2 });
    child.info("m", { id: "call", nested: { id: 0 } });
    child.info("m", { id: undefined });
    expect(lines).toEqual([
      '{"a":1,"b":2,"id":"call","nested":{"id":0}}\n',
      '{"a":1,"id":"child","b":2}\n',
    ]);
  });

  test("a field gives way to the entry's own keys, and nothing is lost", () => {
    const { log, records } = loggerFor();
    log
      .with({ level: 1, msg: 0 })
      .info("m", { msg: 2, ts: 3, "fields.msg": 4, "fields.x": { msg: 5 } });
    expect(records()).toEqual([
      {
        level: "info",
        ts: "2026-12-21T09:51:23.500Z",
        msg: "m",
        "fields.level": 1,
        "fields.msg": 2,
        "fields.ts": 3,
        "fields.fields.msg": 4,
        "fields.x": { msg: 5 },
      },
    ]);
  });

  test("hold over more keys than any cache keeps", () => {
    const { log, records } = loggerFor(NO_KEYS);
    const numbered = (value) =>
      Object.fromEntries(Array.from({ length: 5000 }, (_, i) => [`k${i}`, value]));
    log
      .with(numbered(0))
      .with({ live: lazy(() => 1) })
      .info("m", numbered(1));
    expect(records()).toEqual([{ ...numbered(1), live: 1 }]);
  });
});

test("controls stay text in every part of the line", () => {
  const nasty = '\n\r\x1b[2J\x7f\x85\x9b\u2028\u202e\u2066\ud800"\\';
  const { log, text, records } = loggerFor({ levelEncoder: () => [nasty] });
  const long = nasty.repeat(20);
  log
    .named(nasty)
    .with({ [nasty]: long })
    .info(nasty, { e: new Error(nasty), r: reflect({ [nasty]: nasty }) });
  expect(text()).toMatch(/^[ -~]*\n$/);
  expect(records()).toMatchObject([
    {
      level: [nasty],
      logger: nasty,
      msg: nasty,
      [nasty]: long,
      e: { message: nasty },
      r: { [nasty]: nasty },
    },
  ]);
});

test("numbers have no exponent and keep their sign, as in zap", () => {
  const { log, text } = loggerFor(NO_KEYS);
  log.info("m", { n: [1e21, -1.5e-7, -0, 2 ** 53] });
  expect(text()).toBe('{"n":[1000000000000000000000,-0.00000015,-0,9007199254740992]}\n');
});

test("a line never passes 1 MiB, whatever fills it", () => {
  const huge = "\x01".repeat(300_000);
  const { log, lines, records } = loggerFor({}, { stackLevel: "info" });
  const tree = Array.from({ length: 40 }).reduce((d) => ({ a: d, b: d }), 1e-300);
  log.named(huge).with({ huge }).with({ tree }).info(huge, { more: huge });
  log.info("m", { tree, after: 1 });
  log.info("m", { tree: reflect(tree) });
  for (const line of lines) expect(Buffer.byteLength(line)).toBeLessThanOrEqual(2 ** 20);
  expect(JSON.stringify(records()[1].tree)).toContain("[Truncated: more keys]");
  expect(records()[1].after).toBe(1);
});
