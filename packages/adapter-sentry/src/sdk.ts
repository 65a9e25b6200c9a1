// The SDK is never imported: a second copy of it would have no client, and would deliver nothing.
// These are the parts in use, as every platform's package has them in versions 10 and 11.
import { Level } from "@teelog/core";

/** The app's own `import * as Sentry`. */
export interface Sentry {
  getClient(): unknown;
  getCurrentScope(): unknown;
  getIsolationScope(): unknown;
  withScope(...args: never[]): unknown;
  withIsolationScope(...args: never[]): unknown;
  addBreadcrumb(breadcrumb: never): void;
}

/** `Sentry` as it is called. The public type is looser, so that it fits every version. */
export interface Sdk {
  getClient(): Client | undefined;
  getCurrentScope(): Scope;
  getIsolationScope(): Scope;
  withScope<T>(scope: Scope, action: () => T): T;
  withIsolationScope<T>(scope: Scope, action: () => T): T;
  addBreadcrumb(breadcrumb: Breadcrumb): void;
  readonly logger: Record<string, (message: string, attributes: object) => void>;
}

export interface Scope {
  clone(): Scope;
  getClient(): Client | undefined;
  setClient(client: Client | undefined): void;
  getScopeData(): { readonly sdkProcessingMetadata: Record<string, unknown> };
  setSDKProcessingMetadata(data: object): void;
  setLevel(level: string): void;
  setUser(user: object): void;
  setFingerprint(fingerprint: string[]): void;
  addBreadcrumb(breadcrumb: Breadcrumb, max?: number): void;
  addEventProcessor(processor: (event: Event) => Event): void;
  captureEvent(event: Event, hint: object): string;
}

export interface Client {
  getOptions(): ClientOptions;
  getTransport(): { flush(timeout: number): PromiseLike<boolean> } | undefined;
  eventFromException(error: Error, hint: object): PromiseLike<Event>;
  addEventProcessor(processor: (event: Event) => Event): void;
  on(
    hook: string,
    listener: (event: Event, response?: { statusCode?: number }) => void,
  ): () => void;
  flush(timeout: number): PromiseLike<boolean>;
}

interface ClientOptions {
  readonly enabled?: boolean;
  readonly sampleRate?: number;
  readonly maxBreadcrumbs?: number;
  readonly transportOptions?: { readonly bufferSize?: number };
  beforeBreadcrumb?(breadcrumb: Breadcrumb): Breadcrumb | null;
  stackParser(stack: string): object[];
}

export interface Event {
  event_id?: string;
  fingerprint?: string[];
  breadcrumbs?: Breadcrumb[];
  [part: string]: unknown;
}

export interface Breadcrumb {
  category?: string;
  data?: Record<string, unknown>;
  [part: string]: unknown;
}

const FUNCTIONS = [
  "getClient",
  "getCurrentScope",
  "getIsolationScope",
  "withScope",
  "withIsolationScope",
  "addBreadcrumb",
] as const;

/** Throws unless `sentry` is the namespace of a Sentry SDK. */
export function toSdk(sentry: Sentry): Sdk {
  if (FUNCTIONS.every((name) => typeof sentry?.[name] === "function")) return sentry as Sdk;
  throw new TypeError(
    'sentryCore: the first argument must be your SDK, as from import * as Sentry from "@sentry/node"',
  );
}

/** The level of an event or breadcrumb. */
export function severity(level: Level): string {
  if (level >= Level.Error) return level > Level.Error ? "fatal" : "error";
  return level < Level.Info ? "debug" : level < Level.Warn ? "info" : "warning";
}

/** False without a client or a DSN, with `enabled: false`, and after `Sentry.close`. */
export function isSending(client: Client | undefined): boolean {
  return !!client?.getTransport() && client.getOptions().enabled !== false;
}
