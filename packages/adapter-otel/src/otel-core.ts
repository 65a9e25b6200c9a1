import type { Context } from "@opentelemetry/api";
import {
  type Core,
  CoreWrapper,
  checkOptions,
  createReporter,
  defineCore,
  type Entry,
  type EntryWriter,
  type ErrorHandler,
  type Fields,
  type Level,
  type LevelOption,
  type Reporter,
} from "@teelog/core";
import { Bridge } from "./bridge.js";
import { captureSpans, explicitContext } from "./context.js";
import { printUnlessSaid } from "./ledger.js";
import { globalProvider, type LoggerProvider } from "./provider.js";

/** Options of `otelCore`. */
export interface OtelCoreOptions {
  /** A provider of either SDK line. By default the global one, whenever it is registered. */
  readonly loggerProvider?: LoggerProvider;
  /** The instrumentation scope of entries whose logger has no name. */
  readonly name: string;
  /** The version of every scope. */
  readonly version?: string;
  /** The schema URL of every scope. */
  readonly schemaUrl?: string;
  /** Info by default. The provider may narrow it further. */
  readonly level?: LevelOption;
}

/**
 * Returns a core that emits each entry as an OpenTelemetry log record. Closing it flushes the
 * provider and leaves it running, since it is the app's. Throws at a bad option.
 */
export function otelCore(options: OtelCoreOptions): Core {
  checkOptions("otelCore", options, ["loggerProvider", "name", "version", "schemaUrl", "level"]);
  const { loggerProvider, name, version, schemaUrl, level } = options;
  if (typeof name !== "string" || name === "") {
    throw new TypeError('otelCore: name must be the name of your app or library, such as "shop"');
  }
  for (const [key, value] of Object.entries({ version, schemaUrl })) {
    if (value !== undefined && typeof value !== "string") {
      throw new TypeError(`otelCore: ${key} must be a string`);
    }
  }
  if (loggerProvider !== undefined && typeof loggerProvider?.getLogger !== "function") {
    throw new TypeError("otelCore: loggerProvider must be a LoggerProvider, or be left out");
  }

  captureSpans();
  const reporter = createReporter();
  reporter.reportTo(printUnlessSaid);
  let last: Bridge | undefined;
  const bridge = (): Bridge | undefined => {
    const provider = loggerProvider ?? globalProvider();
    if (provider !== last?.provider) {
      last = provider && new Bridge(provider, { name, version, schemaUrl }, reporter);
    }
    return last;
  };
  const inner = defineCore({
    level,
    write: (entry, fields) => bridge()?.write(entry, fields),
    flush: () => last?.flush(),
  });
  return new OtelCore(inner, { bridge, reporter }, undefined);
}

/** What a core shares with those derived from it. */
interface Output {
  bridge(): Bridge | undefined;
  readonly reporter: Reporter;
}

/** Adds the provider's say to the level, for the context that `with` has bound. */
class OtelCore extends CoreWrapper {
  readonly #output: Output;
  readonly #context: Context | undefined;

  constructor(inner: Core, output: Output, context: Context | undefined) {
    super(inner);
    this.#output = output;
    this.#context = context;
  }

  with(fields: Fields): Core {
    const context = explicitContext(fields) ?? this.#context;
    return new OtelCore(this.inner.with(fields), this.#output, context);
  }

  override enabled(level: Level, name: string): boolean {
    if (!this.inner.enabled(level, name)) return false;
    return this.#output.bridge()?.enabled(level, name, this.#context) ?? false;
  }

  override check(entry: Entry): EntryWriter | undefined {
    return this.enabled(entry.level, entry.name) ? this.inner.check(entry) : undefined;
  }

  override reportTo(handler: ErrorHandler): void {
    this.#output.reporter.reportTo(handler);
  }
}
