import { state } from "../call/state.js";
import { checkOptions, demand } from "../options.js";

/** Bounds on one entry. Past one, the value is cut with a marker that starts `[Truncated`. */
export interface Limits {
  /** Levels of nesting; 64 by default. */
  readonly depth: number;
  /** Items of one array or object; 10,000 by default. */
  readonly items: number;
  /** UTF-8 bytes of one string; 256 KiB by default. */
  readonly string: number;
  /** Bytes of one line; 1 MiB by default. */
  readonly line: number;
}

/** How errors are written: by a built-in form, or as whatever a function returns. */
export type ErrorEncoder = "structured" | "message" | "verbose" | ((error: Error) => unknown);

/** The choices that the value rules leave open. */
export interface ValueOptions {
  /** Writes a Date, given epoch milliseconds; ISO 8601 by default. */
  readonly timeEncoder?: (time: number) => unknown;
  /** Writes a `duration`, given milliseconds; seconds by default. */
  readonly durationEncoder?: (ms: number) => unknown;
  /** Writes an Error; `structured` by default. */
  readonly errorEncoder?: ErrorEncoder;
  readonly limits?: Partial<Limits>;
  /** Makes all values follow `JSON.stringify`, as inside `reflect`, with a bigint as a number. */
  readonly native?: boolean;
}

export type ValueRules = Required<ValueOptions> & { readonly limits: Limits };

const DEFAULT_LIMITS: Limits = Object.freeze({
  depth: 64,
  items: 10_000,
  string: 256 << 10,
  line: 1 << 20,
});
const ERROR_FORMS = ["structured", "message", "verbose"];

const isoTime = (time: number): string => new Date(time).toISOString();
// Through whole nanoseconds, so that 41.5 ms is 0.0415 and not a neighbouring double.
const seconds = (ms: number): number => Math.round(ms * 1e6) / 1e9;

/** A text is searched and copied this far past its limit, so that no cut hides a secret's end. */
export const OVERREACH = 8192;
const MAX_STRING = 2 ** 26;
const MAX_LINE = 2 ** 28;

/** Fills in the defaults. Throws at a bad option. */
export function valueRules(options: ValueOptions = {}): ValueRules {
  const { timeEncoder = isoTime, durationEncoder = seconds, errorEncoder = "structured" } = options;
  const known = typeof errorEncoder === "function" || ERROR_FORMS.includes(errorEncoder);
  if (!known) demand(false, `errorEncoder "${errorEncoder}"`, `one of ${ERROR_FORMS.join(", ")}`);
  const limits = resolveLimits(options.limits);
  return { timeEncoder, durationEncoder, errorEncoder, limits, native: options.native === true };
}

/** The highest of each limit that any encoder has. A copy cannot know which one it will reach. */
export function widestLimits(): Limits {
  return (state.widest as Limits | undefined) ?? DEFAULT_LIMITS;
}

export function widen(limits: Limits): void {
  const raised = Object.entries(widestLimits()).map(([name, widest]) => [
    name,
    Math.max(widest, limits[name as keyof Limits]),
  ]);
  state.widest = Object.fromEntries(raised);
}

const asItIs = (value: number): number => value;

/** The rules of a snapshot, which leaves the cutting to the encoder unless it has `limits`. */
export function copyRules(limits: Partial<Limits> | undefined): ValueOptions {
  const { depth, items, string, line } = widestLimits();
  return {
    timeEncoder: asItIs,
    durationEncoder: asItIs,
    limits: limits ?? {
      depth,
      items,
      string: Math.min(string + OVERREACH, MAX_STRING),
      // It holds what `atLevel` may yet leave out, and its size is only estimated.
      line: Math.min(line * 4, MAX_LINE),
    },
  };
}

/** Fills in the default limits. Throws at a bad one. */
export function resolveLimits(given?: Partial<Limits>): Limits {
  if (!given) return DEFAULT_LIMITS;
  checkOptions("limits", given, Object.keys(DEFAULT_LIMITS));
  const limit = (key: keyof Limits, min: number, max: number): number => {
    const value = given[key] ?? DEFAULT_LIMITS[key];
    const valid = Number.isInteger(value) && value >= min && value <= max;
    demand(valid, `limits.${key}`, `a whole number from ${min} to ${max}`);
    return value;
  };
  return {
    depth: limit("depth", 1, 512),
    items: limit("items", 1, 2 ** 26),
    string: limit("string", 1, MAX_STRING),
    line: limit("line", 1024, MAX_LINE),
  };
}
