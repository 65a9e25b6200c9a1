import type { Core, ErrorHandler } from "../contracts.js";
import type { Level } from "../levels/level.js";

/** What a call in progress knows of the logger that made it. */
export interface Origin {
  readonly name: string;
  readonly settings: { readonly onError: ErrorHandler | undefined };
  enabled(level: Level): boolean;
}

/** A core that an entry has passed into, such as one of a tee. */
interface Branch {
  readonly core: Core;
  readonly name: string;
  readonly outer: Branch | undefined;
}

/** A log call in progress. */
interface Call {
  emitter: Origin | undefined;
  branch: Branch | undefined;
  /** The level of the core that is encoding the entry. */
  leaf: Pick<Core, "enabled"> | undefined;
  /** The results of the `lazy` values that the entry has needed so far. */
  lazyResults: Map<object, unknown> | undefined;
}

interface CallModes {
  /** Masks what may be secret in Headers, queries and Maps, for callers who expect `{}` of them. */
  isDiscreet: boolean;
  /** Makes a flight recorder keep nothing, for a caller who has set a level of its own. */
  skipsRecorder: boolean;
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
  global: Origin | undefined;
  /** The redactions in use. A fault that is printed has no core, so it passes all of them. */
  screens?: WeakRef<{ text(text: string): string }>[];
  /** The highest of each limit that an encoder has been given, by name. */
  widest?: Readonly<Record<string, number>>;
  modes?: CallModes;
}

/** How deep log calls may nest, through getters and hooks that log, before it counts as a loop. */
export const MAX_NESTED_CALLS = 8;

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

state.modes ??= { isDiscreet: false, skipsRecorder: false };

/** What an adapter asks of the calls that it makes. It sets a mode, calls, and sets it back. */
export const callModes: CallModes = state.modes;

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
