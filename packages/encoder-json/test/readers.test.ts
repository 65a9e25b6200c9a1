// What Google Cloud and Elasticsearch accept.
import { pinoFacade } from "@teelog/adapter-pino";
import { lazy } from "@teelog/core";
import { jsonEncoder } from "@teelog/encoder-json";
import { redact } from "@teelog/redact";
import { captureLogger } from "@teelog/tooling/test-kit";
import { describe, expect, onTestFinished, test, vi } from "vitest";

const loggerFor = (format, config, options) =>
  captureLogger({ encoder: jsonEncoder({ format, ...config }), stackLevel: "error", ...options });
const error = new TypeError("declined");

describe("gcp", () => {
  test.each([
    ["a field", (log) => log.error("m", error)],
    ["with", (log) => log.with({ error }).with({ a: 1 }).error("m")],
    ["a call that replaces it", (log) => log.with({ other: new Error("b") }).error("m", error)],
    ["the second of two", (log) => log.error("m", { earlier: new Error("b"), error })],
    ["a namespace", (log) => log.namespace("n").error("m", error)],
    ["with in a namespace", (log) => log.namespace("n").with({ error }).error("m")],
    ["the facade", (log) => pinoFacade(log).error(error)],
    ["a serializer", (log) => pinoFacade(log).error({ err: { stack: error.stack } }, "m")],
  ])("stack_trace is the error's own, from %s", (_, write) => {
    for (const wrap of [undefined, redact]) {
      const { log, records } = loggerFor("gcp", {}, { wrap });
      write(log);
      expect(records()[0].stack_trace).toBe(error.stack);
    }
  });

  test("a stack with no error gets a header", () => {
    const { log, records } = loggerFor("gcp");
    log.error("no stock\nat all");
    expect(records()[0].stack_trace).toMatch(/^Error: no stock\n {4}at /);
  });

  test("no entry is over 256 KB", () => {
    const { log, lines, records } = loggerFor("gcp", { limits: { depth: 8 } });
    const fat = "é\n".repeat(200_000);
    log.with({ fat }).error(fat, { error: new Error(fat), after: 1 });
    expect(Buffer.byteLength(lines[0])).toBeLessThan(256_000);
    expect(records()[0]).toMatchObject({
      after: 1,
      stack_trace: expect.stringMatching(/\[Truncated\]\n {4}at /),
    });
  });

  test.each(["iso8601", "rfc3339", "epoch", "millis", { layout: "15:04" }])(
    "the time is RFC 3339 with %j",
    (timeEncoder) => {
      vi.stubEnv("TZ", "Asia/Kolkata");
      onTestFinished(() => void vi.unstubAllEnvs());
      const { log, records } = loggerFor("gcp", { timeEncoder, timeZone: "local" });
      log.info("m");
      expect(records()[0].time).toMatch(/^2026-12-21T15:21:23(\.500)?\+05:30$/);
    },
  );
});

describe("ecs", () => {
  test.each([
    ["declined", { message: "declined" }],
    [404, { message: "404" }],
    [lazy(() => "late"), { message: "late" }],
    [["a"], { errors: ["a"] }],
    [{ code: "E1" }, { code: "E1" }],
  ])("the error %j is an object, which holds the line's stack", (given, expected) => {
    const { log, records } = loggerFor("ecs");
    log.error("m", { error: given });
    log.with({ error: given }).error("m");
    for (const record of records()) {
      expect(record.error).toEqual({
        ...expected,
        stack_trace: expect.stringContaining("    at "),
      });
      expect(Object.keys(record)).not.toContain("error.stack_trace");
    }
  });

  test("the facade's err lands in error", () => {
    const { log, records } = loggerFor("ecs");
    pinoFacade(log).error({ err: error }, "m");
    pinoFacade(log).child({ err: error }).error("m");
    const expected = { type: "TypeError", message: "declined", stack_trace: error.stack };
    expect(records().map((record) => [record.error, record.err])).toEqual(
      Array(2).fill([expected, undefined]),
    );
  });
});
