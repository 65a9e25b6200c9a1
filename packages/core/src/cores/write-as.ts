import type { Core, Entry } from "../contracts.js";
import { state } from "../process-state.js";

/** Runs `write` with `core` as the one whose level decides `atLevel` values. */
export function writeAs<T>(core: Core, entry: Entry, write: () => T): T {
  const { core: outerCore, name: outerName } = state;
  state.core = core;
  state.name = entry.name;
  try {
    return write();
  } finally {
    state.core = outerCore;
    state.name = outerName;
  }
}
