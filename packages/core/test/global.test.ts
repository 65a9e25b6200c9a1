import { createRequire } from "node:module";
import { AtomicLevel, getLogger, replaceGlobal } from "@teelog/core";
import { captureLogger } from "@teelog/tooling/test-kit";
import { expect, test } from "vitest";

test("loggers obtained earlier, and their children, follow each replacement", () => {
  const config = { retries: 1 };
  const early = getLogger("lib").with({ config }).named("http").sugar();
  config.retries = 2;
  const first = captureLogger({ name: "app", context: () => ({ id: 1 }) });
  const second = captureLogger();

  early.info("silent");
  const undoFirst = replaceGlobal(first.log);
  early.info("one");
  const undoSecond = replaceGlobal(second.log);
  early.info("two");
  undoSecond();
  early.info("three");
  undoFirst();
  early.info("silent");

  const expected = { logger: "app.lib.http", config: { retries: 1 }, id: 1 };
  expect(first.records()).toMatchObject([{ msg: "one", ...expected }, { msg: "three" }]);
  expect(second.records()).toMatchObject([{ msg: "two", logger: "lib.http" }]);
});

test("a child of the global logger can itself become the global logger", () => {
  const { log, records } = captureLogger();
  const undos = [replaceGlobal(log), replaceGlobal(getLogger("a"))];
  getLogger("b").info("m");
  for (const undo of undos.reverse()) undo();
  expect(records()).toMatchObject([{ logger: "a.b" }]);
});

test("the CommonJS copy works with the ESM copy", () => {
  const other = createRequire(import.meta.url)("@teelog/core");
  expect(other.AtomicLevel).not.toBe(AtomicLevel);
  const level = new other.AtomicLevel("warn");
  const { log, records } = captureLogger({ level });
  const undo = replaceGlobal(log);
  level.set("info");
  const fields = { d: other.duration(500), l: other.lazy(() => 1), a: other.atLevel("debug", 1) };
  other.getLogger("lib").info("m", fields);
  undo();
  expect(records()).toEqual([
    { level: "info", ts: expect.any(String), logger: "lib", msg: "m", d: 0.5, l: 1 },
  ]);
});
