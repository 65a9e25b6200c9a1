// The SDK is never imported: a second copy of it would have no client, and would deliver nothing.
// These are the parts in use, as every platform's package has them in versions 10 and 11.
import { Level, notice } from "@teelog/core";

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
  readonly SDK_VERSION?: string;
  getGlobalScope?(): Scope;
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
}

export interface Client {
  getOptions(): ClientOptions;
  getTransport(): { flush(timeout: number): PromiseLike<boolean> } | undefined;
  eventFromException(error: Error, hint: object): PromiseLike<Event>;
  addEventProcessor(processor: (event: Event) => Event): void;
  getEventProcessors(): { readonly id?: string }[];
  captureEvent(event: Event, hint: object, scope: Scope): string;
  captureException(...args: unknown[]): string;
  recordDroppedEvent(reason: string, ...rest: unknown[]): void;
  emit(hook: string, ...args: unknown[]): void;
  on(hook: string, listener: (subject: never) => void): unknown;
  flush(timeout: number): PromiseLike<boolean>;
}

interface ClientOptions {
  readonly enabled?: boolean;
  readonly enableLogs?: boolean;
  readonly normalizeDepth?: number;
  readonly maxBreadcrumbs?: number;
  readonly transportOptions?: { readonly bufferSize?: number };
  beforeBreadcrumb?(breadcrumb: Breadcrumb): Breadcrumb | null;
  stackParser(stack: string): object[];
}

/** A request's header and items. One item holds a batch of logs. */
export type Envelope = [object, [{ type: string }, { items?: SentLog[] }][]];

interface SentLog {
  timestamp: number;
  attributes?: Record<string, { value: unknown } | undefined>;
}

export interface Event {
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

/** Says, in one notice, what an older SDK does not do. */
export function noticeOldSdk(sdk: Sdk, sendsLogs: boolean): void {
  const [major = Infinity, minor = 0] = sdk.SDK_VERSION?.split(".").map(Number) ?? [];
  const isUpTo = (last: number): boolean => major < 10 || (major === 10 && minor <= last);
  const { enableLogs, normalizeDepth = 3 } = sdk.getClient()?.getOptions() ?? {};
  const lacks = [
    sendsLogs &&
      isUpTo(70) &&
      !enableLogs &&
      "sends logs only with enableLogs: true in Sentry.init",
    sendsLogs && isUpTo(25) && "loses every 101st log",
    isUpTo(50) && normalizeDepth <= 3 && "cuts an event's fields at its normalizeDepth of 3",
  ].filter(Boolean);
  if (lacks.length > 0)
    notice(`Sentry ${sdk.SDK_VERSION} ${lacks.join(", and ")}; upgrade it to 10.71 or later`);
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
