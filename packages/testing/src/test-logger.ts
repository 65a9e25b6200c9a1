import {
  createCore,
  defineEncoder,
  type Encoder,
  type Entry,
  escapeControls,
  type Fields,
  type LevelOption,
  Logger,
  type LoggerOptions,
  levelName,
  textCodecs,
  toPlain,
} from "@teelog/core";

type Print = (line: string) => unknown;

/** A test's context from `node:test`, Vitest, AVA or tap; the console; or a function. */
export type TestOutput =
  { diagnostic: Print } | { annotate: Print } | { comment: Print } | { log: Print } | Print;

/** Options of `testLogger`: a logger's own, and these. */
export interface TestLoggerOptions extends LoggerOptions {
  /** Debug by default. */
  readonly level?: LevelOption;
  /** By default: level, name, caller, message and the fields as JSON, with no time. */
  readonly encoder?: Encoder;
}

const METHODS = ["diagnostic", "annotate", "comment", "log"];

/**
 * Returns a logger that writes through a test runner's own output, so that lines stay with their
 * test. Its `fatal` throws, where it would otherwise end the runner. Throws at a bad option.
 */
export function testLogger(output: TestOutput = console, options: TestLoggerOptions = {}): Logger {
  const { level = "debug", encoder = defineEncoder(format), ...loggerOptions } = options;
  const print = printerOf(output);
  const decoder = new (textCodecs().TextDecoder)();
  const sink = { write: (line: Uint8Array) => print(decoder.decode(line).replace(/\r?\n$/, "")) };
  return new Logger(createCore({ encoder, sink, level }), { onFatal: "throw", ...loggerOptions });
}

function printerOf(output: TestOutput): Print {
  const methods = output as Record<string, Print | undefined>;
  // Methods come first, because Vitest's context is a function too.
  const name = METHODS.find((method) => typeof methods?.[method] === "function");
  if (name) return (line) => methods[name]?.(line);
  if (typeof output === "function") return output;
  throw new TypeError("testLogger takes a test's context, the console or a function that prints");
}

function format({ level, name, caller, message, stack }: Entry, fields: Fields): string {
  const json = JSON.stringify(toPlain(fields));
  const place = caller && `${caller.file}:${caller.line}`;
  const parts = [levelName(level).toUpperCase(), name, place, message, json !== "{}" && json];
  const lines = [parts.filter(Boolean).join(" "), ...(stack ? stack.split("\n") : [])];
  return lines.map(escapeControls).join("\n  ");
}
