import type { ValueOptions } from "./rules.js";
import { Trail } from "./walk/trail.js";
import { TreeBuilder } from "./walk/tree-builder.js";
import { Walker } from "./walk/walker.js";

/**
 * Returns a detached, JSON-safe copy of a value by the rules that every encoder follows, or
 * undefined for a value that they leave out. Throws only at a bad option.
 */
export function toPlain(value: unknown, options?: ValueOptions): unknown {
  for (let shares = false; ; shares = true) {
    const holder: { error?: unknown } = {};
    const walker = new Walker(new TreeBuilder(holder), options);
    walker.shares = shares;
    // The value's own members count as depth 0, as fields do.
    walker.write(0, "error", value, new Trail(undefined, -1));
    if (walker.room.overflowed && !shares) continue;
    // The verbose form of an Error is several keys, which need their object.
    const keys = Object.keys(holder).length;
    return keys > 1 ? holder : keys ? holder.error : undefined;
  }
}
