import { context, INVALID_SPAN_CONTEXT, ROOT_CONTEXT, trace } from "@opentelemetry/api";
import { NodeTracerProvider } from "@opentelemetry/sdk-trace-node";
import { otelContext, traceFields } from "@teelog/adapter-otel";
import { NO_FIELDS } from "@teelog/core";
import { jsonEncoder } from "@teelog/encoder-json";
import { captureLogger } from "@teelog/tooling/test-kit";
import { expect, test } from "vitest";

new NodeTracerProvider().register();

const GCP = "logging.googleapis.com/";
const traceId = "4bf92f3577b34da6a3ce929d0e0e4736";
const spanId = "00f067aa0ba902b7";
const within = (traceFlags) => trace.setSpanContext(ROOT_CONTEXT, { traceId, spanId, traceFlags });

test.each([
  [undefined, 1, { trace_id: traceId, span_id: spanId, trace_flags: "01" }],
  [undefined, 0, { trace_flags: "00" }],
  ["ecs", 1, { "trace.id": traceId, "span.id": spanId }],
  ["gcp", 1, { [`${GCP}trace`]: traceId, [`${GCP}spanId`]: spanId, [`${GCP}trace_sampled`]: true }],
  ["gcp", 0, { [`${GCP}trace_sampled`]: false }],
])("a line in format %s with flags %i names the span", (format, flags, expected) => {
  const encoder = jsonEncoder({ format });
  const { log, records } = captureLogger({ encoder, context: traceFields });
  context.with(within(flags), () => log.info("m"));
  expect(records()).toMatchObject([expected]);
  expect("trace_id" in records()[0]).toBe(!format);
});

test("interleaved spans each mark their own lines", async () => {
  const { log, records } = captureLogger({ context: traceFields });
  const work = async (span) => {
    await new Promise(setImmediate);
    log.info(span.spanContext().spanId);
  };
  const tracer = trace.getTracer("test");
  await Promise.all(Array.from({ length: 50 }, () => tracer.startActiveSpan("work", work)));
  expect(records()).toHaveLength(50);
  expect(records().filter((line) => line.span_id !== line.msg)).toEqual([]);
});

test("there are no fields outside a valid span", () => {
  expect(traceFields()).toBe(NO_FIELDS);
  expect(traceFields(trace.setSpanContext(ROOT_CONTEXT, INVALID_SPAN_CONTEXT))).toBe(NO_FIELDS);
});

test("a line shows an explicit context only through traceFields", () => {
  const { log, records } = captureLogger();
  log.with(otelContext(within(1))).info("m");
  log.with(traceFields(within(1))).info("m");
  expect(Object.keys(records()[0])).toEqual(["level", "ts", "msg"]);
  expect(records()[1].span_id).toBe(spanId);
});
