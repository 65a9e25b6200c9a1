import { needChromium, openPage } from "@teelog/tooling/test-kit";
import { buildSync } from "esbuild";
import { expect, test, vi } from "vitest";
import { createProject, LINES } from "./apps.js";
import { startCollector } from "./collector.js";

const REGISTRIES = { 0.223: "@opentelemetry/api-logs", 3: "@opentelemetry/api" };
const traceId = "4bf92f3577b34da6a3ce929d0e0e4736";

const app = (line, url) => `
  import { ROOT_CONTEXT, trace } from "@opentelemetry/api";
  import { logs } from "${REGISTRIES[line]}";
  import { OTLPLogExporter } from "@opentelemetry/exporter-logs-otlp-http";
  import { BatchLogRecordProcessor, LoggerProvider } from "@opentelemetry/sdk-logs";
  import { otelContext, otelCore } from "@teelog/adapter-otel";
  import { Logger } from "@teelog/core";
  const exporter = new OTLPLogExporter({ url: "${url}" });
  const processors = [new BatchLogRecordProcessor({ exporter, scheduledDelayMillis: 1e6 })];
  logs.setGlobalLoggerProvider(new LoggerProvider({ processors }));
  const span = { traceId: "${traceId}", spanId: "00f067aa0ba902b7", traceFlags: 1 };
  const log = new Logger(otelCore({ name: "shop" }));
  log.with(otelContext(trace.setSpanContext(ROOT_CONTEXT, span))).error("m", new TypeError("boom"));
  log.flush();`;

test.for(LINES)("a browser exports with SDK $line", async (line, context) => {
  needChromium(context);
  const { url, records } = await startCollector({ page: () => `<script>${code}</script>` });
  const stdin = { contents: app(line.line, url), resolveDir: createProject(line) };
  const bundle = buildSync({ stdin, bundle: true, minify: true, write: false });
  const code = bundle.outputFiles[0].text;
  expect(bundle.warnings).toEqual([]);
  openPage(url);
  await vi.waitUntil(() => records().length > 0, { timeout: 55_000 });
  expect(records()).toMatchObject([
    { body: "m", traceId, attributes: { "exception.type": "TypeError" } },
  ]);
});
