import type { Fields } from "../contracts.js";
import { copySymbols, mergeFields } from "./fields.js";
import { copyRules, type Limits } from "./rules.js";
import { type Screen, screenText } from "./screen.js";
import { Trail } from "./walk/trail.js";
import { type Path, TreeBuilder } from "./walk/tree-builder.js";
import { Walker } from "./walk/walker.js";

/** Options of `snapshot`. */
export interface SnapshotOptions {
  /** Calls `lazy` values now, where they would otherwise stay lazy. */
  readonly callLazy?: boolean;
  /** Calls them now too, but holds each result as a `lazy` value, so that no core sees a change. */
  readonly pinLazy?: boolean;
  /** Bounds on the copy. By default it cuts nothing that an encoder in this process would write. */
  readonly limits?: Partial<Limits>;
  /**
   * Returns what to keep in place of each copied value, innermost first; undefined leaves it out.
   * Of `atLevel` and `lazy` it sees the value, the latter's when it is called. `path` is reused.
   * It must not throw.
   */
  readonly replace?: (value: unknown, path: Path) => unknown;
  /** Returns the key to keep a member under; paths have the original. It must not throw. */
  readonly replaceKey?: (key: string) => string;
}

/**
 * Returns a detached copy of fields, for a core that keeps them past the call. The copy is written
 * as the original would have been: errors, dates, bigints, helpers and class instances keep their
 * types, and other objects become what they are written as. Values under symbol keys are shared.
 */
export function snapshot(fields: Fields, options?: SnapshotOptions): Fields {
  return copyFields(fields, options, undefined);
}

/** Like `snapshot`, with the secrets hidden if there is a `screen`. */
export function copyFields(
  fields: Fields,
  options: SnapshotOptions | undefined,
  screen: Screen | undefined,
): Fields {
  const read = readOnce(fields);
  if (!options && isSmallAndFlat(read) && (!screen || screenInPlace(read, screen)))
    return copySymbols(fields, read);
  const rules = copyRules(screen?.limits ?? options?.limits);
  for (let shares = false; ; shares = true) {
    const copy = {};
    const builder = new TreeBuilder(copy, options ?? {});
    const walker = new Walker(builder, rules, screen);
    walker.shares = shares;
    walker.members(0, read, new Trail(fields, 0, undefined, undefined, { layers: [read] }), 0);
    builder.finish();
    if (shares || !walker.room.overflowed) return copySymbols(fields, copy);
  }
}

/** Returns a shallow copy, for which each getter has run once. */
function readOnce(fields: Fields): Fields {
  try {
    // A spread would give each copy a shape of its own, which slows all who read it.
    return Object.hasOwn(fields, "__proto__") ? mergeFields(fields) : Object.assign({}, fields);
  } catch {
    return mergeFields(fields);
  }
}

/** No limit cuts fields of this many characters, unless it was lowered. */
const SMALL = 16_384;

/** Whether a shallow copy is a snapshot already, as that of most scopes is. */
function isSmallAndFlat(fields: Fields): boolean {
  let size = 0;
  for (const key in fields) {
    const value = fields[key];
    if (typeof value === "string") size += value.length;
    else if (typeof value !== "number" && typeof value !== "boolean" && value !== null)
      return false;
    size += key.length + 2;
  }
  return size < SMALL;
}

/** Screens the texts of a flat copy. Gives false, and changes nothing, if it takes the walk to do more. */
function screenInPlace(copy: Record<string, unknown>, screen: Screen): boolean {
  if (screen.limits) return false;
  const place = new Trail(copy, 0);
  for (const key in copy) if (screen.judge(key, place) !== false) return false;
  for (const key in copy) {
    const value = copy[key];
    const clean = typeof value === "string" ? screenText(screen, value, SMALL, key, place) : value;
    if (clean !== value) copy[key] = clean;
  }
  return true;
}
