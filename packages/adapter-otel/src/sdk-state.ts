// The SDK drops records and skips flushes without telling its caller. These functions read its
// private state to find out. They change nothing, and assume the best of any other provider.
import type { LoggerProvider } from "./provider.js";

interface Processor {
  readonly _flushing?: boolean;
  readonly _finishedLogRecords?: readonly unknown[];
  readonly _maxQueueSize?: number;
  readonly _exporter?: { forceFlush?(): Promise<void> };
}

interface SharedState {
  readonly processors?: readonly Processor[];
  readonly logRecordLimits?: { readonly attributeCountLimit?: number };
}

const DEFAULT_ATTRIBUTE_LIMIT = 128;

function stateOf(provider: LoggerProvider): SharedState | undefined {
  return (provider as { _sharedState?: SharedState })._sharedState;
}

function processorsOf(provider: LoggerProvider): readonly Processor[] {
  return stateOf(provider)?.processors ?? [];
}

/** How many attributes of a record the provider keeps. */
export function attributeLimit(provider: LoggerProvider): number {
  return stateOf(provider)?.logRecordLimits?.attributeCountLimit ?? DEFAULT_ATTRIBUTE_LIMIT;
}

/** Whether a batch processor would drop the next record. */
export function isQueueFull(provider: LoggerProvider): boolean {
  return processorsOf(provider).some(
    (each) => (each._finishedLogRecords?.length ?? 0) >= (each._maxQueueSize ?? Infinity),
  );
}

/** Whether a batch processor is in a flush, during which it ignores a request for another. */
export function isFlushing(provider: LoggerProvider): boolean {
  return processorsOf(provider).some((each) => each._flushing === true);
}

/** Waits for the exports under way, which a simple processor's own flush does not. */
export async function finishExports(provider: LoggerProvider): Promise<void> {
  await Promise.all(processorsOf(provider).map((each) => each._exporter?.forceFlush?.()));
}
