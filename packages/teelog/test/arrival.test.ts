// Where and when lines arrive, in real processes.
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseLines, runScript, start, tempDir, writeScript } from "@teelog/tooling/test-kit";
import { describe, expect, test } from "vitest";

const PRELUDE = 'import { createLogger, defineCore, logCrashes, tee } from "teelog";\n';
const BURST = 'for (let n = 0; n < 500; n++) log.info("burst");';
const run = (source, options) => runScript(PRELUDE + source, options);
const messages = (text) => parseLines(text).map(({ msg }) => msg);

test("a script's lines keep their order with the console's, and show before a kill", async () => {
  const { stderr } = await run(`const log = createLogger();
    log.info("first"); console.error("second"); log.info("third");
    process.kill(process.pid, "SIGKILL");`);
  expect(stderr.match(/first|second|third/g)).toEqual(["first", "second", "third"]);
});

test("a burst is written while the process sleeps", async () => {
  const { stderr } = await run(`const log = createLogger(); ${BURST}
    setTimeout(() => process.kill(process.pid, "SIGKILL"), 300);`);
  expect(messages(stderr)).toHaveLength(500);
});

test("a burst in beforeExit does not keep the process alive", async () => {
  const { code, stderr } = await run(`const log = createLogger(); let calls = 0;
    process.on("beforeExit", () => { if (++calls > 5) process.exit(9); ${BURST} });`);
  expect([code, messages(stderr).length]).toEqual([0, 500]);
});

test.each([
  [
    "once",
    `process.once("SIGTERM", async () => { await 0; ${BURST} process.kill(process.pid); });`,
  ],
  [
    "off",
    `process.on("SIGTERM", function end() { ${BURST} process.off("SIGTERM", end); process.kill(process.pid); });`,
  ],
])("a shutdown that raises its signal again loses nothing: %s", async (_, handler) => {
  const { signal, stderr } = await run(`const log = createLogger(); ${handler}
    setTimeout(() => {}, 9000); process.kill(process.pid);`);
  expect([signal, messages(stderr).length]).toEqual(["SIGTERM", 500]);
});

test("an import under fake timers strands no burst", async () => {
  const { stderr } = await runScript(
    `import { mock } from "node:test";
    mock.timers.enable();
    const log = (await import("teelog")).createLogger();
    mock.timers.reset(); ${BURST}
    setTimeout(() => process.kill(process.pid, "SIGKILL"), 300);`,
    { flags: ["--no-warnings"] },
  );
  expect(messages(stderr)).toHaveLength(500);
});

test("a patched stream gets the lines, and may itself log", async () => {
  const { stdout, stderr } = await run(`const log = createLogger(); const seen = [];
    process.stderr.write = (text) => { seen.push(JSON.parse(text).msg); log.info("from the patch"); return true; };
    log.info("é");
    delete process.stderr.write;
    log.info("after");
    console.log(seen.join());`);
  expect([stdout, messages(stderr)]).toEqual(["é\n", ["from the patch", "after"]]);
});

test.each(["error", "log"])("no entry lands inside a line of console.%s", async (method) => {
  const writer = writeScript(`${PRELUDE} const log = createLogger();
    for (let round = 0; round < 40; round++) {
      for (let n = 0; n < 10; n++) console.${method}(JSON.stringify({ pad: "c".repeat(5000) }));
      log.info("tick");
      await new Promise((resume) => setTimeout(resume, 1));
    }`);
  const { stdout } = await start("sh", [
    "-c",
    '"$0" "$1" 2>&1 | (sleep 0.5; cat)',
    process.execPath,
    writer,
  ]).done;
  expect(parseLines(stdout)).toHaveLength(440);
});

test("/dev/stdout and /dev/stderr work on a socket and on a file", async () => {
  const source =
    'for (const path of ["/dev/stdout", "file:///dev/stderr"]) createLogger({ outputPaths: [path] }).info(path); console.log("{}");';
  const { stdout, stderr } = await run(source);
  expect([messages(stdout), messages(stderr)]).toEqual([
    ["/dev/stdout", undefined],
    ["file:///dev/stderr"],
  ]);
  const path = join(tempDir(), "out");
  const fd = openSync(path, "w");
  await run(source, { stdio: ["ignore", fd, fd] });
  closeSync(fd);
  expect(messages(readFileSync(path, "utf8"))).toEqual([
    "/dev/stdout",
    "file:///dev/stderr",
    undefined,
  ]);
});

describe("logCrashes", () => {
  const crash = (source) =>
    run(`const remote = defineCore({ write: (entry) => new Promise((sent) => setTimeout(() => sent(console.log(entry.message)), 100)) });
      const undo = logCrashes(createLogger().withOptions({ wrapCore: (core) => tee(core, remote) }));
      setInterval(() => {}, 1000); ${source}`);

  test.each([
    ['setTimeout(() => { throw new Error("boom"); })', "uncaught exception: boom"],
    ['Promise.reject(new Error("boom"))', "unhandled rejection: boom"],
    ["setTimeout(() => { throw null; })", "uncaught exception"],
  ])("%s is one fatal entry", async (source, msg) => {
    const { code, stdout, stderr } = await crash(source);
    expect([code, stdout]).toEqual([1, `${msg}\n`]);
    expect(parseLines(stderr)).toMatchObject([{ level: "fatal", msg }]);
  });

  test("the program's own listener decides on the exit, and the undo restores Node's", async () => {
    const boom = 'setTimeout(() => { throw new Error("boom"); });';
    const handled = await crash(
      `process.on("uncaughtException", () => setTimeout(() => process.exit(5), 400)); ${boom}`,
    );
    expect([handled.code, messages(handled.stderr)]).toEqual([5, ["uncaught exception: boom"]]);
    const undone = await crash(`undo(); ${boom}`);
    expect([undone.code, undone.stdout]).toEqual([1, ""]);
  });
});
