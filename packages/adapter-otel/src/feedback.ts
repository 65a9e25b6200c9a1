import { context } from "@opentelemetry/api";

const EXPORTING = Symbol.for("teelog.otelExporting");
let depth = 0;

/**
 * Runs a call into the SDK. A context manager carries the mark on to the timers and requests that
 * the call starts, so what an exporter logs later is known as feedback too.
 */
export function insideSdk<T>(action: () => T): T {
  depth++;
  try {
    return context.with(context.active().setValue(EXPORTING, true), action);
  } finally {
    depth--;
  }
}

/** Whether the running code was started by exporting, so that exporting its entry would loop. */
export function isFeedback(): boolean {
  return depth > 0 || context.active().getValue(EXPORTING) === true;
}
