import type { ErrorHandler } from "../contracts.js";
import { escapeControls } from "../controls.js";
import { demandFunction } from "../options.js";
import { isError, messageOf } from "../thrown.js";
import { currentCall, state } from "./state.js";

/** Delivers the faults of a sink or core to the right handler. */
export interface Reporter {
  /** Hands over a fault. Never throws. */
  report(fault: unknown): void;
  /** Implements the optional `reportTo` of the `Core` and `Sink` contracts. */
  reportTo(handler: ErrorHandler): void;
}

/**
 * Returns a reporter that prefers `onError`, then the handler of a logger that is writing, then the
 * one given to `reportTo`, and last a rate-limited line on standard error.
 */
export function createReporter(onError?: ErrorHandler): Reporter {
  if (onError !== undefined) demandFunction(onError, "onError");
  let inherited: ErrorHandler | undefined;
  return {
    report: (fault) =>
      report(fault, onError ?? currentCall().emitter?.settings.onError ?? inherited),
    reportTo(handler) {
      inherited = handler;
    },
  };
}

export function report(fault: unknown, handler?: ErrorHandler): void {
  // A handler that logs to the failing output would otherwise call itself for ever.
  if (!handler || state.reporting) {
    print(fault);
    return;
  }
  state.reporting = true;
  try {
    const error = isError(fault) ? fault : new Error(messageOf(fault), { cause: fault });
    reportRejection(handler(error), print);
  } catch {
    print(fault);
  } finally {
    state.reporting = false;
  }
}

export function isPromise(value: unknown): value is Promise<unknown> {
  return typeof (value as Promise<unknown> | undefined)?.then === "function";
}

/** An `async` callback where the contract has none must not end in an unhandled rejection. */
export function reportRejection(result: unknown, onFault: (fault: unknown) => void): void {
  if (isPromise(result)) result.then(undefined, onFault);
}

const LINES_PER_WINDOW = 10;
const WINDOW_MS = 10_000;
const MAX_PRINTED = 2000;
let windowStart = 0;
let printed = 0;

function print(fault: unknown): void {
  const now = Date.now();
  let note = "";
  if (Math.abs(now - windowStart) >= WINDOW_MS) {
    if (printed > LINES_PER_WINDOW) note = ` (after ${printed - LINES_PER_WINDOW} not shown)`;
    windowStart = now;
    printed = 0;
  }
  if (++printed > LINES_PER_WINDOW) return;
  if (printed === LINES_PER_WINDOW) note = " (more faults are only counted for a while)";
  printLine(messageOf(fault), note);
}

function printLine(message: string, note = ""): void {
  try {
    // While the console is redirected into a logger, the real one is kept under this symbol.
    const real = (globalThis as Record<symbol, Console>)[Symbol.for("teelog.console")] ?? console;
    real.error(`teelog: ${escapeControls(redacted(message).slice(0, MAX_PRINTED))}${note}`);
  } catch {
    // There is nowhere left to report to.
  }
}

/** Makes every fault that is printed pass `screen`, for as long as that is in use. */
export function screenFaults(screen: { text(text: string): string }): void {
  // Workers with an old compatibility date have no weak references.
  if (typeof WeakRef !== "function") return;
  const screens = state.screens ?? [];
  const isTimeToSweep = screens.length % 64 === 63;
  state.screens = isTimeToSweep ? screens.filter((held) => held.deref()) : screens;
  state.screens.push(new WeakRef(screen));
}

function redacted(message: string): string {
  let text = message.slice(0, MAX_PRINTED * 8);
  for (const screen of state.screens ?? []) text = screen.deref()?.text(text) ?? text;
  return text;
}

const MAX_NOTICES = 256;
const noticed = /* @__PURE__ */ new Set<string>();

/** Says on standard error how a setting was read, once for each message. It is for set-up. */
export function notice(message: string): void {
  if (noticed.has(message) || noticed.size >= MAX_NOTICES) return;
  noticed.add(message);
  printLine(message);
}
