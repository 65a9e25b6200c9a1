import { AsyncLocalStorage } from "node:async_hooks";
import type { Fields } from "@teelog/core";

/** One run of `withContext`. Every installed copy of teelog shares its layout, which may only grow. */
export interface Scope {
  fields: Fields;
  /** Stands for the outermost scope, and lives as long as any work inside that one does. */
  readonly root: object;
}

const realm = globalThis as Record<symbol, unknown>;
const STORAGE = Symbol.for("teelog.context");
/** A function that gives the running scope's `root`, for cores that cannot import this package. */
const SCOPE = Symbol.for("teelog.scope");

/** Returns the innermost running scope. Until the first `runInScope` it is one property read. */
export function runningScope(): Scope | undefined {
  return (realm[STORAGE] as AsyncLocalStorage<Scope> | undefined)?.getStore();
}

export function runInScope<T>(scope: Scope, run: () => T): T {
  if (!realm[STORAGE]) {
    realm[STORAGE] = new AsyncLocalStorage<Scope>();
    realm[SCOPE] = () => runningScope()?.root;
  }
  return (realm[STORAGE] as AsyncLocalStorage<Scope>).run(scope, run);
}
