import { filter, lazy, nopCore, tee } from "@teelog/core";
import { jsonEncoder } from "@teelog/encoder-json";
import { captureLogger, parseLines, runScript, start, writeScript } from "@teelog/tooling/test-kit";
import { buildSync } from "esbuild";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => vi.restoreAllMocks());

/** Each call's message is the number of its line. The first lines vanish in compilation. */
function program(imports, erased = "\n\n") {
  const source = `${erased}${imports}
    const encoder = json.jsonEncoder({ functionKey: "fn" });
    const sink = { write: (line) => process.stdout.write(line) };
    const log = new core.Logger(core.createCore({ encoder, sink }), { caller: true, onFatal: "continue" });
    const early = core.getLogger("lib").with({ a: 1 });
    core.replaceGlobal(log);
    const wrapper = (message) => log.withOptions({ callerSkip: 1 }).info(message);
    function handler() {
      log.info("LINE");
      log.info({ pino: "order" }, "LINE");
      log.log("warn", "LINE");
      log.fatal("LINE");
      log.sugar().infof("%s", "LINE");
      log.check("info", "LINE").write();
      early.info("LINE");
      early.sugar().infow("LINE");
      wrapper("LINE");
    }
    handler();`;
  return source
    .split("\n")
    .map((line, at) => line.replace("LINE", at + 1))
    .join("\n");
}

const ESM = 'import * as core from "@teelog/core"; import * as json from "@teelog/encoder-json";';
const CJS = 'const core = require("@teelog/core"); const json = require("@teelog/encoder-json");';
const TYPESCRIPT = program(ESM, "interface Erased {\n  a: number;\n}\n\n\n");

function expectOwnLines({ stdout, stderr }, file) {
  expect(stderr).toBe("");
  const lines = parseLines(stdout);
  expect(lines).toHaveLength(9);
  for (const { caller, msg, fn } of lines) {
    expect([caller.split("/")[1], fn]).toEqual([`${file}:${msg}`, "handler"]);
  }
}

test.each([
  ["my (app) é.mjs", program(ESM), []],
  ["app.cjs", program(CJS), []],
  ["app.mts", TYPESCRIPT, ["--import", "tsx"]],
])("the caller is the user's line in %s", async (name, source, flags) => {
  expectOwnLines(await runScript(source, { name, flags }), name);
});

test("the caller is the TypeScript line under --enable-source-maps", async () => {
  const source = writeScript(TYPESCRIPT, "app.ts");
  const outfile = source.replace(/ts$/, "mjs");
  buildSync({ entryPoints: [source], outfile, sourcemap: true });
  expectOwnLines(await start(process.execPath, ["--enable-source-maps", outfile]).done, "app.ts");
});

test("a stack starts at the call, from its level, and is not cut at ten frames", () => {
  const { log, records } = captureLogger({ stackLevel: "error" });
  const limit = Error.stackTraceLimit;
  const descend = (depth) => (depth ? [descend(depth - 1)] : log.error("m"));
  descend(150);
  log.warn("m");
  const [deep, shallow] = records();
  expect(deep.stacktrace).toMatch(/^ {4}at descend /);
  expect(deep.stacktrace.match(/descend/g)).toHaveLength(151);
  expect(shallow.stacktrace).toBeUndefined();
  expect(Error.stackTraceLimit).toBe(limit);
});

test("an Error among the fields makes the entry's own stack needless", () => {
  const { log, records } = captureLogger({ stackLevel: "error" });
  const error = new Error("e");
  log.error("m", error);
  log.with({ error }).error("m");
  log.check("error", "m").write({ reason: error });
  log.error("m", { nested: { error } });
  expect(records().map((line) => "stacktrace" in line)).toEqual([false, false, false, true]);
});

test("an Error given to with is found whether or not the core walks the fields", () => {
  const wraps = [(core) => core, (core) => tee(core, nopCore), (core) => filter(core, () => true)];
  const cases = [
    [{ id: 1, list: [{}] }, true],
    [{ id: 1, at: new Date(0) }, true],
    [{ nested: { error: new Error("e") } }, true],
    [{ id: 1, reason: new Error("e") }, false],
    [{ later: lazy(() => 1), reason: new Error("e") }, false],
  ];
  for (const wrap of wraps) {
    for (const [fields, hasStack] of cases) {
      const { log, records } = captureLogger({ stackLevel: "error", wrap });
      log.with(fields).error("m");
      log.withLazy(fields).error("m");
      expect(records().map((line) => "stacktrace" in line)).toEqual([hasStack, hasStack]);
    }
  }
});

test("an Error given to with is found even if the encoder never sees it", () => {
  const withoutReason = (core) => ({
    enabled: (level, name) => core.enabled(level, name),
    check: (entry) => core.check(entry),
    with: ({ reason, ...rest }) => core.with(rest),
    flush() {},
    close() {},
  });
  const encoder = jsonEncoder({ limits: { items: 1 } });
  for (const options of [{ wrap: withoutReason }, { encoder }]) {
    const { log, records } = captureLogger({ stackLevel: "error", ...options });
    log.with({ id: 1, reason: new Error("e") }).error("m");
    log.with({ id: 1, reason: "e" }).error("m");
    expect(records().map((line) => "stacktrace" in line)).toEqual([false, true]);
  }
});

test("one capture serves caller and stack, and none is made for an entry nobody takes", () => {
  const options = { caller: true, stackLevel: "info" };
  const taken = captureLogger(options);
  const refused = captureLogger({ ...options, wrap: () => ({ ...nopCore, enabled: () => true }) });
  const capture = vi.spyOn(Error, "captureStackTrace");
  refused.log.info("m");
  taken.log.info("m");
  expect(capture.mock.calls.length).toBe(1);
  expect(taken.records()).toMatchObject([
    { caller: expect.any(String), stacktrace: expect.any(String) },
  ]);
});

test("the caller is found where Error is frozen", async () => {
  const { stdout } = await runScript(`import { defineCore, Logger } from "@teelog/core";
    Object.freeze(Error);
    const core = defineCore({ write: ({ caller }) => console.log(caller.function) });
    (function pay() { new Logger(core, { caller: true }).info("m"); })();`);
  expect(stdout).toBe("pay\n");
});
