import type { Core, Entry } from "../contracts.js";
import { currentCall } from "./state.js";

/** Runs `write` with `core` among those whose levels decide `atLevel` values. */
export function writeAs<T>(core: Core, entry: Entry, write: () => T): T {
  const call = currentCall();
  const outer = call.branch;
  call.branch = { core, name: entry.name, outer };
  try {
    return write();
  } finally {
    call.branch = outer;
  }
}
