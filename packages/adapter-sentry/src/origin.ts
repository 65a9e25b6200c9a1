import { insideScope } from "./feedback.js";
import type { Client, Scope, Sdk } from "./sdk.js";
import type { Steering } from "./sentry-scope.js";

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
