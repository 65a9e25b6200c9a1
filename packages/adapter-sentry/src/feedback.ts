import type { Client, Scope, Sdk } from "./sdk.js";

const MARK = "teelogSending";
/** How the SDK starts the lines of `debug: true`, which a redirected console makes entries of. */
const SDK_DEBUG_PREFIX = "Sentry Logger [";

let depth = 0;
const filtered = new WeakSet<Client>();

/** Runs a call into the SDK, whose callbacks may log. */
export function insideSdk<T>(action: () => T): T {
  depth++;
  try {
    return action();
  } finally {
    depth--;
  }
}

/**
 * Like `insideSdk`, in `scope`, which must be a clone. Where scopes follow async calls, what the
 * action starts is known as feedback even after an `await`.
 */
export function insideScope(sdk: Sdk, scope: Scope, action: () => void): void {
  scope.setSDKProcessingMetadata({ [MARK]: true });
  // Nothing is returned: given a promise, a browser would keep the scope for all code meanwhile.
  insideSdk(() => sdk.withScope(scope, () => void action()));
}

/** Whether the running code was started by sending, so that sending its entry would loop. */
export function isFeedback(sdk: Sdk): boolean {
  return depth > 0 || sdk.getCurrentScope().getScopeData().sdkProcessingMetadata[MARK] === true;
}

export function isSdkDebugLine(message: string): boolean {
  return message.startsWith(SDK_DEBUG_PREFIX);
}

/**
 * If the console was redirected before `Sentry.init`, the SDK records each call and then passes it
 * to the logger. This removes the SDK's breadcrumb, the one that no `redact` has seen.
 */
export function dropConsoleEchoes(client: Client): void {
  if (!isConsoleRedirected() || filtered.has(client)) return;
  filtered.add(client);
  client.addEventProcessor((event) => {
    if (!isConsoleRedirected()) return event;
    const breadcrumbs = event.breadcrumbs?.filter(
      ({ category, data }) =>
        !(category === "console" && data?.logger === "console" && data.arguments),
    );
    return { ...event, breadcrumbs };
  });
}

function isConsoleRedirected(): boolean {
  return (globalThis as Record<symbol, unknown>)[Symbol.for("teelog.console")] !== undefined;
}
