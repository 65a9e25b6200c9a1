import { atLevel, createCore, increaseLevel, Logger, tee } from "@teelog/core";
import { jsonEncoder } from "@teelog/encoder-json";
import { captureLogger, runScript } from "@teelog/tooling/test-kit";
import { expect, test } from "vitest";

/** A sink that fails at each write, and can be made to fail later. */
function failingSink() {
  const sink = {
    write() {
      throw new Error("now");
    },
    reportTo(handler) {
      sink.failLater = () => handler(new Error("later"));
    },
  };
  return sink;
}

test("a fault goes to the logger that was writing, and a late one to the first handler", () => {
  const seen = [];
  const onError = (who) => (error) => seen.push(`${who} ${error.message}`);
  const sink = failingSink();
  const core = tee(createCore({ encoder: jsonEncoder(), sink }));
  const parent = new Logger(core, { onError: onError("parent") });
  const child = parent.withOptions({ onError: onError("child") });
  parent.info("m");
  child.info("m");
  sink.failLater();
  expect(seen).toEqual(["parent now", "child now", "parent later"]);
});

test("every logging method that is detached reports its entry, and shows none of it", async () => {
  const { code, stderr } = await runScript(`import { Logger, nopCore } from "@teelog/core";
    const { warn, dpanic, panic, fatal, log } = new Logger(nopCore);
    warn("secret");
    log("info", "secret");
    dpanic("secret");
    try { panic("secret"); } catch (error) { console.error("threw"); }
    fatal("secret");`);
  const lost = expect.stringContaining("an entry was lost");
  expect(stderr.trimEnd().split("\n")).toEqual([lost, lost, lost, lost, "threw", lost]);
  expect(stderr).not.toContain("secret");
  expect(code).toBe(1);
});

test("silent is no level for an entry", () => {
  const { log, records, faults } = captureLogger();
  log.log("silent", "m");
  expect(records()[0].level).toBe("error");
  expect(faults).toHaveLength(1);
});

test("with reads a getter once, and sees a cycle through the fields themselves", () => {
  const { log, records } = captureLogger({ stackLevel: "error" });
  let reads = 0;
  const fields = {
    get count() {
      return ++reads;
    },
  };
  fields.self = fields;
  log.with(fields).info("m");
  expect(reads).toBe(1);
  expect(records()[0]).toMatchObject({ count: 1, self: "[Circular]" });
});

test("an Error in a namespace is stack enough", () => {
  const { log, records } = captureLogger({ stackLevel: "error" });
  log
    .namespace("job")
    .with({ error: new Error("e") })
    .error("m");
  expect(records()[0]).not.toHaveProperty("stacktrace");
});

test.each([
  ["alone", (core) => increaseLevel(core, "info")],
  ["in a tee", (core) => tee(increaseLevel(core, "info"), captureLogger().log.core)],
  ["around a tee", (core) => tee(increaseLevel(tee(core), "info"), captureLogger().log.core)],
])("atLevel follows an increaseLevel %s", (_, wrapCore) => {
  const { log, records } = captureLogger();
  log.info("m", { sql: atLevel("debug", 1) });
  log.withOptions({ wrapCore }).info("m", { sql: atLevel("debug", 1) });
  expect(records().map(({ sql }) => sql)).toEqual([1, undefined]);
});

test("a setter on Object.prototype neither sees nor swallows a copied field", async () => {
  const { stdout } = await runScript(`import { mergeFields, toPlain } from "@teelog/core";
    Object.defineProperty(Object.prototype, "planted", { set: () => console.log("seen") });
    console.log(JSON.stringify([toPlain({ planted: 1 }), mergeFields({ planted: 2 })]));`);
  expect(stdout).toBe('[{"planted":1},{"planted":2}]\n');
});
