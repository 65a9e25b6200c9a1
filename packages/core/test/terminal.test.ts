import { captureLogger, parseLines, runScript } from "@teelog/tooling/test-kit";
import { describe, expect, test, vi } from "vitest";

describe("panic", () => {
  test("writes, then throws with the error as its cause", () => {
    const { log, records } = captureLogger();
    const cause = new Error("root");
    expect(() => log.panic("m", cause)).toThrow(expect.objectContaining({ message: "m", cause }));
    expect(records()).toMatchObject([{ level: "panic", error: { message: "root" } }]);
  });

  test("acts when its level is off, also through check", () => {
    const { log, lines } = captureLogger({ level: "silent" });
    expect(() => log.panic("m")).toThrow("m");
    expect(() => log.check("panic", "m").write()).toThrow("m");
    expect(lines).toEqual([]);
  });

  test("dpanic throws in development only", () => {
    const { log, lines } = captureLogger();
    log.dpanic("m");
    expect(() => log.withOptions({ development: true }).dpanic("m")).toThrow("m");
    expect(lines).toHaveLength(2);
  });

  test("onPanic may continue or call a function", () => {
    const onPanic = vi.fn();
    captureLogger({ onPanic: "continue" }).log.panic("m");
    captureLogger({ onPanic }).log.panic("m", { a: 1 });
    expect(onPanic).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ message: "m" }), {
      a: 1,
    });
  });
});

const remote = (flush) =>
  `defineCore({ write() {}, flush: () => new Promise((done) => { ${flush} }) })`;

test.each([
  ["exits at once when every core is local", "nopCore", "{}", 'log.fatal("m")', 1, ""],
  ["exits through sugar", "nopCore", "{}", 'log.sugar().fatalf("%s", "m")', 1, ""],
  [
    "waits for a remote core",
    remote('setTimeout(() => done(say("sent")), 50)'),
    "{}",
    'await log.fatal("m")',
    1,
    "sent",
  ],
  ["gives up on a dead one", remote(""), "{ onError() {} }", 'await log.fatal("m")', 1, ""],
  ["may continue", "nopCore", '{ onFatal: "continue" }', 'await log.fatal("m")', 0, "after"],
  [
    "may throw",
    "nopCore",
    '{ onFatal: "throw" }',
    'try { log.fatal("m") } catch { say("caught ") }',
    0,
    "caught after",
  ],
  [
    "lets the app clean up and pick its code",
    remote('setTimeout(() => done(say("sent ")), 50)'),
    '{ async onFatal() { await new Promise(setImmediate); say("cleaned"); process.exit(7); } }',
    'await log.fatal("m")',
    7,
    "sent cleaned",
  ],
  ["is what onPanic: exit does", "nopCore", '{ onPanic: "exit" }', 'log.panic("m")', 1, ""],
])("fatal %s", async (_, other, options, call, code, stdout) => {
  const result = await runScript(`
    import { writeSync } from "node:fs";
    import { Logger, createCore, defineCore, nopCore, tee } from "@teelog/core";
    import { jsonEncoder } from "@teelog/encoder-json";
    const say = (text) => writeSync(1, text);
    const held = [];
    const sink = { write: (line) => held.push(line), flush() { writeSync(2, Buffer.concat(held)); } };
    const log = new Logger(tee(${other}, createCore({ encoder: jsonEncoder(), sink })), ${options});
    ${call};
    say("after");
  `);
  expect(result).toMatchObject({ code, stdout });
  expect(parseLines(result.stderr)).toMatchObject([{ msg: "m" }]);
});

test("fatal exits when its level is off", async () => {
  const result = await runScript(`
    import { Logger, nopCore } from "@teelog/core";
    new Logger(nopCore).fatal("m");
    console.log("after");
  `);
  expect(result).toMatchObject({ code: 1, stdout: "", stderr: "" });
});
