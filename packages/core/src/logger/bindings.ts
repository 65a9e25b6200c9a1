import type { Fields } from "../contracts.js";
import { isError } from "../thrown.js";
import { mergeFields } from "../values/fields.js";
import { FieldLayers } from "../values/layers.js";
import { put } from "../values/properties.js";
import { Scope } from "../values/scope.js";

/** What a logger remembers of each `with`: enough to rank its fields, and no object of the caller's. */
export interface Bindings {
  /** Has a value for each key that was bound. */
  readonly bound: Fields;
  readonly hasError: boolean;
  readonly parent: Bindings | undefined;
  /** The length of the chain that ends here. */
  readonly links: number;
}

const MAX_LINKS = 64;

/**
 * Adds a link, without running a getter. Inside a namespace the keys are not top-level ones, so they
 * hide nothing.
 */
export function bind(parent: Bindings | undefined, fields: Fields, isTopLevel: boolean): Bindings {
  const bound = {};
  let hasError = false;
  try {
    for (const key of Reflect.ownKeys(fields)) {
      const { value, get, enumerable } = Object.getOwnPropertyDescriptor(
        fields,
        key,
      ) as PropertyDescriptor;
      const isSymbol = typeof key === "symbol";
      if ((value === undefined && !get) || !(enumerable || isSymbol)) continue;
      hasError ||= !isSymbol && isError(value);
      if (isTopLevel || isSymbol) put(bound, key, true);
    }
  } catch {
    // Fields that cannot be listed are written as a marker, which hides nothing.
  }
  return link(parent, bound, hasError);
}

/** `bound` is kept. A long chain is folded, so that `log = log.with(…)` in a loop does not grow. */
export function link(parent: Bindings | undefined, bound: Fields, hasError = false): Bindings {
  if (parent === undefined) return { bound, hasError, parent, links: 1 };
  const bindings = {
    bound,
    hasError: hasError || parent.hasError,
    parent,
    links: parent.links + 1,
  };
  if (bindings.links <= MAX_LINKS) return bindings;
  const layers: Fields[] = [];
  for (let at: Bindings | undefined = bindings; at; at = at.parent) layers.push(at.bound);
  return link(undefined, mergeFields(...layers), bindings.hasError);
}

/** Returns the context without the keys that `with` has bound, which rank higher. */
export function outranked(context: Fields, bindings: Bindings | undefined): Scope | undefined {
  const scope = Scope.of(context);
  return bindings === undefined ? scope : scope.without(bindings, isBound);
}

function isBound(key: PropertyKey, bindings: Bindings): boolean {
  for (let at: Bindings | undefined = bindings; at; at = at.parent) {
    if (Object.hasOwn(at.bound, key) && Reflect.get(at.bound, key) !== undefined) return true;
  }
  return false;
}

/** An open `namespace`, with the fields added since it was opened. */
export interface Namespace {
  readonly key: string;
  readonly scope: Scope;
  readonly parent: Namespace | undefined;
}

/** Returns a call's fields inside the open namespaces. */
export function nest(fields: Fields, innermost: Namespace | undefined): FieldLayers {
  let layers = new FieldLayers(undefined, fields);
  for (let open = innermost; open; open = open.parent)
    layers = layers.over(open.scope).under(open.key);
  return layers;
}
