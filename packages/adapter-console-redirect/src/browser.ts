import type { Logger } from "@teelog/core";
import { type ConsoleOptions, consoleFor, type Runtime } from "./logging-console.js";
import { format, inspect } from "./portable-format.js";
import { redirect } from "./redirect.js";

export { type ConsoleCoreOptions, consoleCore } from "./console-core.js";
export type { ConsoleOptions } from "./logging-console.js";

const browser: Runtime = { format, inspect };

/** Turns calls to the global console into entries of `log`. Returns an undo. */
export function redirectConsole(log: Logger, options: ConsoleOptions = {}): () => void {
  return redirect(log, options, browser);
}

/** Returns a console whose calls become entries of `log`. The global one is left alone. */
export function createConsole(log: Logger, options: ConsoleOptions = {}): Console {
  return consoleFor(log, options, browser);
}
