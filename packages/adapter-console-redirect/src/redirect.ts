import type { Logger } from "@teelog/core";
import {
  type ConsoleOptions,
  loggingMethods,
  type Method,
  type Methods,
  type Runtime,
} from "./logging-console.js";
import { copyOf, holdRealConsole, realConsole } from "./real-console.js";

/** On a method of a redirect that was undone: the method that it had replaced. */
const REPLACED = Symbol.for("teelog.replacedMethod");
type Patch = Method & { [REPLACED]?: Patch };

/** What core shares with every teelog package in the realm. */
const STATE = Symbol.for("teelog.state");
const realm = globalThis as { [STATE]?: { depth: number; reporting: boolean } };

/** Whether some logger is writing an entry or reporting a fault. */
function isLogging(): boolean {
  const state = realm[STATE];
  return !!state && (state.depth > 0 || state.reporting);
}

/** Patches the global console in place, so that modules which hold the object follow too. */
export function redirect(log: Logger, options: ConsoleOptions, runtime: Runtime): () => void {
  const before = copyOf(console);
  const tracker = runtime.createTracker?.();
  let undone = false;
  const methods = loggingMethods("redirectConsole", log, options, runtime, {
    detour() {
      // Other code may have wrapped or kept a method, and so calls it after the undo.
      if (undone) return before;
      return isLogging() || tracker?.getStore() ? realConsole() : undefined;
    },
    run: (write) => (tracker ? tracker.run(true, write) : write()),
  });
  const release = holdRealConsole();
  const target = Object.assign(console, methods) as Methods;

  return () => {
    if (undone) return;
    undone = true;
    release();
    for (const [name, method] of Object.entries<Patch>(methods)) {
      let original = (before as unknown as Methods)[name] as Patch;
      // Redirects may be undone in any order.
      while (original?.[REPLACED]) original = original[REPLACED];
      method[REPLACED] = original;
      if (target[name] === method) target[name] = original;
    }
  };
}
