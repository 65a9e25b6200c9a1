import type { Fields } from "@teelog/core";

/** One run of `withContext`. Every installed copy of teelog shares its layout, which may only grow. */
export interface Scope {
  fields: Fields;
  /** Stands for the outermost scope, and lives as long as any work inside that one does. */
  readonly root: object;
}

/** What is used of an AsyncLocalStorage. */
interface Storage {
  getStore(): Scope | undefined;
  run<T>(scope: Scope, run: () => T): T;
}

/** What every installed copy shares. The storage is made at the first use, since it slows promises. */
interface Shared {
  storage: Storage | undefined;
}

interface Platform {
  readonly AsyncLocalStorage?: new () => Storage;
  readonly process?: { getBuiltinModule?(name: string): Platform | undefined };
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
    shared.storage = createStorage();
    realm[SCOPE] = () => runningScope()?.root;
  }
  return shared.storage.run(scope, run);
}

/** Next's edge has a global, and a `process` whose methods throw. Node, Bun, Deno and some Workers have the module. */
function createStorage(): Storage {
  const platform = globalThis as Platform;
  const AsyncLocalStorage =
    platform.AsyncLocalStorage ??
    platform.process?.getBuiltinModule?.("node:async_hooks")?.AsyncLocalStorage;
  return AsyncLocalStorage ? new AsyncLocalStorage() : synchronousStorage();
}

/** Holds a scope until the first `await`. Holding it longer would lend it to other requests. */
function synchronousStorage(): Storage {
  let current: Scope | undefined;
  return {
    getStore: () => current,
    run(scope, run) {
      const outer = current;
      current = scope;
      try {
        return run();
      } finally {
        current = outer;
      }
    },
  };
}
