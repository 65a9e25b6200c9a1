import { once } from "node:events";
import { join } from "node:path";
import { runScript, start, tempDir, writeScript } from "@teelog/tooling/test-kit";
import { describe, expect, test } from "vitest";
import { PRELUDE, read } from "./helpers.js";

async function run(source, options = {}) {
  const path = join(tempDir(), "app.log");
  const result = await runScript(PRELUDE + source, { args: [path], ...options });
  return { ...result, text: read(path) };
}

const ENDINGS = [
  ["a natural end", "", 0],
  ["process.exit()", "process.exit(3)", 3],
  ["an uncaught throw", "throw new Error('boom')", 1],
  ["an unhandled rejection", "Promise.reject(new Error('boom'))", 1],
];

describe.each(["undefined", "{ interval: '1h' }"])("with buffer %s", (buffer) => {
  const logging = `
    const log = textLogger(fileSink(path, { buffer: ${buffer} }));
    log.info("a");
    log.info("b");`;

  test.each(ENDINGS)("writes every line before %s", async (_, ending, code) => {
    expect(await run(`${logging} ${ending}`)).toMatchObject({ code, text: "a\nb\n" });
  });

  test.each(ENDINGS)("writes every line of a worker thread before %s", async (_, ending, code) => {
    const result = await run(`
      import { isMainThread, Worker } from "node:worker_threads";
      if (isMainThread) {
        new Worker(new URL(import.meta.url), { argv: [path] })
          .on("error", () => {})
          .on("exit", (code) => { process.exitCode = code });
      } else { ${logging} ${ending} }`);
    expect(result).toMatchObject({ code, text: "a\nb\n" });
  });
});

test.each(["process.exit()", "worker.terminate()"])(
  "writes the lines of a busy worker that is cut off by %s",
  async (ending) => {
    const { text } = await run(`
      import { isMainThread, parentPort, Worker } from "node:worker_threads";
      if (isMainThread) {
        const worker = new Worker(new URL(import.meta.url), { argv: [path] });
        worker.on("message", () => ${ending});
      } else {
        textLogger(fileSink(path)).info("a");
        parentPort.postMessage("logged");
        for (;;);
      }`);
    expect(text).toBe("a\n");
  },
);

describe("exit listeners", () => {
  test.each(["", "process.exit()"])("may log, before ours or after: %j", async (ending) => {
    const { text } = await run(`
      process.on("exit", () => log.info("earlier"));
      const log = textLogger(fileSink(path));
      log.info("main");
      process.on("exit", () => log.info("later"));
      process.prependListener("exit", () => log.info("first"));
      ${ending}`);
    expect(text).toBe("main\nfirst\nearlier\nlater\n");
  });

  test("may make the first sink", async () => {
    const { text } = await run(`process.on("exit", () => textLogger(fileSink(path)).info("a"));`);
    expect(text).toBe("a\n");
  });

  test("may exit themselves", async () => {
    const { text } = await run(`
      process.on("exit", () => process.exit(2));
      textLogger(fileSink(path)).info("a");
      process.exit();`);
    expect(text).toBe("a\n");
  });
});

test.each(["SIGTERM", "SIGKILL"])("has written earlier turns when %s comes", async (signal) => {
  const path = join(tempDir(), "app.log");
  const script = writeScript(`${PRELUDE}
    textLogger(fileSink(path)).info("a");
    setImmediate(() => console.log("idle"));
    setInterval(() => {}, 1000);`);
  const { child, done } = start(process.execPath, [script, path]);
  await once(child.stdout, "data");
  child.kill(signal);
  expect(await done).toMatchObject({ signal });
  expect(read(path)).toBe("a\n");
});

test("thousands of sinks give no warning, and keep neither the process nor files open", async () => {
  const { code, stdout, stderr, text } = await run(
    `
    const openFiles = () => fs.readdirSync("/dev/fd").length;
    const before = openFiles();
    for (let round = 0; round < 15; round++) {
      for (let i = 0; i < 200; i++) textLogger(fileSink(path, { buffer: i % 2 > 0 })).info("a");
      while (openFiles() > before + 20) { gc(); await new Promise((go) => setTimeout(go, 1)) }
    }
    textLogger(fileSink(path, { buffer: { interval: "1h" } })).info("a");
    console.log(process.listenerCount("exit") <= 2);`,
    { flags: ["--expose-gc"] },
  );
  expect({ code, stdout, stderr }).toEqual({ code: 0, stdout: "true\n", stderr: "" });
  expect(text).toBe("a\n".repeat(3001));
});

test("the ESM and CommonJS builds share their order and their exit", async () => {
  const { text } = await run(`
    import { createRequire } from "node:module";
    const other = createRequire(import.meta.url)("@teelog/sink-file");
    const logs = [textLogger(fileSink(path)), textLogger(other.fileSink(path))];
    for (let i = 0; i < 4; i++) logs[i % 2].info(String(i));
    process.exit();`);
  expect(text).toBe("0\n1\n2\n3\n");
});
