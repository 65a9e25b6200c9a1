import type { Fields } from "../contracts.js";
import { isError } from "../thrown.js";
import { NO_FIELDS, symbolsOf } from "../values/fields.js";
import { isLive } from "../values/helper.js";
import { FieldLayers } from "../values/layers.js";
import { Scope } from "../values/scope.js";

/** What a logger remembers of each `with`: enough to rank its fields, and nothing big. */
export interface Bindings {
  readonly keys: readonly PropertyKey[];
  /** Fields of plain values are kept in place of their symbol keys, which are slow to list. */
  readonly flat: Fields | undefined;
  readonly hasError: boolean;
  /** The chain's `lazy` and `atLevel` values, which hide the context only while they are written. */
  readonly live: Scope | undefined;
  readonly parent: Bindings | undefined;
  /** The length of the chain that ends here. */
  readonly links: number;
}

const MAX_LINKS = 64;

/**
 * Adds a link, without running a getter. Inside a namespace the keys are not top-level ones, so they
 * hide nothing. A long chain is folded, so that `log = log.with(…)` in a loop does not grow.
 */
export function bind(parent: Bindings | undefined, fields: Fields, isTopLevel: boolean): Bindings {
  let keys: PropertyKey[] = [];
  let hasError = parent?.hasError === true;
  let live = parent?.live;
  let flat = isTopLevel ? fields : undefined;
  try {
    let unset: Set<PropertyKey> | undefined;
    keys = Object.keys(fields);
    for (const key of keys) {
      const { value, get } = Object.getOwnPropertyDescriptor(fields, key) as PropertyDescriptor;
      const type = typeof value;
      if (type === "string" || type === "number" || type === "boolean") continue;
      if (value !== undefined || get) flat = undefined;
      hasError ||= isError(value);
      const mayHide = isLive(value);
      if (mayHide && isTopLevel) live = (live ?? Scope.of()).with({ [key]: value });
      if (mayHide || type === "function" || (value === undefined && !get))
        unset = (unset ?? new Set()).add(key);
    }
    if (unset) keys = keys.filter((key) => !unset.has(key));
    if (flat === undefined) keys = [...(isTopLevel ? keys : []), ...symbolsOf(fields)];
  } catch {
    // Fields that cannot be listed are written as a marker, which hides nothing.
  }
  const links = (parent?.links ?? 0) + 1;
  const bindings = { keys, flat, hasError, live, parent, links };
  return links <= MAX_LINKS ? bindings : fold(bindings);
}

function fold(bindings: Bindings): Bindings {
  const all = new Set<PropertyKey>();
  for (let link: Bindings | undefined = bindings; link; link = link.parent) {
    for (const key of [...link.keys, ...symbolsOf(link.flat ?? NO_FIELDS)]) all.add(key);
  }
  return {
    keys: [...all],
    flat: undefined,
    hasError: bindings.hasError,
    live: bindings.live,
    parent: undefined,
    links: 1,
  };
}

/** Returns the context without the keys that `with` has bound, which rank higher. */
export function outranked(context: Fields, bindings: Bindings | undefined): Scope | undefined {
  const scope = Scope.of(context);
  if (bindings === undefined) return scope;
  const rest = scope.without(bindings, isBound);
  return rest && bindings.live ? behindLive(rest, bindings.live) : rest;
}

function behindLive(context: Scope, live: Scope): Scope {
  const shared = live.keys.filter((key) => context.keys.includes(key));
  if (shared.length === 0) return context;
  return Scope.of(context.under(Object.fromEntries(shared.map((key) => [key, live.fields[key]]))));
}

function isBound(key: PropertyKey, bindings: Bindings): boolean {
  for (let link: Bindings | undefined = bindings; link; link = link.parent) {
    if (link.keys.includes(key)) return true;
    if (typeof key === "symbol" && link.flat && symbolsOf(link.flat).includes(key)) return true;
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
