import type { ValueOptions } from "./rules.js";
import { TreeBuilder } from "./tree-builder.js";
import { ValueWalker } from "./walker.js";

/**
 * Returns a detached, JSON-safe copy of a value by the rules that every encoder follows, or
 * undefined for a value that they leave out. Throws only at a bad option.
 */
export function toPlain(value: unknown, options?: ValueOptions): unknown {
  for (let shares = false; ; shares = true) {
    const holder: { error?: unknown } = {};
    const walker = new ValueWalker(new TreeBuilder(holder), options);
    walker.start(undefined, shares);
    walker.root("error", value);
    if (walker.overflowed && !shares) continue;
    // The verbose form of an Error is several keys, which need their object.
    const keys = Object.keys(holder).length;
    return keys > 1 ? holder : keys ? holder.error : undefined;
  }
}
