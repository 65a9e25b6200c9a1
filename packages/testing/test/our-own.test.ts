import { closeSync, createWriteStream, openSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { consoleCore } from "@teelog/adapter-console-redirect";
import { otelCore } from "@teelog/adapter-otel";
import { sentryCore } from "@teelog/adapter-sentry";
import {
  createCore,
  defineEncoder,
  escapeControls,
  filter,
  hooks,
  increaseLevel,
  nopCore,
  swappableCore,
  tee,
  toPlain,
  transform,
  wrapEncoder,
} from "@teelog/core";
import { consoleEncoder } from "@teelog/encoder-console";
import { jsonEncoder } from "@teelog/encoder-json";
import { logfmtEncoder } from "@teelog/encoder-logfmt";
import { redact } from "@teelog/redact";
import { flightRecorder, rateLimit, sample } from "@teelog/sampler";
import { fileSink } from "@teelog/sink-file";
import { rotatingSink } from "@teelog/sink-rotating";
import { streamSink } from "@teelog/sink-stderr";
import { checkCore, checkEncoder, checkSink, observer } from "@teelog/testing";
import { parseLines, runScript, tempDir, workspaceRoot } from "@teelog/tooling/test-kit";
import { describe, expect, onTestFinished, test, vi } from "vitest";

const PATIENT = { timeout: 30_000 };
const passes = (check, factory) => expect(check(factory, PATIENT)).resolves.toBeUndefined();
const dependencyOf = (folder, name) =>
  createRequire(join(workspaceRoot, "packages", folder, "package.json"))(name);

describe("our sinks keep the contract", () => {
  test.each(
    Object.entries({
      fileSink,
      "an unbuffered fileSink": (path) => fileSink(path, { buffer: false }),
      "a timed fileSink": (path) => fileSink(path, { buffer: { size: 4096, interval: 60_000 } }),
      rotatingSink,
      streamSink(path) {
        const stream = createWriteStream(path, { fd: openSync(path, "a") });
        onTestFinished(() => void stream.destroy());
        return streamSink(stream);
      },
    }),
  )("%s", (_, open) =>
    passes(checkSink, () => {
      const path = join(tempDir(), "app.log");
      return { sink: open(path), read: () => readFileSync(path) };
    }),
  );

  test.each(["stdoutSink", "stderrSink"])("%s", async (name) => {
    const path = join(tempDir(), "output");
    const file = openSync(path, "a");
    onTestFinished(() => closeSync(file));
    const source = `
      import { readFileSync, statSync } from "node:fs";
      import { ${name} } from "@teelog/sink-stderr";
      import { checkSink } from "@teelog/testing";
      const path = process.argv[2];
      await checkSink(() => {
        const { size } = statSync(path);
        return { sink: ${name}(), read: () => readFileSync(path).subarray(size) };
      }, ${JSON.stringify(PATIENT)});
    `;
    const { code } = await runScript(source, { args: [path], stdio: ["ignore", file, file] });
    expect(code, readFileSync(path, "utf8").slice(-1000)).toBe(0);
  });
});

test.each(
  Object.entries({
    jsonEncoder,
    zap: () => jsonEncoder({ format: "zap" }),
    pino: () => jsonEncoder({ format: "pino" }),
    ecs: () => jsonEncoder({ format: "ecs" }),
    gcp: () => jsonEncoder({ format: "gcp" }),
    consoleEncoder,
    "a coloured consoleEncoder": () => consoleEncoder({ color: true }),
    logfmtEncoder,
    defineEncoder: () =>
      defineEncoder(({ message }, fields) =>
        escapeControls(message + JSON.stringify(toPlain(fields))),
      ),
    wrapEncoder: () =>
      wrapEncoder(jsonEncoder(), (entry, fields, out, next) => next(entry, fields, out)),
  }),
)("the encoder %s keeps the contract", (_, factory) => passes(checkEncoder, factory));

describe("our cores keep the contract", () => {
  test.each(
    Object.entries({
      tee: (inner) => tee(inner, nopCore),
      hooks: (inner) => hooks(inner, () => {}),
      filter: (inner) => filter(inner, () => true),
      transform: (inner) => transform(inner, () => undefined),
      increaseLevel: (inner) => increaseLevel(inner, "warn"),
      swappableCore,
      sample,
      rateLimit: (inner) => rateLimit(inner, { perSecond: 100 }),
      flightRecorder,
      redact,
      nopCore: () => nopCore,
      observer() {
        const { core, logs } = observer();
        return { core, read: logs.all };
      },
      createCore() {
        const path = join(tempDir(), "app.log");
        const lines = () => parseLines(readFileSync(path, "utf8"));
        return {
          core: createCore({ encoder: jsonEncoder(), sink: fileSink(path) }),
          read: () => lines().map(({ msg, ...fields }) => ({ message: msg, fields })),
        };
      },
      consoleCore() {
        const calls = [];
        for (const method of ["debug", "info"]) {
          const spy = vi.spyOn(console, method);
          spy.mockImplementation((message, fields = {}) => calls.push({ message, fields }));
          onTestFinished(() => spy.mockRestore());
        }
        return { core: consoleCore(), read: () => calls };
      },
      otelCore() {
        const sdk = dependencyOf("adapter-otel", "@opentelemetry/sdk-logs");
        const exporter = new sdk.InMemoryLogRecordExporter();
        const processors = [new sdk.SimpleLogRecordProcessor({ exporter })];
        const records = () => exporter.getFinishedLogRecords();
        return {
          core: otelCore({ loggerProvider: new sdk.LoggerProvider({ processors }), name: "test" }),
          read: () =>
            records().map(({ body, attributes }) => ({ message: body, fields: attributes })),
        };
      },
    }),
  )("%s", (_, factory) => passes(checkCore, factory));

  test("sentryCore, seen through its breadcrumbs", () => {
    const Sentry = dependencyOf("adapter-sentry", "@sentry/node");
    const crumbs = [];
    Sentry.initWithoutDefaultIntegrations({
      dsn: "http://key@127.0.0.1/1",
      transport: () => ({ send: async () => ({}), flush: async () => true }),
      skipOpenTelemetrySetup: true,
      beforeBreadcrumb: ({ message, data = {} }) => crumbs.push({ message, fields: data }) && null,
    });
    return passes(checkCore, () => {
      crumbs.length = 0;
      return { core: sentryCore(Sentry, { breadcrumbLevel: "trace" }), read: () => crumbs };
    });
  });
});
