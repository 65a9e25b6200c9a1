import {
  type Core,
  type Entry,
  type Fields,
  Level,
  type Reporter,
  type Scope,
  type SnapshotOptions,
  snapshot,
} from "@teelog/core";

/** Rough sizes in bytes: of a recording with its ring, and of one value with its key. */
const RECORDING_WEIGHT = 512;
const VALUE_WEIGHT = 48;
/** An engine keeps a shorter text by itself, and may keep a longer one as a view of its source. */
const MIN_SLICE = 13;

/** An entry that is kept in case it is wanted. It holds nothing of the caller's. */
export interface Recording {
  readonly entry: Entry;
  /** The fields of each `with` of its logger. */
  readonly context: readonly Fields[];
  readonly fields: Fields;
  /** An estimate of the bytes that it holds. */
  readonly weight: number;
}

/**
 * Functions that give symbol-keyed fields for what is current at a call and gone later, such as an
 * OpenTelemetry span. Adapters add to it.
 */
const CAPTURES = Symbol.for("teelog.captures");
const realm = globalThis as Record<symbol, Set<() => Fields> | undefined>;

/** Copies an entry as it is now. `lazy` values are called, since later they would tell of later. */
export function record(given: Entry, fields: Fields, scope: Scope): Recording {
  let weight = RECORDING_WEIGHT;
  const options: SnapshotOptions = {
    pinLazy: true,
    replace(value, path) {
      weight += VALUE_WEIGHT + sizeOf(path[path.length - 1]) + sizeOf(value);
      return typeof value === "string" ? detached(value) : value;
    },
  };
  // What was merely current comes first, so that what the logger or the call names outranks it.
  const context = [...(realm[CAPTURES] ?? [])].map((capture) => capture());
  const collector = {
    with(added: Fields) {
      context.push(snapshot(added, options));
      return collector;
    },
  };
  scope.bind(collector);
  const { name, message, stack } = given;
  const entry = { ...given, ...snapshot({ name, message, stack }, options) };
  const copy = snapshot(fields, options);
  return { entry, context, fields: copy, weight };
}

function sizeOf(value: unknown): number {
  if (typeof value !== "string") return 0;
  return /[^\0-\xff]/.test(value) ? value.length * 2 : value.length;
}

/** Returns an equal text that keeps no longer one alive. */
export function detached(text: string): string {
  return text.length < MIN_SLICE ? text : ` ${text}`.slice(1);
}

/** Writes recordings to `root`, with their own times and levels, because of an entry at `time`. */
export function release(
  recordings: readonly Recording[],
  root: Core,
  time: number,
  reporter: Reporter,
): void {
  for (const { context, entry, fields } of recordings) {
    try {
      const level = mostVerboseLevel(root, entry.level, entry.name);
      if (level === undefined) continue;
      const core = context.reduce((parent: Core, added) => parent.with(added), root);
      // A writer checks no level again. A limiter beneath counts the entry now, not in its past.
      const result: unknown = core.check({ ...entry, level, time })?.write(entry, fields);
      if (result) Promise.resolve(result).catch(reporter.report);
    } catch (fault) {
      reporter.report(fault);
    }
  }
}

/** The level to offer an entry at, so that only the most verbose cores of a tee take it. */
export function mostVerboseLevel(core: Core, own: Level, name: string): Level | undefined {
  // Cores that take only errors get it only if there are no others, whatever one name is set to.
  const highest = core.enabled(Level.Warn, "") ? Level.Warn : Level.Error;
  for (let level = own; level <= highest; level++) if (core.enabled(level, name)) return level;
  return undefined;
}
