import { AsyncLocalStorage } from "node:async_hooks";
import type { Fields } from "@teelog/core";

/** One run of `withContext`. Every installed copy of teelog shares its layout, which may only grow. */
export interface Scope {
  fields: Fields;
  /** Stands for the outermost scope, and lives as long as any work inside that one does. */
  readonly root: object;
}

/** What every installed copy shares. The storage is made at the first use, since it slows promises. */
interface Shared {
  storage: AsyncLocalStorage<Scope> | undefined;
}

const realm = globalThis as Record<symbol, unknown>;
const SHARED = Symbol.for("teelog.context");
/** A function that gives the running scope's `root`, for cores that cannot import this package. */
const SCOPE = Symbol.for("teelog.scope");

realm[SHARED] ??= { storage: undefined } satisfies Shared;
const shared = realm[SHARED] as Shared;

/** Returns the innermost running scope. Until the first `runInScope` it is one property read. */
export function runningScope(): Scope | undefined {
  return shared.storage?.getStore();
}

export function runInScope<T>(scope: Scope, run: () => T): T {
  if (!shared.storage) {
    shared.storage = new AsyncLocalStorage<Scope>();
    realm[SCOPE] = () => runningScope()?.root;
  }
  return shared.storage.run(scope, run);
}
