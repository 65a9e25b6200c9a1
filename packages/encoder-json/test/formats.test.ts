import { hostname } from "node:os";
import { jsonEncoder } from "@teelog/encoder-json";
import { captureLogger, TIME } from "@teelog/tooling/test-kit";
import { prettyFactory } from "pino-pretty";
import { expect, test } from "vitest";

const error = Object.assign(new Error("disk full"), { code: "ENOSPC" });
const trace = { trace_id: "t1", span_id: "s1", trace_flags: "01" };

function formatted(format, config) {
  const encoder = jsonEncoder({ format, ...config });
  const captured = captureLogger({ encoder, name: "db", caller: true, onPanic: "continue" });
  captured.log.with(trace).error("save failed", { error });
  return { ...captured, line: captured.records()[0] };
}

test("zap has epoch seconds and string errors, and other options win", () => {
  expect(formatted("zap").line).toMatchObject({
    ts: TIME / 1000,
    error: "disk full",
    errorVerbose: error.stack,
  });
  expect(formatted("ZAP", { timeEncoder: "millis" }).line.ts).toBe(TIME);
});

test("pino-pretty reads the pino format", () => {
  const { line, lines } = formatted("pino");
  expect(line).toMatchObject({ level: 50, time: TIME, pid: process.pid, hostname: hostname() });
  const pretty = prettyFactory({ colorize: false, translateTime: "UTC:HH:MM:ss.l" })(lines[0]);
  expect(pretty).toMatch(
    new RegExp(`^\\[09:51:23.500] ERROR \\(db/${process.pid}\\).*: save failed`),
  );
  expect(pretty).toMatch(/err: \{[\s\S]*Error: disk full\n\s+at [\s\S]*ENOSPC/);
});

test("a field keeps its key when its new one is taken", () => {
  const { log, records } = formatted("pino");
  log.info("m", { error: 1, err: 2 });
  expect(records()[1]).toMatchObject({ error: 1, err: 2 });
});

test("ecs starts with its three keys and uses its names", () => {
  const { line } = formatted("ecs");
  expect(Object.keys(line).slice(0, 3)).toEqual(["@timestamp", "log.level", "message"]);
  expect(line).toMatchObject({
    "ecs.version": expect.stringMatching(/^\d+\.\d+\.\d+$/),
    "log.logger": "db",
    "log.origin": { file: { name: import.meta.filename }, function: "formatted" },
    "trace.id": "t1",
    "span.id": "s1",
    error: { type: "Error", message: "disk full", stack_trace: error.stack, code: "ENOSPC" },
  });
});

test("gcp has severities, trace keys and a stack for Error Reporting", () => {
  const { line, log, records } = formatted("gcp");
  expect(line).toMatchObject({
    message: "save failed",
    time: "2026-12-21T09:51:23.500Z",
    stack_trace: error.stack,
    "logging.googleapis.com/trace": "t1",
    "logging.googleapis.com/spanId": "s1",
    "logging.googleapis.com/trace_sampled": true,
    "logging.googleapis.com/sourceLocation": { file: import.meta.filename, function: "formatted" },
  });
  for (let level = -2; level <= 5; level++) log.log(level, "m");
  expect(
    records()
      .slice(1)
      .map((record) => record.severity)
      .join(),
  ).toBe("DEBUG,DEBUG,INFO,WARNING,ERROR,CRITICAL,ALERT,EMERGENCY");
});
