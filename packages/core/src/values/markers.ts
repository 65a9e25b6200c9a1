/** Ends a text that was cut, and is the key of an object's marker. */
export const TRUNCATED = "[Truncated]";
export const TOO_DEEP = "[Truncated: too deep]";
export const MORE_KEYS = "[Truncated: more keys]";
export const CIRCULAR = "[Circular]";

const MORE_ITEMS = /^\[Truncated: (\d{1,10}) more items\]$/;

export function isMarker(text: string): boolean {
  return text === CIRCULAR || text === TOO_DEEP || text === MORE_KEYS || MORE_ITEMS.test(text);
}

/** The marker for the items from `index` on. It counts those that a copy had lost before, too. */
export function moreItems(array: unknown[], index: number): string {
  const last: unknown = Object.getOwnPropertyDescriptor(array, array.length - 1)?.value;
  const [, lost = 1] = (typeof last === "string" && MORE_ITEMS.exec(last)) || [];
  return `[Truncated: ${array.length - 1 + Number(lost) - index} more items]`;
}

/** The key for an object's marker: one that it lacks, or under which a copy has its own. */
export function markerKey(object: object, key = TRUNCATED): string {
  const taken = Object.getOwnPropertyDescriptor(object, key);
  return taken && taken.value !== MORE_KEYS ? markerKey(object, `${key}_`) : key;
}

/** Returns `text` without the mark of an earlier cut. */
export function unmarked(text: string): string {
  return text.endsWith(TRUNCATED) ? text.slice(0, -TRUNCATED.length) : text;
}
