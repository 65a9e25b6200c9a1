import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { start, workspaceRoot } from "@teelog/tooling/test-kit";
import { beforeAll, describe, expect, test } from "vitest";
import { createProject, LINES, runApp } from "./apps.js";
import { startCollector } from "./collector.js";

describe.each(LINES)("SDK $line", (line) => {
  beforeAll(() => void line.node());

  async function run(body, options) {
    const collector = await startCollector(options);
    return { ...collector, ...(await runApp(line, collector.url, body)) };
  }

  test("a record has time, severity, scope, attributes and the conventions", async () => {
    const { records } = await run(`
      const log = loggerOn(provide(), { caller: true, clock: () => 1797846683500 });
      const error = Object.assign(new TypeError("bad"), { code: "E_BAD" });
      function pay() {
        log.named("db").error("failed", {
          error, id: 7n, at: new Date(0), deep: { list: [{ a: 1.5 }, null], constructor: "x" },
        });
      }
      pay();
      await log.flush();`);
    expect(records()).toMatchObject([
      {
        timeUnixNano: "1797846683500000000",
        severityNumber: 17,
        severityText: "error",
        body: "failed",
        scope: { name: "db" },
        attributes: {
          "exception.type": "TypeError",
          "exception.message": "bad",
          "exception.stacktrace": expect.stringMatching(/^TypeError: bad\n +at /),
          "code.file.path": expect.stringMatching(/app\.mjs$/),
          "code.line.number": expect.any(Number),
          "code.column.number": expect.any(Number),
          "code.function.name": "pay",
          error: { code: "E_BAD" },
          id: "7",
          at: "1970-01-01T00:00:00.000Z",
          deep: { list: [{ a: 1.5 }, null], constructor_: "x" },
        },
      },
    ]);
  });

  test("the span is the active one, or the one that otelContext gives", async () => {
    const { records, said } = await run(`
      const log = loggerOn(provide(), { context: traceFields });
      const other = tracer.startSpan("other");
      const explicit = otelContext(trace.setSpan(ROOT_CONTEXT, other));
      await tracer.startActiveSpan("active", async (span) => {
        say(span.spanContext()), say(other.spanContext());
        await new Promise(setImmediate);
        log.info("active");
        log.info("undefined", otelContext(undefined));
        log.info("call", explicit);
        log.with(explicit).namespace("inner").info("with");
        log.info("none", otelContext(ROOT_CONTEXT));
      });
      log.info("outside");
      await log.flush();`);
    const [active, other] = said.map(({ traceId, spanId }) => [traceId, spanId]);
    const none = [undefined, undefined];
    const spans = records().map((record) => [record.traceId, record.spanId]);
    expect(spans).toEqual([active, active, other, other, none, none]);
    expect(records().filter((record) => "trace_id" in record.attributes)).toEqual([]);
  });

  test("the global provider is followed from when it is registered", async () => {
    const { messages, said } = await run(`
      const log = loggerOn(undefined).with({ a: 1 });
      say(log.enabled("info"));
      for (const message of ["first", "second"]) {
        logs.disable();
        logs.setGlobalLoggerProvider(provide());
        log.info(message);
        await log.flush();
      }`);
    expect(said).toEqual([false]);
    expect(messages()).toEqual(["first", "second"]);
  });

  test("enabled asks the provider, by scope, severity and context", async () => {
    const { said, messages } = await run(`
      const loggerConfigurator = ({ name }) => ({
        enabled: true, disabled: false, traceBased: true, minimumSeverity: name === "db" ? 13 : 0,
      });
      const provider = provide({ loggerConfigurator });
      const log = loggerOn(provider);
      const ids = { traceId: "1".repeat(32), spanId: "2".repeat(16), traceFlags: 0 };
      const unsampled = trace.setSpanContext(ROOT_CONTEXT, ids);
      say([log.enabled("info"), log.named("db").enabled("info"), log.named("db").enabled("warn")]);
      say(log.with(otelContext(unsampled)).enabled("info"));
      context.with(unsampled, () => log.with(otelContext(ROOT_CONTEXT)).info("explicit"));
      await provider.shutdown();
      say(log.enabled("error"));`);
    expect(said).toEqual([[true, false, true], false, false]);
    expect(messages()).toEqual(["explicit"]);
  });

  test("a flush delivers while another is under way, whoever began it", async () => {
    const body = `
      const provider = provide();
      const [log, sibling] = [loggerOn(provider), loggerOn(provider)];
      log.info("a");
      log.flush();
      log.info("b");
      sibling.info("c");
      sibling.flush();
      await Promise.race([log.flush(), log.flush()]);
      log.info("d");
      provider.forceFlush();
      log.info("e");
      await log.flush();
      process.exit();`;
    const { messages } = await run(body, { delay: 30 });
    expect(messages()).toEqual(["a", "b", "c", "d", "e"]);
  });

  test.each([
    ["batch", "batch()"],
    ["simple", "new sdk.SimpleLogRecordProcessor({ exporter: exporter() })"],
  ])("fatal delivers before the exit, with a %s processor", async (_, processor) => {
    const body = `
      const log = loggerOn(provide({ processors: [${processor}] }));
      log.info("before");
      log.flush();
      await log.fatal("last words");`;
    const { code, messages } = await run(body, { delay: 30 });
    expect(code).toBe(1);
    expect(messages().sort()).toEqual(["before", "last words"]);
  });

  test("fatal gets into a full queue", async () => {
    const { messages, said } = await run(`
      const log = loggerOn(provide({ processors: [batch({ maxQueueSize: 4 })] }));
      for (let n = 0; n < 20; n++) log.info("burst");
      await log.fatal("last words");`);
    expect(messages()).toEqual([...Array(8).fill("burst"), "last words"]);
    expect(said).toEqual([expect.stringContaining("dropped 12 entries")]);
  });

  test("fatal passes a backlog that a slow Collector holds up, and what is left is counted", async () => {
    const { said, messages } = await run(
      `
      const log = loggerOn(provide({ processors: [batch({ maxQueueSize: 65536 })] }));
      for (let n = 0; n < 15000; n++) log.info("burst");
      await log.fatal("last words");`,
      { delay: 400 },
    );
    expect(messages().filter((message) => message !== "burst")).toEqual(["last words"]);
    const lost = Number(/dropped (\d+) entries: the process ended/.exec(said.join())[1]);
    // One batch was under way at the exit.
    expect(15_001 - lost - messages().length).toBeOneOf([0, 512]);
  });

  test("a refused export is counted", async () => {
    const { said } = await run(
      'const log = loggerOn(provide()); log.info("a"); log.info("b"); await log.flush();',
      { status: 400 },
    );
    expect(said).toEqual([expect.stringContaining("dropped 2 entries: the export failed")]);
  });

  test("a flight recorder holds the span of the call", async () => {
    const { said, records } = await run(`
      const { flightRecorder } = await import("@teelog/sampler");
      const log = new Logger(flightRecorder(otelCore({ loggerProvider: provide(), name: "shop" })));
      log.debug("outside");
      for (const level of ["debug", "error"]) {
        tracer.startActiveSpan(level, (span) => [log[level]("inside"), say(span.spanContext().spanId)]);
      }
      await log.flush();`);
    expect(records().map(({ spanId }) => spanId)).toEqual([undefined, ...said]);
  });

  test("a burst arrives whole in a larger queue, and the default's drops are counted", async () => {
    const { messages, said } = await run(`
      for (const [message, maxQueueSize] of [["large", 65_536], ["default", undefined]]) {
        const log = loggerOn(provide({ processors: [batch({ maxQueueSize })] }));
        for (let n = 0; n < 5000; n++) log.info(message, { n });
        await log.flush();
      }`);
    const count = (message) => messages().filter((each) => each === message).length;
    expect(count("large")).toBe(5000);
    expect(count("default")).toBeLessThan(5000);
    expect(said).toEqual([expect.stringContaining(`dropped ${5000 - count("default")} entries`)]);
  });

  test("fields past the provider's limit on attributes are kept in one", async () => {
    const { records } = await run(`
      const fields = Object.fromEntries(Array.from({ length: 200 }, (_, n) => [n, n]));
      for (const attributeCountLimit of [undefined, 500]) {
        const log = loggerOn(provide({ logRecordLimits: { attributeCountLimit } }));
        log.error("wide", { ...fields, error: new Error("kept") });
        await log.flush();
      }`);
    const [narrow, wide] = records().map((record) => record.attributes);
    const { "fields.overflow": overflow, ...rest } = narrow;
    expect(Object.keys(narrow)).toHaveLength(128);
    expect(rest["exception.message"]).toBe("kept");
    expect(Object.keys({ ...rest, ...overflow })).toEqual(Object.keys(wide));
    expect(Object.keys(wide)).toHaveLength(204);
  });

  test("what the SDK prints on a redirected console is not exported in turn", async () => {
    const body = `
      let printed;
      const seen = new Promise((resolve) => { printed = resolve; });
      const local = defineCore({ level: "error", write: printed });
      const provider = provide({ processors: [batch({ scheduledDelayMillis: 1 })] });
      const log = new Logger(tee(local, otelCore({ loggerProvider: provider, name: "shop" })));
      redirectConsole(log);
      diag.setLogger({ ...console, verbose() {} });
      const alive = setInterval(() => {}, 1000);
      log.info("refused");
      say((await seen).message);
      clearInterval(alive);
      await log.flush();`;
    const { messages, said } = await run(body, { status: 400 });
    expect(said).toEqual([expect.stringContaining("Bad Request")]);
    expect(messages()).toEqual(["refused"]);
  });

  test("the SDK's provider fits the types", async () => {
    const cwd = createProject(line);
    writeFileSync(
      join(cwd, "app.mts"),
      `import { context } from "@opentelemetry/api";
      import { LoggerProvider } from "@opentelemetry/sdk-logs";
      import { otelContext, otelCore, traceFields } from "@teelog/adapter-otel";
      import { Logger } from "@teelog/core";
      const core = otelCore({ loggerProvider: new LoggerProvider(), name: "shop" });
      new Logger(core, { context: traceFields }).with(otelContext(context.active()));
      // @ts-expect-error
      otelCore({ loggerProvider: {}, name: "shop" });`,
    );
    const flags = "--noEmit --strict --skipLibCheck --module nodenext app.mts".split(" ");
    const tsc = start(join(workspaceRoot, "node_modules/.bin/tsc"), flags, { cwd });
    expect(await tsc.done).toMatchObject({ code: 0, stdout: "" });
  });
});

test("fatal exits although the Collector never answers", async () => {
  const { url } = await startCollector({ status: 0 });
  const result = await runApp(LINES[0], url, 'await loggerOn(provide()).fatal("m");');
  expect(result).toEqual({ code: 1, said: ["flush did not finish in 2000 ms"] });
});
