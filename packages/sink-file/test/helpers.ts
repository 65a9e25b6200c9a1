import { readFileSync } from "node:fs";
import { createCore, defineEncoder, Logger } from "@teelog/core";

/** A logger that writes each message as a bare line. */
export function textLogger(sink, options = {}) {
  const encoder = defineEncoder((entry) => `${entry.message}\n`);
  return new Logger(createCore({ encoder, sink }), options);
}

/** The start of a program, which gets `fs`, `fileSink`, `textLogger` and its argument as `path`. */
export const PRELUDE = `
  import fs from "node:fs";
  import { createCore, defineEncoder, Logger } from "@teelog/core";
  import { fileSink } from "@teelog/sink-file";
  const path = process.argv[2];
  const encoder = defineEncoder((entry) => entry.message + "\\n");
  const textLogger = (sink, options) => new Logger(createCore({ encoder, sink }), options);
`;

export const read = (path) => readFileSync(path, "utf8");
export const PATIENTLY = { timeout: 30_000, interval: 10 };
