import type { Fields } from "../contracts.js";
import { put } from "../values/errors.js";
import { copySymbols, mergeFields, overlay } from "../values/fields.js";
import { snapshot } from "../values/snapshot.js";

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
export function bind(
  parent: Bindings | undefined,
  keys: readonly string[],
  addsError: boolean,
): Bindings {
  const hasError = addsError || parent?.hasError === true;
  const links = (parent?.links ?? 0) + 1;
  const bindings = { keys, hasError, parent, links };
  return links <= MAX_LINKS ? bindings : fold(bindings);
}

function fold(bindings: Bindings): Bindings {
  const all = new Set<string>();
  for (let link: Bindings | undefined = bindings; link; link = link.parent) {
    for (const key of link.keys) all.add(key);
  }
  return { keys: [...all], hasError: bindings.hasError, parent: undefined, links: 1 };
}

/** An open `namespace`, with the fields added since it was opened. */
export interface Namespace {
  readonly key: string;
  readonly fields: Fields;
  readonly parent: Namespace | undefined;
}

/** Returns the namespace with `fields` added, as they are now. */
export function addTo(namespace: Namespace, fields: Fields): Namespace {
  return { ...namespace, fields: mergeFields(namespace.fields, snapshot(fields)) };
}

/** Merges a call's fields over `ambient`, less the keys that `with` has bound, which rank higher. */
export function underBindings(
  ambient: Fields,
  bindings: Bindings | undefined,
  fields: Fields,
): Fields {
  let kept = ambient;
  for (let link = bindings; link; link = link.parent) {
    for (const key of link.keys) {
      if (!Object.hasOwn(kept, key)) continue;
      if (kept === ambient) kept = mergeFields(ambient);
      put(kept, key, undefined);
    }
  }
  return overlay(kept, fields);
}

/** Nests a call's fields in the open namespaces. Symbol keys stay on top, where cores look. */
export function nest(fields: Fields, namespace: Namespace): Fields {
  const members = mergeFields(namespace.fields, fields);
  const nested = copySymbols(members, { [namespace.key]: members });
  return namespace.parent ? nest(nested, namespace.parent) : nested;
}
