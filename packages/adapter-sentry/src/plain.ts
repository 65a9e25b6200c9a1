import { type Fields, type Limits, toPlain } from "@teelog/core";

export type Plain = Record<string, unknown>;

// Sentry refuses an event over 1 MB, which must hold these fields and a hundred breadcrumbs.
// The SDK keeps 1,000 members of an object, and one of them may be the marker of a cut.
export const EVENT_LIMITS: Limits = { depth: 32, items: 999, string: 16 << 10, line: 64 << 10 };
export const BREADCRUMB_LIMITS: Limits = { depth: 8, items: 100, string: 512, line: 2 << 10 };
export const LOG_LIMITS: Limits = { depth: 32, items: 999, string: 8 << 10, line: 16 << 10 };

const DEPTH_HINT = Symbol.for("sentry.overrideNormalizationDepth");

export function isObject(value: unknown): value is Plain {
  return typeof value === "object" && value !== null;
}

export function plainFields(fields: Fields, limits: Limits): Plain {
  const plain = toPlain(fields, { limits });
  return isObject(plain) ? plain : { value: plain };
}

export function plainText(text: string, limits: Limits): string {
  return toPlain(text, { limits }) as string;
}

/** A plain value as text: a string as it is, anything else as JSON. */
export function asText(plain: unknown): string {
  return typeof plain === "string" ? plain : JSON.stringify(plain);
}

/** Exempts a plain copy, which is bounded already, from the SDK's `normalizeDepth` of 3. */
export function keepDepth<T>(plain: T): T {
  if (isObject(plain)) Object.defineProperty(plain, DEPTH_HINT, { value: EVENT_LIMITS.depth + 1 });
  return plain;
}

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
export function pickTags(fields: Fields, names: readonly string[]): Tags {
  return toTags(
    names.map((name) => [
      name,
      toPlain(member(fields, name) ?? name.split(".").reduce(member, fields), {
        limits: BREADCRUMB_LIMITS,
      }),
    ]),
  );
}

function member(holder: unknown, key: string): unknown {
  return isObject(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined;
}

function shorten(text: string): string {
  if (text.length <= MAX_LENGTH) return text;
  return `${text.slice(0, MAX_LENGTH - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}
