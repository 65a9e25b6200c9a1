import { redirectConsole } from "@teelog/adapter-console-redirect";
import { captureLogger, parseLines, runScript } from "@teelog/tooling/test-kit";
import { describe, expect, test } from "vitest";

const run = (body) =>
  runScript(`
    import { consoleCore, redirectConsole } from "@teelog/adapter-console-redirect";
    import { createCore, defineCore, Logger } from "@teelog/core";
    import { jsonEncoder } from "@teelog/encoder-json";
    const encoder = jsonEncoder({ timeKey: "" });
    const over = (write, options) => new Logger(createCore({ encoder, sink: { write } }), options);
    const toStdout = (options) => over((line) => void process.stdout.write(line), options);
    const text = (line) => Buffer.from(line).toString().trimEnd();
    ${body}`);

test("the console writes entries, from the user's line, until the undo", async () => {
  const { stdout, stderr } = await run(`
    const { default: held } = await import("node:console");
    const undo = redirectConsole(toStdout({ caller: true }));
    console.log("a %d", 1);
    held.error("b");
    undo();
    console.error("c");`);
  expect(parseLines(stdout)).toEqual([
    { level: "info", caller: expect.stringMatching(/script.mjs:12$/), msg: "a 1" },
    { level: "error", caller: expect.stringMatching(/script.mjs:13$/), msg: "b" },
  ]);
  expect(stderr).toBe("c\n");
});

describe("no loop", () => {
  test("through a sink that prints, whether the console or the logger was called", async () => {
    const { stdout } = await run(`
      const log = over((line) => console.log(text(line)));
      redirectConsole(log);
      console.log("a");
      log.info("b");`);
    expect(parseLines(stdout).map((line) => line.msg)).toEqual(["a", "b"]);
  });

  test("through a sink that prints later", async () => {
    const { stdout } = await run(`
      redirectConsole(over((line) => void setTimeout(() => console.log(text(line)))));
      console.log("a");
      await null;
      console.log("b");`);
    expect(parseLines(stdout).map((line) => line.msg)).toEqual(["a", "b"]);
  });

  test("through a core that prints its own failures", async () => {
    const { stderr } = await run(`
      const write = () => Promise.reject("down").catch(console.error);
      redirectConsole(new Logger(defineCore({ write })));
      console.log("a");`);
    expect(stderr).toBe("down\n");
  });

  test("through consoleCore", async () => {
    const { stdout } = await run(`
      redirectConsole(new Logger(consoleCore()));
      console.log("a");`);
    expect(stdout).toBe("a\n");
  });

  test.each([
    ["the default report", "{}", "teelog: disk full\n"],
    [
      "an onError that prints",
      "{ onError: (error) => console.error(error.message) }",
      "disk full\n",
    ],
  ])("through %s of a failing sink", async (_, options, expected) => {
    const { stderr } = await run(`
      const log = over(() => { throw new Error("disk full"); }, ${options});
      redirectConsole(log);
      console.log("a");
      log.info("b");`);
    expect(stderr).toBe(expected.repeat(2));
  });
});

test.each([
  [0, 1, 2],
  [2, 1, 0],
  [1, 2, 0],
  [1, 0, 2],
])("the newest redirect wins, when they are undone in the order %i %i %i", (...order) => {
  const original = { ...console };
  const loggers = order.map(() => captureLogger());
  const undos = loggers.map(({ log }) => redirectConsole(log));
  const active = new Set(order);
  const expected = [0, 0, 0];
  for (const at of order) {
    console.log("m");
    expected[Math.max(...active)]++;
    undos[at]();
    undos[at]();
    active.delete(at);
  }
  expect(loggers.map(({ lines }) => lines.length)).toEqual(expected);
  expect({ ...console }).toEqual(original);
  expect(Symbol.for("teelog.console") in globalThis).toBe(false);
});

test("the undo keeps a later patch, which then reaches the real console", async () => {
  const { stdout } = await run(`
    const undo = redirectConsole(toStdout());
    const inner = console.log;
    console.log = (...args) => inner("patched", ...args);
    undo();
    console.log("a");`);
  expect(stdout).toBe("patched a\n");
});

test("a bad argument throws, and nothing is patched", () => {
  const { log } = captureLogger();
  const original = { ...console };
  expect(() => redirectConsole(log, { levle: "info" })).toThrow('unknown option "levle"');
  expect(() => redirectConsole(log, { level: "loud" })).toThrow('unknown level "loud"');
  expect(() => redirectConsole(log, { level: "silent" })).toThrow("cannot have the level");
  expect(() => redirectConsole(log.core)).toThrow("must be a Logger");
  expect({ ...console }).toEqual(original);
  expect(Symbol.for("teelog.console") in globalThis).toBe(false);
});
