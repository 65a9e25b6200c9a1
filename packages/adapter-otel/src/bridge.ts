import { type Context, context, type HrTime } from "@opentelemetry/api";
import {
  type Entry,
  type Fields,
  Level,
  levelName,
  mergeFields,
  type Reporter,
  toPlain,
} from "@teelog/core";
import { toAttributes } from "./attributes.js";
import { explicitContext, withoutTraceFields } from "./context.js";
import { insideSdk, isFeedback } from "./feedback.js";
import { Flusher } from "./flusher.js";
import type { LoggerProvider, ScopeLogger } from "./provider.js";
import { attributeLimit, isQueueFull } from "./sdk-state.js";

/** The instrumentation scope of entries whose logger has no name. */
export interface Scope {
  readonly name: string;
  readonly version?: string;
  readonly schemaUrl?: string;
}

/** Severity numbers from trace to fatal. */
const SEVERITIES = [1, 5, 9, 13, 17, 21, 22, 23];
/** A provider never forgets a scope, so names made from data must not each get one. */
const MAX_SCOPES = 1000;

/** Turns entries into the log records of one provider. */
export class Bridge {
  readonly provider: LoggerProvider;
  readonly #scope: Scope;
  readonly #reporter: Reporter;
  readonly #flusher: Flusher;
  readonly #loggers = new Map<string, ScopeLogger>();
  #dropped = 0;

  constructor(provider: LoggerProvider, scope: Scope, reporter: Reporter) {
    this.provider = provider;
    this.#scope = scope;
    this.#reporter = reporter;
    this.#flusher = new Flusher(provider);
  }

  /** Whether the provider wants such a record, in `ctx` or else the active context. */
  enabled(level: Level, name: string, ctx: Context | undefined): boolean {
    if (isFeedback()) return false;
    const severityNumber = SEVERITIES[level - Level.Trace];
    return this.#loggerFor(name).enabled?.({ severityNumber, context: ctx }) ?? true;
  }

  write(entry: Entry, given: Fields): void {
    const active = context.active();
    const ctx = explicitContext(given) ?? active;
    const logger = this.#loggerFor(entry.name);
    let fields = withoutTraceFields(withoutTraceFields(given, active), ctx);
    if (entry.name && !this.#loggers.has(entry.name)) {
      fields = mergeFields({ "logger.name": entry.name }, fields);
    }
    const record = {
      timestamp: toHrTime(entry.time),
      severityNumber: SEVERITIES[entry.level - Level.Trace],
      severityText: levelName(entry.level),
      body: toPlain(entry.message),
      attributes: toAttributes(entry, fields, attributeLimit(this.provider)),
      context: ctx,
    };
    // The entry that says why the process ends must get in, and a flush empties the queue at once.
    if (entry.level >= Level.Panic && isQueueFull(this.provider)) {
      this.#flusher.flush()?.catch(this.#reporter.report);
    }
    if (isQueueFull(this.provider) && this.#dropped++ === 0) {
      Promise.resolve().then(() => this.#reportDrops());
    }
    this.#flusher.touch();
    insideSdk(() => logger.emit(record));
  }

  flush(): Promise<void> | undefined {
    this.#reportDrops();
    return this.#flusher.flush();
  }

  #loggerFor(name: string): ScopeLogger {
    let logger = this.#loggers.get(name);
    if (logger) return logger;
    if (name && this.#loggers.size >= MAX_SCOPES) return this.#loggerFor("");
    const { name: unnamed, version, schemaUrl } = this.#scope;
    logger = insideSdk(() => this.provider.getLogger(name || unnamed, version, { schemaUrl }));
    this.#loggers.set(name, logger);
    return logger;
  }

  #reportDrops(): void {
    const count = this.#dropped;
    if (count === 0) return;
    this.#dropped = 0;
    const lost = `${count} ${count === 1 ? "entry" : "entries"}`;
    const fix = "raise maxQueueSize of the BatchLogRecordProcessor";
    const fault = new Error(`OpenTelemetry dropped ${lost}: its queue is full; ${fix}`);
    insideSdk(() => this.#reporter.report(fault));
  }
}

/** The SDK would read a small plain number as the time since the process started. */
function toHrTime(epochMs: number): HrTime {
  const seconds = Math.floor(epochMs / 1000);
  return [seconds, Math.round((epochMs - seconds * 1000) * 1e6)];
}
