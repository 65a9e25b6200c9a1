import type { Fields } from "../contracts.js";
import { isError, threw } from "../thrown.js";
import { decided } from "./helper.js";
import { propertyOf, put, read } from "./properties.js";

/** The empty fields. A `context` function that returns this very object costs an entry nothing. */
export const NO_FIELDS: Fields = Object.freeze({});

/** Returns `key`, lengthened until none of the objects has such a key. */
export function freeKey(key: string, ...objects: readonly object[]): string {
  const isTaken = objects.some((object) => Object.hasOwn(object, key));
  return isTaken ? freeKey(`${key}_`, ...objects) : key;
}

/** Copies the symbol-keyed properties of `source` to `target`, and returns it. */
export function copySymbols(source: Fields, target: Fields): Fields {
  for (const key of symbolsOf(source)) {
    const value = read(source, key);
    if (value !== undefined) put(target, key, value);
  }
  return target;
}

/**
 * Returns a shallow merge in which later fields win, unless they are undefined. Own keys only,
 * symbols included; a getter that throws gives a marker. Never throws.
 */
export function mergeFields(...layers: Fields[]): Fields {
  return mergeWith(layers, undefined);
}

/** Like `mergeFields`, with `choose` to decide between two values of one string key. */
export function mergeWith(
  layers: readonly Fields[],
  choose: ((later: unknown, earlier: unknown) => unknown) | undefined,
): Fields {
  const merged: Fields = {};
  for (const layer of layers) {
    if (layer === NO_FIELDS) continue;
    try {
      for (const key of Object.keys(layer)) {
        const value = read(layer, key);
        if (value === undefined) continue;
        put(merged, key, choose && Object.hasOwn(merged, key) ? choose(value, merged[key]) : value);
      }
    } catch (thrown) {
      put(merged, "[Threw]", threw(thrown));
    }
    copySymbols(layer, merged);
  }
  return merged;
}

/** Whether the fields have this key, or cannot say. */
export function mayHave(fields: Fields, key: string): boolean {
  try {
    return Object.hasOwn(fields, key);
  } catch {
    return true;
  }
}

/** Whether the fields may have a key such as "7", which an object lists before all others. */
export function mayHaveIndex(fields: Fields): boolean {
  try {
    for (const key in fields) return key.charCodeAt(0) >= 0x30 && key.charCodeAt(0) <= 0x39;
    return false;
  } catch {
    return true;
  }
}

/** Decides the top-level `lazy` and `atLevel` values of a fresh merge for the current entry. */
export function resolveFields(merged: Record<string, unknown>): Fields {
  for (const key of Object.keys(merged)) {
    const value = decided(merged[key]);
    if (value === undefined) delete merged[key];
    else merged[key] = value;
  }
  return merged;
}

/** The string keys of the fields; none if they cannot be listed. */
export function keysOf(fields: Fields): string[] {
  try {
    return Object.keys(fields);
  } catch {
    return [];
  }
}

/** The symbol keys of the fields; none if they cannot be listed. */
export function symbolsOf(fields: Fields): symbol[] {
  try {
    return Object.getOwnPropertySymbols(fields);
  } catch {
    return [];
  }
}

/** Whether a top-level field is an Error. It runs no getter. */
export function hasErrorField(fields: Fields): boolean {
  return keysOf(fields).some((key) => isError(propertyOf(fields, key).value));
}
