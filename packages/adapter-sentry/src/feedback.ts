// Calls into the SDK, made so that what they cause to be logged does not come back to it.
import type { Reporter } from "@teelog/core";
import type { Client, Scope, Sdk } from "./sdk.js";
import type { Steering } from "./sentry-scope.js";

const MARK = "teelogSending";
/** How the SDK starts the lines of `debug: true`, which a redirected console makes entries of. */
const SDK_DEBUG_PREFIX = "Sentry Logger [";

let depth = 0;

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
function insideScope(sdk: Sdk, scope: Scope, action: () => void): void {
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

/** Copies of Sentry's scopes as they were at a log call, for a report that is made later. */
export class Origin {
  readonly current: Scope;
  readonly isolation: Scope;
  readonly #sdk: Sdk;

  constructor(sdk: Sdk, { scope, user, fingerprint }: Steering) {
    const current = sdk.getCurrentScope();
    this.#sdk = sdk;
    this.current = current.clone();
    // One scope in both places would give every breadcrumb twice.
    this.isolation = (scope && scope !== current ? scope : sdk.getIsolationScope()).clone();
    this.current.setClient(scope?.getClient() ?? current.getClient());
    if (user) this.current.setUser(user);
    if (fingerprint) this.current.setFingerprint([...fingerprint]);
  }

  /** The client at the call, or the one that `Sentry.init` has made since. */
  client(): Client | undefined {
    if (!this.current.getClient()) this.current.setClient(this.#sdk.getClient());
    return this.current.getClient();
  }

  /** Runs a call into the SDK in these scopes. */
  run(action: () => void): void {
    const sdk = this.#sdk;
    insideScope(sdk, this.current, () => sdk.withIsolationScope(this.isolation, action));
  }
}

export interface Faults {
  report(fault: unknown): void;
  /** Reports a standing condition the first time it is met. */
  once(message: string): void;
}

/** A handler may log a fault, and that entry must not go to Sentry and fail in turn. */
export function faultsOf(sdk: Sdk, reporter: Reporter): Faults {
  const said = new Set<string>();
  const report = (fault: unknown): void =>
    insideScope(sdk, sdk.getCurrentScope().clone(), () => reporter.report(fault));
  return {
    report,
    once(message) {
      if (said.has(message)) return;
      said.add(message);
      report(new Error(message));
    },
  };
}
