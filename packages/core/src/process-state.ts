import type { Core } from "./contracts.js";
import type { Level } from "./levels/level.js";
import type { Emitter } from "./logger/emitter.js";

/** A core that an entry has passed into, such as one of a tee. */
interface Branch {
  readonly core: Core;
  readonly name: string;
  readonly outer: Branch | undefined;
}

/** A log call in progress. */
interface Call {
  emitter: Emitter | undefined;
  branch: Branch | undefined;
  /** The level of the core that is encoding the entry. */
  leaf: Pick<Core, "enabled"> | undefined;
  /** The results of the `lazy` values that the entry has needed so far. */
  lazyResults: Map<object, unknown> | undefined;
}

/** What every installed copy of teelog in one realm shares. Its layout may only grow. */
interface ProcessState {
  /** How many log calls are in progress. A getter or hook that logs makes it more than one. */
  depth: number;
  /** One for each depth, so that a call has nothing to save. The first serves between calls. */
  readonly calls: readonly Call[];
  /** Whether an `onError` handler is running. */
  reporting: boolean;
  /** What `replaceGlobal` installed. */
  global: Emitter | undefined;
}

/** How deep log calls may nest, through getters and hooks that log, before it counts as a loop. */
const MAX_NESTED_CALLS = 8;

const realm = globalThis as Record<symbol, unknown>;
const key = Symbol.for("teelog.state");

realm[key] ??= {
  depth: 0,
  calls: Array.from({ length: MAX_NESTED_CALLS + 1 }, () => ({
    emitter: undefined,
    branch: undefined,
    leaf: undefined,
    lazyResults: undefined,
  })),
  reporting: false,
  global: undefined,
} satisfies ProcessState;

export const state = realm[key] as ProcessState;

export function currentCall(): Call {
  return state.calls[state.depth] as Call;
}

/** Whether every core on the current entry's way has `level` enabled: what `atLevel` asks. */
export function isEnabledOnTheWay(level: Level): boolean {
  const { emitter, branch, leaf } = currentCall();
  for (let at = branch; at; at = at.outer) if (!at.core.enabled(level, at.name)) return false;
  const name = branch?.name ?? emitter?.name ?? "";
  return emitter?.enabled(level) !== false && leaf?.enabled(level, name) !== false;
}
