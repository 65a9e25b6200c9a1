import { OTLPLogExporter } from "@opentelemetry/exporter-logs-otlp-http";
import { BatchLogRecordProcessor, LoggerProvider } from "@opentelemetry/sdk-logs";
import { otelCore } from "@teelog/adapter-otel";
import { atLevel, duration, Logger, lazy, toPlain } from "@teelog/core";
import { redact } from "@teelog/redact";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { startCollector } from "./collector.js";

async function setUp({ core: options, wrap = (core) => core, before = [], ...rest } = {}) {
  const collector = await startCollector();
  const exporter = new OTLPLogExporter({ url: collector.url });
  const processors = [...before, new BatchLogRecordProcessor({ exporter })];
  const loggerProvider = new LoggerProvider({ processors });
  onTestFinished(() => loggerProvider.shutdown());
  const faults = [];
  const core = wrap(otelCore({ loggerProvider, name: "shop", ...options }));
  const log = new Logger(core, { onError: (error) => faults.push(error.message), ...rest });
  const sent = () => log.flush().then(collector.records);
  const attributes = async () => (await sent()).map((record) => record.attributes);
  return { ...collector, log, core, faults, sent, attributes };
}

const processor = (parts) => ({
  onEmit() {},
  async forceFlush() {},
  async shutdown() {},
  ...parts,
});

describe("a record", () => {
  test("has the severity of its level", async () => {
    const { log, sent } = await setUp({ core: { level: "trace" } });
    const levels = { trace: 1, debug: 5, info: 9, warn: 13, error: 17 };
    const expected = Object.entries({ ...levels, dpanic: 21, panic: 22, fatal: 23 });
    for (const [level] of expected) log.log(level, "m");
    expect((await sent()).map((it) => [it.severityText, it.severityNumber])).toEqual(expected);
  });

  test("is made from info up by default", async () => {
    const { log, sent } = await setUp();
    log.debug("no");
    log.info("yes");
    expect(await sent()).toMatchObject([{ body: "yes" }]);
  });

  test("has the entry's time, even one near the epoch", async () => {
    const { log, sent } = await setUp({ clock: () => 1500.25 });
    log.info("m");
    expect(await sent()).toMatchObject([{ timeUnixNano: "1500250000" }]);
  });

  test("is in the scope of its logger's name", async () => {
    const scope = { version: "1.2.3", schemaUrl: "urn:schema" };
    const { log, sent } = await setUp({ core: scope });
    log.info("m");
    log.named("db").named("pool").info("m");
    expect((await sent()).map((record) => record.scope)).toMatchObject([
      { name: "shop", ...scope },
      { name: "db.pool", ...scope },
    ]);
  });

  test("names its logger in an attribute once there are too many scopes", async () => {
    const { log, sent } = await setUp();
    for (let n = 0; n < 1200; n++) log.named(`job${n}`).info(`job${n}`);
    const records = await sent();
    expect(new Set(records.map((record) => record.scope.name)).size).toBe(1001);
    const names = records.map((it) => it.attributes["logger.name"] ?? it.scope.name);
    expect(names).toEqual(records.map((record) => record.body));
  });
});

describe("attributes", () => {
  test("hold the values that the SDK would drop", async () => {
    const { log, attributes } = await setUp();
    const cycle = { name: "c" };
    cycle.self = cycle;
    const shared = { n: 1 };
    const instance = new (class Point {
      x = 1;
    })();
    const map = new Map([["k", 1n]]);
    log.info("m", { cycle, twice: [shared, shared], instance, map, took: duration(1500) });
    log.info("m", JSON.parse('{"":1,"big":[1e21],"o":{"__proto__":2,"constructor":3}}'));
    expect(await attributes()).toEqual([
      {
        cycle: { name: "c", self: "[Circular]" },
        twice: [{ n: 1 }, { n: 1 }],
        instance: { x: 1 },
        map: { k: "1" },
        took: 1.5,
      },
      { _: 1, big: ["1e+21"], o: { __proto___: 2, constructor_: 3 } },
    ]);
  });

  test("equal the plain form of any value", async () => {
    const { log, attributes } = await setUp();
    const kinds = { withBigInt: true, withDate: true, withMap: true, withSet: true };
    const key = fc.stringMatching(/^[a-z]{1,5}$/);
    const values = fc.sample(
      fc.anything({ ...kinds, key, values: [fc.string(), fc.integer()] }),
      100,
    );
    for (const value of values) log.info("m", { value });
    expect(await attributes()).toEqual(values.map((value) => toPlain({ value })));
  });

  test("show objects as they were, and decide lazy values at the call", async () => {
    const { log, attributes } = await setUp();
    const cart = { items: 1 };
    const child = log.with({ bound: cart, now: lazy(() => cart.items) });
    cart.items = 2;
    child.info("m", { cart, group: { detail: atLevel("debug", "hidden") } });
    cart.items = 3;
    expect(await attributes()).toEqual([
      { bound: { items: 1 }, now: 2, cart: { items: 2 }, group: {} },
    ]);
  });

  test("describe the error under any key, in a namespace, and after huge fields", async () => {
    const { log, attributes } = await setUp();
    const error = new RangeError("outer", { cause: new Error("root") });
    log.error("m", { err: error });
    log.error("m", { other: new Error("other"), error });
    log.namespace("job").error("m", error);
    log.error("m", { huge: Array(20).fill("x".repeat(200_000)), error });
    const all = await attributes();
    const exception = { "exception.type": "RangeError", "exception.stacktrace": error.stack };
    expect(all).toMatchObject(Array(4).fill(exception));
    expect(all[0].err.cause.message).toBe("root");
  });

  test("keep a field whose key is taken, and the entry's stack", async () => {
    const { log, attributes } = await setUp({ stackLevel: "error" });
    log.error("m", { "code.stacktrace": "mine" });
    expect(await attributes()).toEqual([
      {
        "code.stacktrace": expect.stringContaining("records.test.ts"),
        "fields.code.stacktrace": "mine",
      },
    ]);
  });

  test("hold no secret beneath redact", async () => {
    const { log, attributes, text } = await setUp({ wrap: redact });
    const cause = Object.assign(new Error("at postgres://app:hunter2@db/shop"), {
      apiKey: "hunter2",
    });
    log
      .with({ password: "hunter2" })
      .error("sent Bearer hunter2hunter2", new Error("Bearer hunter2hunter2 refused", { cause }));
    expect(await attributes()).toMatchObject([{ "exception.type": "Error" }]);
    expect(text()).toContain("refused");
    expect(text()).not.toContain("hunter2");
  });
});

describe("flush", () => {
  test("returns a promise only while there is something to deliver", async () => {
    const { log, core, messages } = await setUp();
    expect(core.flush()).toBeUndefined();
    log.info("m");
    const [first, second] = [core.flush(), core.flush()];
    await second;
    expect(messages()).toEqual(["m"]);
    await first;
    expect(core.flush()).toBeUndefined();
  });

  test("reports the provider's time-out, and tries again the next time", async () => {
    const forceFlush = vi.fn(() => new Promise(() => {}));
    const loggerProvider = new LoggerProvider({ processors: [processor({ forceFlush })] });
    const core = otelCore({ loggerProvider, name: "shop" });
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    new Logger(core).info("m");
    const failed = expect(core.flush()).rejects.toThrow(/could not flush: .*timed out/);
    await vi.advanceTimersByTimeAsync(30_000);
    await failed;
    forceFlush.mockResolvedValue(undefined);
    await core.flush();
    expect(forceFlush).toHaveBeenCalledTimes(2);
  });

  test("is all that close does: the provider stays the app's", async () => {
    const { log, messages } = await setUp();
    for (const message of ["before", "after"]) {
      log.info(message);
      await log.close();
    }
    expect(messages()).toEqual(["before", "after"]);
  });
});

test("a getter that logs gives two records, and a processor that logs gives none", async () => {
  const before = [processor({ onEmit: () => log.info("feedback") })];
  const { log, sent, faults } = await setUp({ before });
  log.info("outer", {
    get value() {
      return log.info("inner");
    },
  });
  expect(await sent()).toMatchObject([{ body: "inner" }, { body: "outer" }]);
  expect(faults).toEqual([]);
});

test("a processor that throws is reported", async () => {
  const onEmit = () => {
    throw new Error("broken");
  };
  const { log, faults } = await setUp({ before: [processor({ onEmit })] });
  log.info("m");
  log.info("m");
  expect(faults).toEqual(["broken", "broken"]);
});

test.each([
  [{}, /name must be/],
  [{ name: "a", provider: {} }, /unknown option "provider"/],
  [{ name: "a", loggerProvider: {} }, /must be a LoggerProvider/],
  [{ name: "a", version: 1 }, /version must be a string/],
  [{ name: "a", level: "loud" }, /loud/],
])("otelCore(%j) throws", (options, message) => {
  expect(() => otelCore(options)).toThrow(message);
});
