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
