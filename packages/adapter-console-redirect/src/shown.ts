import { hasOwnForm, isError, toPlain } from "@teelog/core";

/** As deep as `%o` looks, and as many members as it shows. */
const MAX_DEPTH = 5;
const MAX_VISITS = 10_000;

/**
 * Returns a value for `util.inspect`, which knows nothing of `toLog` or of known objects. It is the
 * value itself unless it holds one of those, so that all else is shown as the console shows it.
 */
export function shown(value: unknown, depth = 0, budget = { visits: MAX_VISITS }): unknown {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  if (hasOwnForm(value)) return toPlain(value);
  if (depth >= MAX_DEPTH) return value;
  if (--budget.visits < 0) return "[Truncated]";
  let isChanged = false;
  const show = (member: unknown): unknown => {
    const result = shown(member, depth + 1, budget);
    isChanged ||= !Object.is(result, member);
    return result;
  };
  const copy = copyOf(value, show);
  if (!isChanged) return value;
  return isError(value) ? toPlain(value) : copy;
}

function copyOf(value: object, show: (member: unknown) => unknown): object {
  // The console shows a hundred items, and counts the rest.
  const first = (item: unknown, index: number): unknown => (index < 100 ? show(item) : item);
  if (Array.isArray(value))
    return Object.assign(value.slice(0, 100).map(first), { length: value.length });
  if (value instanceof Set) return new Set([...value].map(first));
  if (value instanceof Map) return new Map([...value].map(first) as [unknown, unknown][]);
  const members = Object.getOwnPropertyDescriptors(value);
  for (const member of Object.values(members)) {
    if ("value" in member && (member.enumerable || isError(value)))
      member.value = show(member.value);
  }
  return Object.defineProperties({}, members);
}
