import { steadyNow } from "./platform.js";

/** Writes a sink's buffered lines. */
type Drain = () => void;

/** What every installed copy of this package shares. Its layout may only grow. */
interface Pending {
  /** For each destination, the one sink that holds unwritten lines for it. */
  readonly holders: Map<string, Drain>;
  exiting: boolean;
}

const KEY = /* @__PURE__ */ Symbol.for("teelog.pending-lines");
let pending: Pending | undefined;

function shared(): Pending {
  const realm = globalThis as Record<symbol, Pending | undefined>;
  if (realm[KEY]) return realm[KEY];
  const created: Pending = { holders: new Map(), exiting: false };
  const drainAll = (): void => {
    for (const drain of [...created.holders.values()]) drain();
  };
  // First in line, because a listener that throws or exits keeps the later ones from running.
  process.prependListener("exit", () => {
    created.exiting = true;
    drainAll();
  });
  // Deno has no exit event after an uncaught error. This one only watches, and handles nothing.
  process.on("uncaughtExceptionMonitor", drainAll);
  realm[KEY] = created;
  return created;
}

/** The signals that end a process once nothing listens for them. */
const DEADLY = /^SIG(TERM|INT|HUP|QUIT|USR2)$/;
/** How long lines are written at once after a sign that such a signal may be raised again. */
const SHUTDOWN_MS = 10_000;
const WATCH = /* @__PURE__ */ Symbol.for("teelog.shutdown");
let shutdown: { until: number } | undefined;

/**
 * Sees to the exit, and to a shutdown that ends by raising its signal again. That has no exit event,
 * but must first remove its listener. No signal listener is added, so the program's own decide.
 */
export function watchProcess(): void {
  pending ??= shared();
  const { holders } = pending;
  const realm = globalThis as Record<symbol, typeof shutdown>;
  if (!realm[WATCH]) {
    const created = { until: 0 };
    realm[WATCH] = created;
    process.on("removeListener", (event: string | symbol) => {
      if (!DEADLY.test(String(event))) return;
      created.until = steadyNow() + SHUTDOWN_MS;
      for (const drain of [...holders.values()]) drain();
    });
  }
  shutdown = realm[WATCH];
}

/** Whether the process may end before the event loop has another turn. */
export function isEnding(): boolean {
  return (
    isExiting() || (shutdown !== undefined && shutdown.until > 0 && steadyNow() < shutdown.until)
  );
}

/** Whether the event loop has had its last turn, so that nothing may be left for later. */
export function isExiting(): boolean {
  // The runtime's own flag covers a first line that is logged from inside an exit listener.
  return pending?.exiting === true || (process as { _exiting?: boolean })._exiting === true;
}

/** Has any other sink write what it holds for a destination, so that lines keep their order. */
export function makeWay(destination: string, drain: Drain): void {
  pending ??= shared();
  const holder = pending.holders.get(destination);
  if (holder !== drain) holder?.();
}

/** Notes that a sink holds lines for a destination. `drain` is called at exit at the latest. */
export function hold(destination: string, drain: Drain): void {
  pending ??= shared();
  const holder = pending.holders.get(destination);
  pending.holders.set(destination, drain);
  if (holder !== drain) holder?.();
}

export function release(destination: string, drain: Drain): void {
  if (pending?.holders.get(destination) === drain) pending.holders.delete(destination);
}
