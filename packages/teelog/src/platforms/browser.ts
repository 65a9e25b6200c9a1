// A page pays for each byte, so this leaves out the encoders and the readers of typed text.
import { consoleCore } from "@teelog/adapter-console-redirect";
import {
  type Core,
  checkOptions,
  createCore,
  defineEncoder,
  escapeControls,
  Logger,
  type LoggerOptions,
  levelName,
  mergeFields,
  notice,
  type Sink,
  toPlain,
} from "@teelog/core";
import type { Config } from "../config/config.js";
import { type Output, planOutputs } from "../outputs/plan.js";
import { combine, loggerOptions } from "./assemble.js";
import { noFiles } from "./without-node.js";

const KEYS =
  "level development disableCaller disableStacktrace sampling encoding encoderConfig outputPaths " +
  "outputs errorOutputPaths initialFields redact $schema";

/** Builds a logger from a config. By default it hands entries to the console, with fields as objects. */
export function createLogger<Schema = object>(
  config: Config = {},
  options: LoggerOptions = {},
): Logger<Schema> {
  checkOptions("createLogger", config, KEYS.split(" "));
  const outputs = planOutputs(config);
  return new Logger(combine(outputs.map(coreFor), config), loggerOptions(config, outputs, options));
}

function coreFor({ path, level, encoding = "json", encoderConfig }: Output): Core {
  if (/^(\/dev\/)?std(out|err)$/i.test(`${path}`)) return consoleCore({ level });
  if (/^https?:/i.test(`${path}`))
    throw new TypeError("createLogger: in a browser, give httpSink(url) in place of the URL");
  if (typeof (path as Sink).write !== "function") noFiles("createLogger: a file output");
  if (encoding !== "json" || Object.keys(encoderConfig).length > 0) {
    notice("in a browser, createLogger gives a sink plain JSON; for another form use createCore");
  }
  return createCore({ encoder: plainJson(), sink: path as Sink, level });
}

function plainJson() {
  return defineEncoder(({ level, time, name, message, stack }, fields) => {
    const head = {
      level: levelName(level),
      ts: new Date(time),
      logger: name || undefined,
      msg: message,
    };
    const own = Object.entries(fields).map(([key, value]) => [
      key in head ? `fields.${key}` : key,
      value,
    ]);
    return escapeControls(
      JSON.stringify(toPlain(mergeFields(head, Object.fromEntries(own), { stacktrace: stack }))),
    );
  });
}
