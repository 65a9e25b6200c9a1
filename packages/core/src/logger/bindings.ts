import type { Fields } from "../contracts.js";
import { copySymbols, mergeFields } from "../values/fields.js";

/** What a logger remembers of each `with`: enough to rank its fields, and no value. */
export interface Bindings {
  readonly keys: readonly string[];
  readonly hasError: boolean;
  readonly parent: Bindings | undefined;
  /** The length of the chain that ends here. */
  readonly links: number;
}

const MAX_LINKS = 64;

/** Adds a link. A long chain is folded, so that `log = log.with(…)` in a loop does not grow. */
export function bind(parent: Bindings | undefined, fields: Fields, hasError: boolean): Bindings {
  const keys = keysOf(fields);
  const links = (parent?.links ?? 0) + 1;
  if (links <= MAX_LINKS) return { keys, hasError, parent, links };
  const all = new Set(keys);
  for (let link = parent; link; link = link.parent) for (const key of link.keys) all.add(key);
  return { keys: [...all], hasError, parent: undefined, links: 1 };
}

function keysOf(fields: Fields): string[] {
  try {
    return Object.keys(fields);
  } catch {
    return [];
  }
}

/** An open `namespace`, with the fields added since it was opened. */
export interface Namespace {
  readonly key: string;
  readonly fields: Fields;
  readonly parent: Namespace | undefined;
}

/** Clears from `ambient` the keys that `with` has bound, since those rank higher. */
export function withoutBound(ambient: Fields, bindings: Bindings | undefined): Fields {
  const kept = ambient as Record<string, unknown>;
  for (let link = bindings; link; link = link.parent) {
    for (const key of link.keys) if (Object.hasOwn(kept, key)) kept[key] = undefined;
  }
  return kept;
}

/** Nests a call's fields in the open namespaces. Symbol keys stay on top, where cores look. */
export function nest(fields: Fields, namespace: Namespace): Fields {
  const members = mergeFields(namespace.fields, fields);
  const nested = copySymbols(members, { [namespace.key]: members });
  return namespace.parent ? nest(nested, namespace.parent) : nested;
}
