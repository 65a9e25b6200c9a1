import type { Path } from "./paths.js";

const NONE: Path = [];

/**
 * Returns the slots of an object or array that hold a value whose secret key is itself a value:
 * `{ key, value }` (a Map with mixed keys), `{ name, value }`, a `[key, value]` in a list of
 * entries, and Node's `rawHeaders`.
 */
export function secretSlots(
  container: object,
  slot: string | number | undefined,
  isSecretKey: (key: string) => boolean,
): Path {
  if (!Array.isArray(container)) {
    if (!Object.hasOwn(container, "value")) return NONE;
    const names = ["key", "name"].map(
      (key) => Object.getOwnPropertyDescriptor(container, key)?.value,
    );
    return names.some((name) => typeof name === "string" && isSecretKey(name)) ? ["value"] : NONE;
  }
  const isEntry = typeof slot === "number" && container.length === 2;
  if (!isEntry && slot !== "rawHeaders" && slot !== "rawTrailers") return NONE;
  const slots: number[] = [];
  for (let at = 1; at < container.length; at += 2) {
    const name: unknown = container[at - 1];
    if (typeof name === "string" && isSecretKey(name)) slots.push(at);
  }
  return slots;
}
