import { type Core, type Entry, type Fields, Level, type Reporter, snapshot } from "@teelog/core";
import type { Recording } from "./rings.js";

/** Rough sizes in bytes: of a recording with its ring and core, and of one value with its key. */
const RECORDING_WEIGHT = 512;
const VALUE_WEIGHT = 32;

/** Copies an entry as it is now. `lazy` values are called, since later they would tell of later. */
export function record(core: Core, given: Entry, fields: Fields, contextWeight: number): Recording {
  const { message, stack } = given;
  const texts = copyAndWeigh({ message, stack });
  const { copy, weight } = copyAndWeigh(fields, true);
  const entry = { ...given, ...texts.copy };
  return {
    core,
    entry,
    fields: copy,
    weight: RECORDING_WEIGHT + contextWeight + texts.weight + weight,
  };
}

/** Estimates the bytes that a core holds for `with` fields. It runs no getter. */
export function weighContext(fields: Fields): number {
  let weight = 0;
  try {
    for (const key of Object.keys(fields)) {
      const value: unknown = Object.getOwnPropertyDescriptor(fields, key)?.value;
      weight += typeof value === "object" ? RECORDING_WEIGHT : weigh(key, value);
    }
  } catch {
    // Fields that cannot be listed hold only a marker.
  }
  return weight;
}

/** Writes recordings, with their own times and levels, because of an entry at `time`. */
export function release(recordings: readonly Recording[], time: number, reporter: Reporter): void {
  for (const { core, entry, fields } of recordings) {
    try {
      const level = mostVerboseLevel(core, entry);
      if (level === undefined) continue;
      // A writer checks no level again. A limiter beneath counts the entry now, not in its past.
      const result: unknown = core.check({ ...entry, level, time })?.write(entry, fields);
      if (result) Promise.resolve(result).catch(reporter.report);
    } catch (fault) {
      reporter.report(fault);
    }
  }
}

/** The level to offer an entry at, so that only the most verbose cores of a tee take it. */
function mostVerboseLevel(core: Core, { level: own, name }: Entry): Level | undefined {
  // Cores that take only errors get it only if there are no others, whatever one name is set to.
  const highest = core.enabled(Level.Warn, "") ? Level.Warn : Level.Error;
  for (let level = own; level <= highest; level++) if (core.enabled(level, name)) return level;
  return undefined;
}

function copyAndWeigh(fields: Fields, callLazy = false): { copy: Fields; weight: number } {
  let weight = 0;
  const copy = snapshot(fields, {
    callLazy,
    replace(value, path) {
      weight += weigh(path[path.length - 1], value);
      return value;
    },
  });
  return { copy, weight };
}

function weigh(key: unknown, value: unknown): number {
  return VALUE_WEIGHT + lengthOf(key) + lengthOf(value);
}

function lengthOf(value: unknown): number {
  return typeof value === "string" ? value.length : 0;
}
