import { AsyncLocalStorage } from "node:async_hooks";
import { format, type InspectOptions, inspect } from "node:util";
import type { Logger } from "@teelog/core";
import { type ConsoleOptions, consoleFor, type Runtime } from "./logging-console.js";
import { redirect } from "./redirect.js";
import { shown } from "./shown.js";

export { type ConsoleCoreOptions, consoleCore } from "./console-core.js";
export { lineWriter } from "./line-writer.js";
export type { ConsoleOptions } from "./logging-console.js";

const node: Runtime = {
  format: (...args) => format(...args.map((arg) => shown(arg))),
  inspect: (value, options) =>
    inspect(shown(value), { customInspect: false, ...(options as InspectOptions), colors: false }),
  createTracker: () => new AsyncLocalStorage(),
};

/** Turns calls to the global console into entries of `log`. Returns an undo. */
export function redirectConsole(log: Logger, options: ConsoleOptions = {}): () => void {
  return redirect(log, options, node);
}

/** Returns a console whose calls become entries of `log`. The global one is left alone. */
export function createConsole(log: Logger, options: ConsoleOptions = {}): Console {
  return consoleFor(log, options, node);
}
