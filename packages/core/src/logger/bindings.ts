import type { Fields } from "../contracts.js";
import { isError } from "../thrown.js";
import { lazy } from "../values/field-helpers.js";
import { keysOf, NO_FIELDS, symbolsOf } from "../values/fields.js";
import { isLive } from "../values/helper.js";
import { FieldLayers } from "../values/layers.js";
import { propertyOf } from "../values/properties.js";
import { Scope } from "../values/scope.js";
import { snapshot } from "../values/snapshot.js";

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

/** How fields were bound. Inside a namespace the keys are not top-level ones, so they hide nothing. */
type Way = "with" | "withLazy" | "namespace";

/**
 * Adds a link, without running a getter of the fields. A long chain is folded, so that
 * `log = log.with(…)` in a loop does not grow.
 */
export function bind(parent: Bindings | undefined, fields: Fields, way: Way): Bindings {
  const keys = keysOf(fields);
  const links = (parent?.links ?? 0) + 1;
  const hasError = parent?.hasError === true;
  const link = { keys, flat: fields, hasError, live: parent?.live, parent, links };
  const bindings = way !== "namespace" && isFlat(fields, keys) ? link : inspected(link, way);
  return links <= MAX_LINKS ? bindings : fold(bindings);
}

/** Whether every value is a text, a number or a boolean, as those of most children are. */
function isFlat(fields: Fields, keys: readonly string[]): boolean {
  for (let at = 0; at < keys.length; at++) {
    const value = propertyOf(fields, keys[at] as string).value;
    if (typeof value !== "string" && typeof value !== "number" && typeof value !== "boolean")
      return false;
  }
  return true;
}

/** Returns a link that knows what its values are, and holds none of them but the live ones. */
function inspected(link: Bindings & { flat: Fields }, way: Way): Bindings {
  const keys: PropertyKey[] = symbolsOf(link.flat);
  let { hasError, live } = link;
  for (const key of link.keys) {
    const { value, get } = propertyOf(link.flat, key);
    hasError ||= isError(value);
    if (way === "namespace") continue;
    if (isLive(value)) {
      live = (live ?? Scope.of()).with({ [key]: way === "with" ? value : putOff(value) });
    } else if (get || (value !== undefined && typeof value !== "function")) keys.push(key);
  }
  return { keys, flat: undefined, hasError, live, parent: link.parent, links: link.links };
}

/** Keeps a value from a snapshot's eyes, until an entry needs it and takes one. */
function putOff(value: unknown): unknown {
  let kept: Fields | undefined;
  return lazy(() => {
    kept ??= snapshot({ value });
    return kept.value;
  });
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
