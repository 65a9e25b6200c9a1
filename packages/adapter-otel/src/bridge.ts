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
import { Ledger } from "./ledger.js";
import type { LoggerProvider, ScopeLogger } from "./provider.js";
import { attributeLimit } from "./sdk-state.js";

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
  readonly #ledger: Ledger;
  readonly #flusher: Flusher;
  readonly #loggers = new Map<string, ScopeLogger>();

  constructor(provider: LoggerProvider, scope: Scope, reporter: Reporter) {
    this.provider = provider;
    this.#scope = scope;
    this.#ledger = new Ledger(provider, reporter);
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
    this.#flusher.touch();
    this.#ledger.record(entry.level >= Level.Panic, () => logger.emit(record));
  }

  flush(): Promise<void> | undefined {
    const ledger = this.#ledger;
    ledger.publish();
    const flushing = this.#flusher.flush();
    return flushing && Promise.all([flushing, ledger.urgent]).then(() => ledger.publish());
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
}

/** The SDK would read a small plain number as the time since the process started. */
function toHrTime(epochMs: number): HrTime {
  const seconds = Math.floor(epochMs / 1000);
  return [seconds, Math.round((epochMs - seconds * 1000) * 1e6)];
}
