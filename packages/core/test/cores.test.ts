import {
  AtomicLevel,
  atLevel,
  ByteBuffer,
  createCore,
  defineCore,
  defineEncoder,
  filter,
  hooks,
  increaseLevel,
  Level,
  Logger,
  lazy,
  nopCore,
  swappableCore,
  tee,
  toPlain,
  transform,
  wrapEncoder,
} from "@teelog/core";
import { jsonEncoder } from "@teelog/encoder-json";
import { captureCore, captureLogger } from "@teelog/tooling/test-kit";
import { describe, expect, test, vi } from "vitest";

const boom = () => {
  throw new Error("boom");
};
const messages = ({ records }) => records().map((line) => line.msg);

describe("tee", () => {
  test("lets each core filter for itself", () => {
    const [all, errors] = [captureCore({ level: "debug" }), captureCore({ level: "error" })];
    const log = new Logger(tee(all.core, errors.core, nopCore)).with({ a: 1 });
    for (const method of ["trace", "debug", "error"]) log[method](method);
    expect(messages(all)).toEqual(["debug", "error"]);
    expect(errors.records()).toMatchObject([{ msg: "error", a: 1 }]);
    expect(log.enabled("trace")).toBe(false);
  });

  test.each([
    { enabled: boom },
    { with: boom },
    { check: boom },
    { check: () => ({ write: boom }) },
    { flush: boom },
    { flush: async () => boom() },
  ])("goes on when one core fails: %#", async (broken) => {
    const core = { ...nopCore, with: () => core, ...broken };
    const captured = captureLogger({ wrap: (good) => tee(core, good) });
    captured.log.with({ a: 1 }).info("m");
    await captured.log.flush();
    expect(captured.records()).toMatchObject([{ a: 1 }]);
    expect(captured.faults).toEqual([new Error("boom")]);
  });

  test("is synchronous unless a core has work in flight", async () => {
    const close = vi.fn();
    expect(tee(nopCore, nopCore).flush()).toBeUndefined();
    const pending = tee({ ...nopCore, close: async () => {} }, { ...nopCore, close }).close();
    expect(close).toHaveBeenCalledOnce();
    await expect(pending).resolves.toBeUndefined();
  });
});

test("hooks see written entries with merged, resolved fields, and cannot break the call", () => {
  const seen = [];
  const { log, records, faults } = captureLogger({
    level: "info",
    wrap: (core) => hooks(core, boom, (entry, fields) => seen.push([entry.message, fields])),
  });
  const user = { id: 1 };
  const child = log.with({ user, n: 0 });
  user.id = 2;
  child.debug("off");
  child.info("m", { n: lazy(() => 1), hidden: atLevel("debug", 1) });
  expect(seen).toEqual([["m", { user: { id: 1 }, n: 1 }]]);
  expect(records()).toHaveLength(1);
  expect(faults).toHaveLength(1);
});

test("filter drops by merged fields, without running lazy ones, and fails open", () => {
  const keep = (entry, fields) => (entry.message === "odd" ? boom() : fields.path !== "/health");
  const captured = captureLogger({ wrap: (core) => filter(core, keep) });
  const costly = vi.fn();
  captured.log.with({ path: "/health" }).info("dropped", { n: lazy(costly) });
  captured.log.with({ path: "/health" }).info("kept", { path: "/" });
  captured.log.info("odd");
  expect(messages(captured)).toEqual(["kept", "odd"]);
  expect(costly).not.toHaveBeenCalled();
  expect(captured.faults).toHaveLength(1);
});

describe("transform", () => {
  const logged = (rewrite) => {
    const captured = captureLogger({ level: "info", wrap: (core) => transform(core, rewrite) });
    captured.log.with({ secret: 1 }).warn("m", { a: 2 });
    return captured;
  };

  test("rewrites the entry or the fields, context included", () => {
    const [line] = logged((_, { secret, ...fields }) => ({ fields })).records();
    expect(Object.keys(line)).toEqual(["level", "ts", "msg", "a"]);
    const { records } = logged((entry) => ({ entry: { ...entry, message: "new" } }));
    expect(records()).toMatchObject([{ msg: "new", secret: 1, a: 2 }]);
    expect(logged(() => undefined).records()).toMatchObject([{ msg: "m", secret: 1 }]);
  });

  test("cannot bypass the level beneath it", () => {
    expect(logged((entry) => ({ entry: { ...entry, level: Level.Debug } })).lines).toEqual([]);
  });

  test.each([boom, (_, fields) => fields])("fails closed, with a report: %#", (rewrite) => {
    expect(logged(rewrite)).toMatchObject({ lines: [], faults: [expect.any(Error)] });
  });
});

test("increaseLevel narrows and never widens", () => {
  const captured = captureCore({ level: "info" });
  for (const level of ["trace", "error"]) {
    const log = new Logger(increaseLevel(captured.core, level)).with({ a: 1 });
    for (const method of ["debug", "info", "error"]) log[method](`${level} ${method}`);
  }
  expect(messages(captured)).toEqual(["trace info", "trace error", "error error"]);
});

test("swappableCore moves existing children, with their context and fault handler", () => {
  const [before, after] = [captureCore({ level: "info" }), captureCore({ level: "debug" })];
  const core = swappableCore(before.core);
  const onError = vi.fn();
  const child = new Logger(core, { onError }).with({ a: 1 }).named("n").with({ b: 2 });
  child.debug("off");
  child.info("before");
  expect(core.swap(tee(after.core, defineCore({ level: "debug", write: boom })))).toBe(before.core);
  child.debug("after");
  expect(messages(before)).toEqual(["before"]);
  expect(after.records()).toMatchObject([{ msg: "after", logger: "n", a: 1, b: 2 }]);
  expect(onError).toHaveBeenCalledOnce();
});

test("defineCore waits for async writes, reports their faults, and closes by flushing", async () => {
  const events = [];
  const core = defineCore({
    level: "warn",
    async write(entry, fields) {
      await new Promise(setImmediate);
      events.push(entry.message === "bad" ? boom() : fields);
    },
    flush: () => void events.push("flush"),
  });
  const log = new Logger(core, { onError: (error) => events.push(error.message) }).with({ a: 1 });
  log.info("off");
  log.warn("m", { b: 2 });
  log.warn("bad");
  await log.close();
  expect(events).toEqual([{ a: 1, b: 2 }, "boom", "flush"]);
});

test("atLevel follows the live level, in context too, for each core of a tee", () => {
  const level = new AtomicLevel("info");
  const live = captureCore({ level });
  const plain = [];
  const verbose = defineCore({ level: "debug", write: (_, fields) => plain.push(toPlain(fields)) });
  const log = new Logger(tee(live.core, verbose), { name: "db" }).with({
    query: { sql: atLevel("debug", "select") },
  });
  const fields = { plan: atLevel("debug", { rows: 1 }), raw: atLevel("trace", 1) };
  log.info("m", fields);
  level.setFor("db", "debug");
  log.info("m", fields);
  const full = { query: { sql: "select" }, plan: { rows: 1 } };
  const fieldsOf = ({ level, ts, logger, msg, ...rest }) => rest;
  expect(live.records().map(fieldsOf)).toEqual([{ query: {} }, full]);
  expect(plain).toEqual([full, full]);
});

test("defineEncoder gets merged fields and ends each line once", () => {
  const encoder = defineEncoder(({ message }, fields) => `${fields.a}${fields.b} ${message}`);
  const { log, lines } = captureLogger({ encoder });
  log.with({ a: 1, b: 1 }).info("é", { b: lazy(() => 2) });
  log.with({ a: 1, b: 1 }).info("m\n");
  expect(lines).toEqual(["12 é\n", "11 m\n"]);
});

test("wrapEncoder survives with", () => {
  const encoder = wrapEncoder(jsonEncoder({ timeKey: "" }), (entry, fields, out, next) => {
    out.writeString("> ");
    next(entry, { ...fields, b: 2 }, out);
  });
  const { log, lines } = captureLogger({ encoder });
  log.with({ a: 1 }).info("m");
  expect(lines).toEqual(['> {"level":"info","msg":"m","a":1,"b":2}\n']);
});

test("a sink may keep the bytes it is given", () => {
  const kept = [];
  const encoder = defineEncoder((entry) => entry.message);
  const log = new Logger(createCore({ encoder, sink: { write: (line) => kept.push(line) } }));
  log.info("first");
  log.info("second");
  expect(Buffer.concat(kept).toString()).toBe("first\nsecond\n");
});

test("ByteBuffer grows and copies at every size", () => {
  const all = new ByteBuffer(1);
  let expected = "";
  for (let size = 0; size < 600; size += 7) {
    const part = new ByteBuffer(1);
    part.writeString("é".repeat(size));
    part.writeByte(0x21);
    all.writeBuffer(part);
    expected += `${"é".repeat(size)}!`;
  }
  expect(all.toString()).toBe(expected);
});
