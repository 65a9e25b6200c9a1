// What teelog costs before its first line.
import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { source } from "../files.js";
import { repeat, rotated } from "../statistics.js";

function timeImport(name) {
  return { ms: Number(execFileSync(process.execPath, [source("time-import.js"), name])) };
}

export function imports(rounds) {
  const round = (turn) => rotated(["teelog", "pino"], turn).map((name) => [name, timeImport(name)]);
  return repeat(rounds * 10, (turn) => Object.fromEntries(round(turn)));
}

function gzippedBytes(contents) {
  const stdin = { contents, resolveDir: source(".") };
  const options = { stdin, bundle: true, minify: true, format: "esm", write: false };
  return gzipSync(buildSync(options).outputFiles[0].contents, { level: 9 }).length;
}

export function bundle() {
  const encoder = 'export { jsonEncoder } from "@teelog/encoder-json";';
  return {
    page: gzippedBytes(
      'import { createLogger } from "teelog"; createLogger({ redact: true }).info("hi");',
    ),
    whole: gzippedBytes(`export * from "@teelog/core"; ${encoder}`),
    used: gzippedBytes(`export { Logger, createCore } from "@teelog/core"; ${encoder}`),
  };
}
