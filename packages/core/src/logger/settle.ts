import { isPromise, report } from "../call/faults.js";
import type { Core, ErrorHandler } from "../contracts.js";

/**
 * Flushes or closes a core. Returns a promise only while work is in flight; it never rejects, and
 * resolves after `deadlineMs` at the latest. Faults are reported.
 */
export function settle(
  core: Core,
  action: "flush" | "close",
  deadlineMs: number,
  onError: ErrorHandler | undefined,
): Promise<void> | undefined {
  let work: unknown;
  try {
    work = core[action]();
  } catch (fault) {
    report(fault, onError);
  }
  if (!isPromise(work)) return undefined;
  const pending = work;
  return new Promise((resolve) => {
    const timer = setTimeout(() => {
      report(new Error(`${action} did not finish in ${deadlineMs} ms`), onError);
      resolve();
    }, deadlineMs);
    pending
      .then(undefined, (fault) => report(fault, onError))
      .then(() => {
        clearTimeout(timer);
        resolve();
      });
  });
}
