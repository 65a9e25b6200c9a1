import type { Fields } from "../contracts.js";
import { isError, rebuildError } from "./errors.js";
import { copySymbols } from "./fields.js";
import { Helper } from "./helper.js";
import type { Limits, ValueOptions } from "./rules.js";
import { type Path, TreeBuilder, type TreeHooks } from "./tree-builder.js";
import { ValueWalker } from "./walker.js";

/** Options of `snapshot`. */
export interface SnapshotOptions {
  /** Calls `lazy` values now, where they would otherwise stay lazy. */
  readonly callLazy?: boolean;
  /** Bounds on the copy; the default limits otherwise. */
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

// Times and durations pass as numbers, from which they are restored.
const RULES: ValueOptions = {
  timeEncoder: (time) => time,
  durationEncoder: (ms) => ms,
};

/**
 * Returns a detached copy of fields, for a core that keeps them past the call. Each value is read
 * once. Errors, Dates, bigints and helpers keep their types, so the copy is written as the original
 * would have been; other objects become plain ones. Values under symbol keys are shared.
 */
export function snapshot(fields: Fields, options: SnapshotOptions = {}): Fields {
  return copySymbols(fields, copyMembers(fields, options, []));
}

/** `above` is the path of `fields` itself, which is not empty inside a `lazy` value. */
function copyMembers(fields: Fields, options: SnapshotOptions, above: Path): Fields {
  const { callLazy, limits, replace: given, replaceKey } = options;
  const replace: TreeHooks["replace"] =
    given && above.length > 0 ? (value, path) => given(value, [...above, ...path.slice(1)]) : given;

  const restore: TreeHooks["restore"] = (kind, source, plain, path) => {
    switch (kind) {
      case "date":
        return new Date(plain as number);
      case "error":
        // Past a limit, the stand-in is only a marker.
        return typeof plain === "object" && isError(source)
          ? rebuildError(source, plain as Fields)
          : plain;
      case "atLevel":
        return new Helper(kind, plain, (source as Helper).level);
      case "lazy": {
        if (!given && !replaceKey) return source;
        const place = above.length > 0 ? [...above, ...path.slice(1)] : [...path];
        const later = { ...options, callLazy: true };
        return new Helper(kind, () => copyMembers({ "": source }, later, place)[""]);
      }
      case "duration":
        return new Helper(kind, typeof plain === "number" ? plain : Number.NaN);
      default:
        return source;
    }
  };

  const copy = {};
  const defers = (kind: string): boolean => kind !== "lazy" || !callLazy;
  const builder = new TreeBuilder(copy, { defers, restore, replace, replaceKey });
  const walker = new ValueWalker(builder, limits ? { ...RULES, limits } : RULES);
  walker.start();
  walker.fields(0, fields);
  builder.finish();
  return copy;
}
