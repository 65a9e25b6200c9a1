import { context } from "@opentelemetry/api";
import { createReporter, type Reporter } from "@teelog/core";
import { insideSdk } from "./feedback.js";
import type { LoggerProvider } from "./provider.js";
import {
  type Exporter,
  hasBacklog,
  type Processor,
  processorsOf,
  refusalOf,
  type SdkRecord,
} from "./sdk-state.js";

/** The key by which the SDK keeps an export's own request from being traced. */
const SUPPRESS_TRACING = Symbol.for("OpenTelemetry SDK Context Key SUPPRESS_TRACING");

/** How long an urgent record waits for its turn. */
const PATIENCE_MS = 200;
const POLL_MS = 20;
const EXPORT_FAILED = "the export failed";

interface Host {
  on?(event: "exit", listener: () => void): unknown;
  off?(event: "exit", listener: () => void): unknown;
}
const host = (globalThis as { process?: Host }).process;

/** Follows our records through a provider's processors to their exporters' answers, and tells of the lost. */
export class Ledger {
  /** Settles when the records that were sent ahead of a backlog have been answered. */
  urgent: Promise<unknown> | undefined;
  readonly #reporter: Reporter;
  readonly #losses = new Map<string, number>();
  #unsent = 0;
  /** Set while one of our records is being emitted. */
  #emitting: "usual" | "urgent" | undefined;

  constructor(provider: LoggerProvider, reporter: Reporter) {
    this.#reporter = reporter;
    const processors = processorsOf(provider).filter(
      (each) => typeof each._exporter?.export === "function",
    );
    for (const processor of processors)
      this.#watchProcessor(processor, this.#watchExporter(processor._exporter as Exporter));
  }

  /** Runs `emit`. An urgent record says why the process ends, so it gets in, and does not wait long. */
  record(isUrgent: boolean, emit: () => void): void {
    this.#emitting = isUrgent ? "urgent" : "usual";
    try {
      insideSdk(emit);
    } finally {
      this.#emitting = undefined;
    }
  }

  /** Reports what was lost since the last time. */
  publish(): void {
    const losses = [...this.#losses];
    this.#losses.clear();
    for (const [reason, count] of losses) this.#report(`dropped ${entries(count)}: ${reason}`);
  }

  #watchProcessor(processor: Processor, unsent: WeakSet<SdkRecord>): void {
    const { onEmit } = processor;
    processor.onEmit = (record, ...rest) => {
      if (!this.#emitting) return onEmit.call(processor, record, ...rest);
      const isRushed =
        this.#emitting === "urgent" && hasBacklog(processor) && !processor._shutdownOnce?.isCalled;
      const refusal = refusalOf(processor);
      if (refusal && !isRushed) this.#lose(refusal, 1);
      else {
        unsent.add(record);
        this.#expect(1);
      }
      if (refusal && isRushed) processor._finishedLogRecords?.push(record);
      else onEmit.call(processor, record, ...rest);
      if (isRushed)
        this.urgent = Promise.all([
          this.urgent,
          rush(processor._exporter as Exporter, record, unsent),
        ]);
    };
  }

  /** Returns the set for those of our records that the exporter has yet to get. */
  #watchExporter(exporter: Exporter): WeakSet<SdkRecord> {
    const send = exporter.export;
    const unsent = new WeakSet<SdkRecord>();
    const sent = new WeakSet<SdkRecord>();
    exporter.export = (batch, done) => {
      // A record that went ahead is still in its batch.
      const records = batch.filter((record) => !sent.has(record));
      if (records.length === 0) return done({ code: 0 });
      const ours = records.filter((record) => unsent.delete(record));
      if (batch.length === 1 && ours[0]) sent.add(ours[0]);
      this.#expect(-ours.length);
      send.call(exporter, records, (result) => {
        if (result.code !== 0 && ours.length > 0)
          this.#lose(`${EXPORT_FAILED}: ${result.error?.message}`, ours.length);
        done(result);
      });
    };
    return unsent;
  }

  #expect(change: number): void {
    const wasWaiting = this.#unsent > 0;
    this.#unsent += change;
    if (wasWaiting !== this.#unsent > 0) host?.[wasWaiting ? "off" : "on"]?.("exit", this.#atExit);
  }

  /** What an exporter has been given may well have arrived, so it is not counted. */
  readonly #atExit = (): void => {
    this.#lose("the process ended before they were sent; await log.flush() first", this.#unsent);
    this.publish();
  };

  #lose(reason: string, count: number): void {
    if (this.#losses.size === 0) Promise.resolve().then(() => this.publish());
    this.#losses.set(reason, (this.#losses.get(reason) ?? 0) + count);
  }

  #report(what: string): void {
    insideSdk(() => this.#reporter.report(new Error(`OpenTelemetry ${what}`)));
  }
}

const entries = (count: number): string => `${count} ${count === 1 ? "entry" : "entries"}`;

/** Exports a record by itself, if the backlog ahead of it has not gone in a moment. */
async function rush(
  exporter: Exporter,
  record: SdkRecord,
  unsent: WeakSet<SdkRecord>,
): Promise<void> {
  for (let waited = 0; waited < PATIENCE_MS && unsent.has(record); waited += POLL_MS) {
    await new Promise((resume) => setTimeout(resume, POLL_MS));
  }
  await record.resource?.waitForAsyncAttributes?.();
  if (!unsent.has(record)) return;
  const untraced = context.active().setValue(SUPPRESS_TRACING, true);
  await new Promise((done) => context.with(untraced, () => exporter.export([record], done)));
}

/** Prints a fault that no handler takes, unless the SDK's own `diag` logger has told of it. */
export function printUnlessSaid(fault: Error): void {
  const api = (globalThis as Record<symbol, { diag?: unknown } | undefined>)[
    Symbol.for("opentelemetry.js.api.1")
  ];
  if (!api?.diag || !fault.message.includes(EXPORT_FAILED)) createReporter().report(fault);
}
