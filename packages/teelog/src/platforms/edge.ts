import type { Logger, LoggerOptions } from "@teelog/core";
import { buildLogger } from "../build-logger.js";
import type { Config } from "../config/config.js";
import type { LocalOutputs } from "../outputs/sinks.js";
import { noFiles, stdoutSink } from "./without-node.js";

const file = (): never => noFiles("a file output");

const LOCAL: LocalOutputs = {
  stderr: stdoutSink,
  stdout: stdoutSink,
  file: (path) => (/^\/dev\/std(out|err)$/.test(path) ? stdoutSink() : file()),
  schemes: { file, rotating: file },
  expand(path) {
    if (path.includes("${"))
      throw new TypeError("variables are not filled in at the edge; build the path in code");
    return path;
  },
  readFile: () => noFiles("a certificate's path"),
};

/** Builds a logger from a config. By default it writes JSON lines through the console. */
export function createLogger<Schema = object>(
  config: Config = {},
  options: LoggerOptions = {},
): Logger<Schema> {
  return buildLogger(LOCAL, "createLogger", config, options);
}
