import { Members, OPEN_OBJECT } from "./members.js";
import { quote } from "./tree.js";

const DOT = 0x2e;

/** Returns a function that gives the value at a path, as text. A dot may part two keys, or belong to one. */
export function pathReader(path: string): (members: Members) => string | undefined {
  const wanted = Buffer.from(quote(path).slice(1, -1));
  /** One for each depth. */
  const inner: Members[] = [];

  /** Returns where the path goes on after a member's key, or -1 if it does not start with that. */
  function afterKey(members: Members, index: number, from: number): number {
    const key = members.keyAt(index) + 1;
    const length = members.valueAt(index) - key - 2;
    const end = from + length;
    if (end > wanted.length || (end < wanted.length && wanted[end] !== DOT)) return -1;
    for (let at = 0; at < length; at++)
      if (members.bytes[key + at] !== wanted[from + at]) return -1;
    return end;
  }

  function afterIndex(index: number, from: number): number {
    const [step = ""] = wanted.toString("latin1", from).split(".", 1);
    return step === `${index}` ? from + step.length : -1;
  }

  function find(
    members: Members,
    isObject: boolean,
    from: number,
    depth: number,
  ): string | undefined {
    // Of two equal keys the later counts, as it does for any reader of JSON.
    for (let index = members.count - 1; index >= 0; index--) {
      const end = isObject ? afterKey(members, index, from) : afterIndex(index, from);
      if (end === wanted.length) return members.textOf(index);
      if (end < 0 || !members.holdsMembers(index)) continue;
      inner[depth] ??= new Members();
      const start = members.valueAt(index);
      inner[depth].scan(members.bytes, start, members.endOf(index));
      const found = find(inner[depth], members.bytes[start] === OPEN_OBJECT, end + 1, depth + 1);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  return (members) => find(members, true, 0, 0);
}
