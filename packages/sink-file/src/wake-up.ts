const timers = /* @__PURE__ */ process.getBuiltinModule("node:timers");
/** Fake timers may be in place at the import or later, and seldom at both times. */
const atImport = { setImmediate: timers.setImmediate, setTimeout: timers.setTimeout };

/** Calls back after `ms`, without keeping the process alive. It may call back twice. */
export function wakeAfter(ms: number, callback: () => void): void {
  atImport.setTimeout(callback, ms)?.unref?.();
  if (timers.setTimeout !== atImport.setTimeout) timers.setTimeout(callback, ms)?.unref?.();
}

/**
 * Calls back at the end of the turn, unless the event loop goes to sleep first. It wakes no loop,
 * or a line from a `beforeExit` listener would have that listener run for ever.
 */
export function wakeAfterTurn(callback: () => void): void {
  atImport.setImmediate(callback)?.unref?.();
  if (timers.setImmediate !== atImport.setImmediate) timers.setImmediate(callback)?.unref?.();
}
