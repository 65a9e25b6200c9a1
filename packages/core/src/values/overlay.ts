// How fields go over a scope's. A value that is left out of the line replaces nothing.
import type { Fields } from "../contracts.js";
import { mergeWith } from "./fields.js";
import { orElse } from "./helper.js";
import { hasMethod } from "./properties.js";
import { measuring } from "./walk/left-out.js";
import { Trail } from "./walk/trail.js";
import { Walker } from "./walk/walker.js";

/** Like `mergeFields`, but where a later value is left out of a line, the earlier one stands. */
export function overlay(...layers: Fields[]): Fields {
  return mergeWith(layers, prevailing);
}

/** Within these limits, the walk goes no further into a value than to see whether it is written. */
const GLANCE = { limits: { depth: 1, items: 1, string: 1 } };

function prevailing(later: unknown, earlier: unknown): unknown {
  if (typeof later === "function") return typeof earlier === "function" ? later : earlier;
  if (!mayGiveNothing(later)) return later;
  const trial = new Walker(
    measuring(() => true),
    GLANCE,
  );
  if (trial.write(0, "", later, new Trail(undefined, 1)) === 0) return earlier;
  return trial.unsettled > 0 ? orElse(later, earlier) : later;
}

/** Every helper has a `toJSON`. */
function mayGiveNothing(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  try {
    return hasMethod(value, "toLog") || hasMethod(value, "toJSON");
  } catch {
    return false;
  }
}
