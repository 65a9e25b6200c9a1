import type { Entry, Fields } from "@teelog/core";
import { insideSdk } from "./feedback.js";
import { BREADCRUMB_LIMITS, keepDepth, plainFields, plainText } from "./plain.js";
import { type Breadcrumb, type Client, type Event, type Scope, type Sdk, severity } from "./sdk.js";

/** Records an entry on the request's scope, or on `scope`, for the events that follow. */
export function addBreadcrumb(sdk: Sdk, entry: Entry, fields: Fields, scope?: Scope): void {
  const client = scope?.getClient() ?? sdk.getClient();
  if (!client) return;
  // The SDK keeps `data` by reference, so it must be a copy.
  const data = plainFields(fields, BREADCRUMB_LIMITS);
  const breadcrumb: Breadcrumb = {
    timestamp: entry.time / 1000,
    level: severity(entry.level),
    category: plainText(entry.name, BREADCRUMB_LIMITS) || "log",
    message: plainText(entry.message, BREADCRUMB_LIMITS),
    data: Object.keys(data).length > 0 ? keepDepth(data) : undefined,
  };
  insideSdk(() => {
    if (!scope) return sdk.addBreadcrumb(breadcrumb);
    // A scope's own method knows nothing of the client's options.
    const { beforeBreadcrumb, maxBreadcrumbs } = client.getOptions();
    const kept = beforeBreadcrumb ? beforeBreadcrumb(breadcrumb) : breadcrumb;
    if (kept) scope.addBreadcrumb(kept, maxBreadcrumbs);
  });
}

// The SDK makes a breadcrumb of each console call. Of one that goes to a logger, or comes from one,
// that is an echo which no `redact` has seen.

const ECHO = "teelog.echo";
const realm = globalThis as Record<symbol, { depth?: number } | undefined>;
const watched = /* @__PURE__ */ new WeakSet<Client | Scope>();
/** Until this time, in seconds, echoes may have been recorded with no client watched. */
let unwatchedUntil = 0;

const isRedirected = (): boolean => realm[Symbol.for("teelog.console")] !== undefined;
const isLogging = (): boolean => (realm[Symbol.for("teelog.state")]?.depth ?? 0) > 0;
const isFromConsole = ({ category, data }: Breadcrumb): boolean =>
  category === "console" && data?.logger === "console" && data.arguments !== undefined;

/** Keeps echoes out of the events of every client, also of one that is made later. */
export function dropEchoes(sdk: Sdk): void {
  const scope = sdk.getGlobalScope?.();
  if (scope && !watched.has(scope)) scope.addEventProcessor(withoutEchoes);
  if (scope) watched.add(scope);
  watchClient(sdk);
}

/** Has the present client blank its echoes as it records them. It is cheap enough for every call. */
export function watchClient(sdk: Sdk): void {
  const client = sdk.getClient();
  if (!client || watched.has(client)) return;
  watched.add(client);
  if (isRedirected()) unwatchedUntil = Date.now() / 1000;
  client.addEventProcessor(withoutEchoes);
  client.on("beforeAddBreadcrumb", (breadcrumb: Breadcrumb) => {
    if (!isFromConsole(breadcrumb) || !(isRedirected() || isLogging())) return;
    Object.assign(breadcrumb, { category: ECHO, message: undefined, data: undefined });
  });
}

function withoutEchoes(event: Event): Event {
  const isEcho = (breadcrumb: Breadcrumb): boolean =>
    breadcrumb.category === ECHO ||
    (isFromConsole(breadcrumb) &&
      (isRedirected() || Number(breadcrumb.timestamp) <= unwatchedUntil));
  return event.breadcrumbs?.some(isEcho)
    ? { ...event, breadcrumbs: event.breadcrumbs.filter((breadcrumb) => !isEcho(breadcrumb)) }
    : event;
}
