import type { Entry, Fields } from "@teelog/core";
import { dropConsoleEchoes, insideSdk } from "./feedback.js";
import { BREADCRUMB_LIMITS, keepDepth, plainFields, plainText } from "./plain.js";
import { type Breadcrumb, type Scope, type Sdk, severity } from "./sdk.js";

/** Records an entry on the request's scope, or on `scope`, for the events that follow. */
export function addBreadcrumb(sdk: Sdk, entry: Entry, fields: Fields, scope?: Scope): void {
  const client = scope?.getClient() ?? sdk.getClient();
  if (!client) return;
  dropConsoleEchoes(client);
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
