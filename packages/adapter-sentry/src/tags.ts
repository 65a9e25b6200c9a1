import { asText, isObject, type Plain } from "./plain.js";

export type Tags = Readonly<Record<string, string>>;

/** Sentry discards a tag whose key or value is longer, and the SDK does not trim them. */
const MAX_LENGTH = 200;

/** Returns plain values as tags that Sentry accepts. Those with nothing to say are left out. */
export function toTags(values: Iterable<readonly [string, unknown]>): Tags {
  const tags: [string, string][] = [];
  for (const [name, value] of values) {
    if (name === "" || value === undefined || value === null || value === "") continue;
    const key = name.slice(0, MAX_LENGTH).replace(/[^\w.:-]/g, "_");
    tags.push([key, shorten(asText(value)).replace(/[\r\n]/g, " ")]);
  }
  return Object.fromEntries(tags);
}

/** The tags for the named fields. A dotted name that is no key of its own is a path. */
export function pickTags(fields: Plain, names: readonly string[]): Tags {
  return toTags(
    names.map((name) => [name, member(fields, name) ?? name.split(".").reduce(member, fields)]),
  );
}

function member(holder: unknown, key: string): unknown {
  return isObject(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined;
}

function shorten(text: string): string {
  if (text.length <= MAX_LENGTH) return text;
  return `${text.slice(0, MAX_LENGTH - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}
