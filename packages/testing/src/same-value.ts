import { type Fields, toPlain } from "@teelog/core";

/** Whether two values are written alike, the order of keys aside. */
export function sameValue(a: unknown, b: unknown): boolean {
  return samePlain(toPlain(a), toPlain(b));
}

function samePlain(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  const keys = Object.keys(a);
  if (Array.isArray(a) !== Array.isArray(b) || keys.length !== Object.keys(b).length) return false;
  return keys.every(
    (key) => Object.hasOwn(b, key) && samePlain((a as Fields)[key], (b as Fields)[key]),
  );
}
