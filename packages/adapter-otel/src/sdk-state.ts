// The SDK drops records and skips flushes without telling its caller. These functions read its
// private state to find out, and assume the best of any other provider.
import type { LoggerProvider } from "./provider.js";

/** A record as processors and exporters see it. */
export interface SdkRecord {
  readonly resource?: { waitForAsyncAttributes?(): Promise<void> };
}

export interface Exporter {
  /** A `code` of 0 is success. */
  export(records: SdkRecord[], done: (result: { code: number; error?: Error }) => void): void;
  forceFlush?(): Promise<void>;
}

export interface Processor {
  onEmit(record: SdkRecord, context?: unknown): void;
  _finishedLogRecords?: SdkRecord[];
  readonly _flushing?: boolean;
  readonly _currentExport?: unknown;
  readonly _maxQueueSize?: number;
  readonly _shutdownOnce?: { readonly isCalled: boolean };
  readonly _exporter?: Exporter;
}

interface SharedState {
  readonly processors?: readonly Processor[];
  readonly logRecordLimits?: { readonly attributeCountLimit?: number };
}

const DEFAULT_ATTRIBUTE_LIMIT = 128;

function stateOf(provider: LoggerProvider): SharedState | undefined {
  return (provider as { _sharedState?: SharedState })._sharedState;
}

export function processorsOf(provider: LoggerProvider): readonly Processor[] {
  return stateOf(provider)?.processors ?? [];
}

/** How many attributes of a record the provider keeps. */
export function attributeLimit(provider: LoggerProvider): number {
  return stateOf(provider)?.logRecordLimits?.attributeCountLimit ?? DEFAULT_ATTRIBUTE_LIMIT;
}

/** Why a processor would drop the next record, if it would. */
export function refusalOf(processor: Processor): string | undefined {
  if (processor._shutdownOnce?.isCalled)
    return "the provider was shut down; flush the logger before that";
  const isFull =
    (processor._finishedLogRecords?.length ?? 0) >= (processor._maxQueueSize ?? Infinity);
  return isFull
    ? "its queue is full; raise maxQueueSize of the BatchLogRecordProcessor"
    : undefined;
}

/** Whether a batch processor's next record would wait behind others. */
export function hasBacklog(processor: Processor): boolean {
  const { _finishedLogRecords: queue, _flushing: isFlushing, _currentExport: inFlight } = processor;
  return queue !== undefined && (queue.length > 0 || isFlushing === true || !!inFlight);
}

/** Whether a batch processor is in a flush, during which it ignores a request for another. */
export function isFlushing(provider: LoggerProvider): boolean {
  return processorsOf(provider).some((each) => each._flushing === true);
}

/** Waits for the exports under way, which a simple processor's own flush does not. */
export async function finishExports(provider: LoggerProvider): Promise<void> {
  await Promise.all(processorsOf(provider).map((each) => each._exporter?.forceFlush?.()));
}
