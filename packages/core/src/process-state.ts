import type { Core } from "./contracts.js";
import type { Emitter } from "./logger/emitter.js";

/** What every installed copy of teelog in one realm shares. Its layout may only grow. */
interface ProcessState {
  /** How many log calls are in progress. A getter or hook that logs makes it more than one. */
  depth: number;
  /** The core that is writing now, and the logger's name: what `atLevel` asks. */
  core: Pick<Core, "enabled"> | undefined;
  name: string;
  /** The results of the `lazy` values that the current entry has needed so far. */
  lazyResults: Map<object, unknown> | undefined;
  /** Whether an `onError` handler is running. */
  reporting: boolean;
  /** What `replaceGlobal` installed. */
  global: Emitter | undefined;
}

const realm = globalThis as Record<symbol, unknown>;
const key = Symbol.for("teelog.state");

realm[key] ??= {
  depth: 0,
  core: undefined,
  name: "",
  lazyResults: undefined,
  reporting: false,
  global: undefined,
} satisfies ProcessState;

export const state = realm[key] as ProcessState;
