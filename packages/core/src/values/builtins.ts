import { callModes } from "../call/state.js";
import { mute } from "./own-say.js";
import { put } from "./properties.js";
import type { Limits } from "./rules.js";

/**
 * Returns the simpler value that a built-in object is written as, or the object itself if it is
 * no such thing. Collections are read no further than just past their limit.
 */
export function simplifyBuiltin(value: object, tag: string, limits: Limits): unknown {
  switch (tag) {
    case "RegExp":
      return String(value);
    case "URL": {
      const url = new URL((value as URL).href);
      url.password = "";
      return url.href;
    }
    case "ArrayBuffer":
    case "SharedArrayBuffer":
      return base64(new Uint8Array(value as ArrayBuffer), limits);
    case "Uint8Array":
    case "DataView": {
      const { buffer, byteOffset, byteLength } = value as DataView;
      return base64(new Uint8Array(buffer, byteOffset, byteLength), limits);
    }
    case "Set":
      return padded(take(value as Set<unknown>, limits), (value as Set<unknown>).size);
    case "Map": {
      const map = value as Map<unknown, unknown>;
      const entries = masked(take(map, limits), (key) => SECRET_NAME.test(key));
      if (entries.every(([key]) => typeof key === "string"))
        return mute(Object.fromEntries(entries as [string, unknown][]));
      const pairs = entries.map(([key, value]) => ({ key, value }));
      return padded(pairs, map.size);
    }
    case "Headers":
    case "URLSearchParams": {
      const entries = take(value as Iterable<[string, string]>, limits);
      return groupByKey(masked(entries, (key) => tag !== "Headers" || !PUBLIC_HEADER.test(key)));
    }
    default:
      return unbox(value, tag);
  }
}

/** The primitive inside `new String("a")` and its kin; any other object as it is. */
export function unbox(value: object, tag: string): unknown {
  return /^(String|Number|Boolean|BigInt|Symbol)$/.test(tag) ? value.valueOf() : value;
}

const SECRET_NAME = /pass|pwd|secret|token|auth|cookie|session|credential|(api|private).?key/i;
const PUBLIC_HEADER =
  /^(accept|content-|access-control-|(cache-control|connection|date|etag|host|origin|server|user-agent|vary|x-request-id)$)/;

/** Masks the values of the keys that `isSecret` picks, if the caller has asked for discretion. */
function masked<Key, Value>(
  entries: [Key, Value][],
  isSecret: (key: string) => boolean,
): [Key, Value | string][] {
  if (!callModes.isDiscreet) return entries;
  return entries.map(([key, value]) => [
    key,
    typeof key === "string" && isSecret(key) ? "[Redacted]" : value,
  ]);
}

function take<T>(source: Iterable<T>, { items }: Limits): T[] {
  const taken: T[] = [];
  for (const item of source) if (taken.push(item) > items) break;
  return taken;
}

/** Gives the items the length of their whole collection, so that the marker counts the rest. */
function padded(items: unknown[], length: number): unknown[] {
  items.length = length;
  return items;
}

/** A key that occurs more than once gets an array of its values. */
function groupByKey(entries: [string, string][]): object {
  const groups: Record<string, string | string[]> = {};
  for (const [key, value] of entries) {
    const earlier = Object.hasOwn(groups, key) ? groups[key] : undefined;
    if (Array.isArray(earlier)) earlier.push(value);
    else put(groups, key, earlier === undefined ? value : [earlier, value]);
  }
  return groups;
}

function base64(bytes: Uint8Array, limits: Limits): string {
  const end = Math.min(bytes.length, limits.string);
  let binary = "";
  for (let at = 0; at < end; at += 4096) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 4096));
  }
  return btoa(binary);
}
