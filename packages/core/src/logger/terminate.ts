import type { Core, Entry, Fields } from "../contracts.js";
import { Level } from "../levels/level.js";
import { isError } from "../thrown.js";
import { read } from "../values/properties.js";
import type { Settings, TerminalAction } from "./settings.js";
import { settle } from "./settle.js";

const FLUSH_DEADLINE_MS = 2000;

/** Returns what follows an entry of this level, if anything does. */
export function terminalAction(level: Level, settings: Settings): TerminalAction | undefined {
  if (level === Level.Fatal) return settings.onFatal;
  const panics = level === Level.Panic || (level === Level.DPanic && settings.development);
  return panics ? settings.onPanic : undefined;
}

/** Flushes, then acts: at once if the flush was synchronous, and for "throw" in any case. */
export function terminate(
  action: TerminalAction,
  core: Core,
  settings: Settings,
  entry: Entry,
  fields: Fields,
): unknown {
  const flushing = settle(core, "flush", FLUSH_DEADLINE_MS, settings.onError);
  const act = (): unknown => {
    if (typeof action === "function") return action(entry, fields);
    if (action === "continue") return undefined;
    const host = (globalThis as { process?: { version?: string; exit?(code: number): never } })
      .process;
    // A browser has no process to end, and Next's edge only a stub, so there "exit" throws too.
    if (action === "exit" && host?.version && host.exit) return host.exit(1);
    const cause = read(fields, "error");
    throw new Error(entry.message, isError(cause) ? { cause } : undefined);
  };
  return flushing && action !== "throw" ? flushing.then(act) : act();
}
