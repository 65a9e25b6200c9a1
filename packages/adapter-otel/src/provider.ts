import * as api from "@opentelemetry/api";

// The two SDK lines declare these types in different packages, so the parts in use are named here.

/** What `otelCore` needs of a `LoggerProvider`. */
export interface LoggerProvider {
  getLogger(name: string, version?: string, options?: { schemaUrl?: string }): ScopeLogger;
  /** An SDK's provider has this; the API's does not. */
  forceFlush?(): Promise<void>;
}

export interface ScopeLogger {
  emit(record: object): void;
  enabled?(options: { severityNumber?: number; context?: api.Context }): boolean;
}

type OlderRegistry = (protocolVersion: number) => LoggerProvider;

/** Where every copy of `@opentelemetry/api-logs` keeps the provider, for the others to find. */
const OLDER_REGISTRY = Symbol.for("io.opentelemetry.js.api.logs");

/** The provider registered through `@opentelemetry/api-logs`, else through `api` 1.10 or later. */
export function globalProvider(): LoggerProvider | undefined {
  const older = (globalThis as Record<symbol, OlderRegistry | undefined>)[OLDER_REGISTRY];
  // Not `api.logs`, which a bundler refuses when the installed version has no such export.
  return older ? older(1) : Reflect.get(api, "logs")?.getLoggerProvider();
}
