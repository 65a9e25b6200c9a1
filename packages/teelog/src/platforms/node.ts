import type { Logger, LoggerOptions } from "@teelog/core";
import { expandPath, fileSink } from "@teelog/sink-file";
import { stderrSink, stdoutSink } from "@teelog/sink-stderr";
import { buildLogger } from "../build-logger.js";
import type { Config } from "../config/config.js";
import { fileOf } from "../file/load-config.js";
import { openFileUrl, openRotatingUrl } from "../outputs/file-urls.js";
import type { LocalOutputs } from "../outputs/sinks.js";

const LOCAL: LocalOutputs = {
  stderr: stderrSink,
  stdout: stdoutSink,
  file: fileSink,
  schemes: {
    file: (path) => openFileUrl(new URL(anchored(path))),
    rotating: (path) => openRotatingUrl(new URL(path)),
  },
  expand: expandPath,
  readFile: (path) => process.getBuiltinModule("node:fs").readFileSync(expandPath(path), "utf8"),
};

/**
 * Builds a logger from a config. By default it writes to standard error, readably on a terminal and
 * as JSON lines anywhere else. `options` win over what the config implies. Throws at a bad config,
 * after closing what it had opened.
 */
export function createLogger<Schema = object>(
  config: Config = {},
  options: LoggerOptions = {},
): Logger<Schema> {
  return buildLogger(LOCAL, fileOf(config) ?? "createLogger", config, options);
}

/** The URL parser would move `file:logs/app.log` to the root folder. */
function anchored(path: string): string {
  if (!/^file:(?![/\\]|[a-z]:)/i.test(path)) return path;
  const { pathToFileURL } = process.getBuiltinModule("node:url");
  const rest = path.slice("file:".length);
  return /^~[/\\]/.test(rest)
    ? pathToFileURL(expandPath("~/")).href + rest.slice(2)
    : new URL(`./${rest}`, pathToFileURL("./")).href;
}
