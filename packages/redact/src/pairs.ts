// Values whose secret name is itself a value.
import { type Place, toPlain } from "@teelog/core";
import type { KeyTest } from "./secret-keys.js";

const NAME_KEYS = ["key", "name", "Key", "Name"];

export function namesSecret(
  name: unknown,
  place: Place,
  slot: string | number,
  isSecret: KeyTest,
): boolean {
  const verdict = typeof name === "string" && isSecret(name);
  return typeof verdict === "function" ? verdict(place.member(slot)) : verdict;
}

/** For `{ key, value }`, which a Map with mixed keys becomes too, and `{ name, value }`. */
export function isSecretPair(pair: Place, slot: string, isSecret: KeyTest): boolean {
  const names = NAME_KEYS.map((key) => pair.member(key)).filter((name) => name !== undefined);
  // A limit may have cut an earlier copy before its name.
  if (names.length === 0) return pair.member("[Truncated]") !== undefined;
  return names.some((name) => namesSecret(spelled(name), pair, slot, isSecret));
}

/** A name may be a `lazy` value, or an object that stands for a text. */
function spelled(name: unknown): unknown {
  return typeof name === "object" ? toPlain(name, { limits: { depth: 1, items: 1 } }) : name;
}

/** Whether an item follows its name: in `[key, value]` among entries, or in Node's `rawHeaders`. */
export function followsName(index: number, list: Place): boolean {
  if (index % 2 === 0) return false;
  const { slot } = list;
  return typeof slot === "number"
    ? list.member("length") === 2
    : slot === "rawHeaders" || slot === "rawTrailers";
}
