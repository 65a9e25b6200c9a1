// An `import` of node:fs runs all its lazy getters, which costs milliseconds at start-up.
export const fs = /* @__PURE__ */ process.getBuiltinModule("node:fs");
export const paths = /* @__PURE__ */ process.getBuiltinModule("node:path");

/** Milliseconds on a clock that neither the system's time nor fake timers can move. */
export function steadyNow(): number {
  return process.uptime() * 1000;
}

/** Blocks the thread without using the processor. */
export function sleep(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

export function inWorkerThread(): boolean {
  const { bun, deno } = process.versions;
  if (bun || deno) return !process.getBuiltinModule("node:worker_threads").isMainThread;
  // Node marks what a worker may not call, which spares loading node:worker_threads.
  return "disabled" in process.abort;
}
