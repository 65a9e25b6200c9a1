import { isError } from "@teelog/core";
import { suggest } from "./nearest.js";

/** Returns a value in its proper form, however a person typed it, or throws and names `key`. */
export type Reader = (value: unknown, key: string) => unknown;

/** Runs `action`, and starts the message of whatever it throws with `place`. */
export function within<T>(place: string, action: () => T): T {
  try {
    return action();
  } catch (cause) {
    const error = new Error(`${place}: ${isError(cause) ? cause.message : cause}`, { cause });
    const code = (cause as { code?: unknown } | undefined)?.code;
    throw code === undefined ? error : Object.assign(error, { code });
  }
}

export function refuse(key: string, expected: string, value: unknown): never {
  throw new TypeError(`${key || "the config"} must be ${expected}, not ${describe(value)}`);
}

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 80));
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) ? "a list" : "an object";
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

export const asGiven: Reader = (value) => value;

/** YAML reads an unquoted `2006` as a number. */
export const text: Reader = (value, key) =>
  typeof value === "string" || typeof value === "number" ? `${value}` : refuse(key, "text", value);

/** Text whose outer spaces mean nothing. Empty text counts as left out, as it does in zap. */
export const name: Reader = (value, key) => (text(value, key) as string).trim() || undefined;

export const flag: Reader = (value, key) => {
  const word = typeof value === "object" ? "" : String(value).trim();
  if (/^(true|yes|on|1)$/i.test(word)) return true;
  return /^(false|no|off|0)$/i.test(word) ? false : refuse(key, "true or false", value);
};

export const number: Reader = (value, key) => {
  if (typeof value === "number") return value;
  // Go's YAML allows underscores between digits.
  const valid = typeof value === "string" && /^\s*\+?\d+(_\d+)*(\.\d+)?(e\+?\d+)?\s*$/i.test(value);
  return valid ? Number(value.replaceAll("_", "")) : refuse(key, "a number such as 100", value);
};

/** Also takes a function, which only a config written in code can hold. */
export const orFunction =
  (read: Reader): Reader =>
  (value, key) =>
    typeof value === "function" ? value : read(value, key);

/** Reads objects with one reader, and all else with another. */
export const objectOr =
  (readObject: Reader, readOther: Reader): Reader =>
  (value, key) =>
    (typeof value === "object" ? readObject : readOther)(value, key);

/** Hands the result to `check`, which is the code that will use it and so knows its rules. */
export const checked =
  (read: Reader, check: (value: never) => unknown): Reader =>
  (value, key) => {
    const result = read(value, key);
    if (result !== undefined) within(key, () => check(result as never));
    return result;
  };

/** One item alone counts as a list of one. */
export const list =
  (readItem: Reader): Reader =>
  (value, key) =>
    Array.from(Array.isArray(value) ? value : [value], (item, at) =>
      readItem(item, `${key}[${at}]`),
    );

/**
 * Reads an object whose keys may be in any letter case. Null counts as left out, unless `nulls` has
 * a meaning for it. An unknown key throws, unless `keepsUnknown`.
 */
export function record(
  readers: Readonly<Record<string, Reader>>,
  { keepsUnknown = false, nulls = {} as Readonly<Record<string, unknown>> } = {},
): Reader {
  const known = Object.keys(readers);
  return (value, key) => {
    if (!isRecord(value)) refuse(key, "an object of keys and values", value);
    const prefix = key && `${key}.`;
    const spellings = new Map<string, string>();
    const entries: [string, unknown][] = [];
    for (const [typed, given] of Object.entries(value)) {
      const wanted = typed.trim().toLowerCase();
      const proper = known.find((candidate) => candidate.toLowerCase() === wanted);
      if (proper === undefined) {
        if (!keepsUnknown) {
          throw new TypeError(`unknown key "${prefix}${typed}"; ${suggest(typed, known)}`);
        }
        entries.push([typed, given]);
      } else if (spellings.has(proper)) {
        throw new TypeError(`"${prefix}${typed}" repeats "${spellings.get(proper)}"; keep one`);
      } else if (given !== undefined) {
        spellings.set(proper, typed);
        const read = readers[proper] as Reader;
        entries.push([proper, given === null ? nulls[proper] : read(given, prefix + proper)]);
      }
    }
    return Object.fromEntries(entries.filter(([, result]) => result !== undefined));
  };
}

/** Reads options that are written as a URL's query. */
export function optionsIn(query: string, readers: Readonly<Record<string, Reader>>): object {
  const params = new URLSearchParams(query);
  const keys = [...params.keys()];
  const repeated = keys.find((key, at) => keys.indexOf(key) < at);
  if (repeated) throw new TypeError(`"${repeated}" is given twice; keep one`);
  return record(readers)(Object.fromEntries(params), "") as object;
}
