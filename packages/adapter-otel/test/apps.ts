import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runtimePath } from "@teelog/tooling/runtimes";
import { start, tempDir, workspaceRoot } from "@teelog/tooling/test-kit";

const adapter = join(workspaceRoot, "packages/adapter-otel");

/** The two SDK lines: where each is installed, what runs it, and how an app sets it up. */
export const LINES = [
  {
    line: "0.223",
    home: adapter,
    node: () => process.execPath,
    imports: `
      import { logs } from "@opentelemetry/api-logs";
      import { NodeTracerProvider } from "@opentelemetry/sdk-trace-node";
      const tracerProvider = new NodeTracerProvider();
      tracerProvider.register();`,
  },
  {
    line: "3",
    home: join(adapter, "test/sdk-3"),
    node: () => runtimePath("node24"),
    imports: `
      import { logs } from "@opentelemetry/api";
      import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
      import { TracerProvider } from "@opentelemetry/sdk-trace";
      context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
      const tracerProvider = new TracerProvider();`,
  },
];

/** Makes a project in which the adapter's peer is the `api` of the given line, as in an install. */
export function createProject({ home }) {
  const folder = tempDir();
  const modules = join(folder, "node_modules");
  mkdirSync(join(modules, "@teelog"), { recursive: true });
  symlinkSync(join(home, "node_modules/@opentelemetry"), join(modules, "@opentelemetry"));
  for (const name of ["core", "adapter-console-redirect", "sampler"]) {
    symlinkSync(join(workspaceRoot, "packages", name), join(modules, "@teelog", name));
  }
  for (const part of ["package.json", "dist"]) {
    cpSync(join(adapter, part), join(modules, "@teelog/adapter-otel", part), { recursive: true });
  }
  return folder;
}

/** Runs `body` in an app that exports to `url`. What it passes to `say` comes back as `said`. */
export async function runApp(line, url, body) {
  const path = join(createProject(line), "app.mjs");
  writeFileSync(
    path,
    `import { context, diag, DiagConsoleLogger, ROOT_CONTEXT, trace } from "@opentelemetry/api";
    import { OTLPLogExporter } from "@opentelemetry/exporter-logs-otlp-http";
    import * as sdk from "@opentelemetry/sdk-logs";
    import { redirectConsole } from "@teelog/adapter-console-redirect";
    import { otelContext, otelCore, traceFields } from "@teelog/adapter-otel";
    import { defineCore, Logger, tee } from "@teelog/core";
    ${line.imports}
    const tracer = tracerProvider.getTracer("test");
    const say = (value) => process.stdout.write(JSON.stringify(value) + "\\n");
    const exporter = (options) => new OTLPLogExporter({ ...options, url: ${JSON.stringify(url)} });
    // The timer is too slow to help: only a flush delivers.
    const batch = (options) =>
      new sdk.BatchLogRecordProcessor({ exporter: exporter(), scheduledDelayMillis: 1e6, ...options });
    const provide = (options) => new sdk.LoggerProvider({ processors: [batch()], ...options });
    const loggerOn = (loggerProvider, options) =>
      new Logger(otelCore({ loggerProvider, name: "shop", level: "trace" }), {
        onError: (error) => say(error.message),
        ...options,
      });
    ${body}`,
  );
  const { code, stdout, stderr } = await start(line.node(), [path]).done;
  if (stderr) throw new Error(stderr);
  const said = stdout.split("\n").filter(Boolean);
  return { code, said: said.map((text) => JSON.parse(text)) };
}
