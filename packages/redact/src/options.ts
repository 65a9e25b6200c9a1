import { checkOptions, type Limits, resolveLimits } from "@teelog/core";
import { type Path, parsePath, withOtherNames } from "./paths.js";
import { regExpIn, rulesIn } from "./typed-lists.js";

/** Options of `redact`. The lists add to the defaults. */
export interface RedactOptions {
  /**
   * Keys whose values are hidden at any depth. A name matches the last words of a key, in any case
   * and with any separators; a RegExp is tested on the key as it is.
   */
  readonly keys?: readonly (string | RegExp)[];
  /** Places whose values are hidden, such as `user.address`, where `*` is any one key or index. */
  readonly paths?: readonly string[];
  /** What to hide inside any text. A string is the source of a RegExp, or one written `/…/i`. */
  readonly patterns?: readonly (string | RegExp)[];
  /**
   * What stands in for a secret; `[Redacted]` by default. A function gets the hidden value, or the
   * hidden part of a text, and its path, which is empty outside the fields' values.
   */
  readonly censor?: string | ((value: unknown, path: readonly (string | number)[]) => unknown);
  /** False drops the built-in keys and patterns. */
  readonly defaults?: boolean;
  /** Cuts what is passed on, where that should be less than the encoders' limits allow. */
  readonly limits?: Partial<Limits>;
}

/** The options, checked and with their defaults. */
export interface Settings {
  readonly keys: readonly (string | RegExp)[];
  readonly paths: readonly Path[];
  /** Each has the global flag, and is ours alone. */
  readonly patterns: readonly RegExp[];
  readonly censor: NonNullable<RedactOptions["censor"]>;
  readonly defaults: boolean;
  readonly limits: Limits | undefined;
}

export const REDACTED = "[Redacted]";

/** Throws at a bad option. */
export function readOptions(options: RedactOptions): Settings {
  checkOptions("redact", options, ["keys", "paths", "patterns", "censor", "defaults", "limits"]);
  const { keys = [], paths = [], patterns = [], censor = REDACTED, defaults = true } = options;
  const { limits } = options;
  demand(isListOf(keys, isMatcher), "keys", "a list of names or RegExps");
  demand(isListOf(paths, isText), "paths", 'a list of paths, such as "user.address"');
  demand(isListOf(patterns, isMatcher), "patterns", "a list of RegExps or their sources");
  demand(/^(string|function)$/.test(typeof censor), "censor", "a string or a function");
  demand(typeof defaults === "boolean", "defaults", "true or false");
  return {
    keys: keys.flatMap((key) => (typeof key === "string" ? readKey(key) : withFlags(key, ""))),
    paths: paths.flatMap(readPath).flatMap(withOtherNames),
    patterns: patterns.flatMap(readPattern).map((pattern) => withFlags(pattern, "g")),
    censor,
    defaults,
    limits: limits && resolveLimits(limits),
  };
}

function readKey(text: string): (string | RegExp)[] {
  const rules = [text, ...rulesIn("keys", text)];
  return [
    ...rules,
    ...rules.flatMap((rule) => regExpIn(rule) ?? []).map((key) => withFlags(key, "")),
  ];
}

function readPath(text: string): Path[] {
  const listed = rulesIn("paths", text).map(parsePath);
  try {
    return [parsePath(text), ...listed];
  } catch (mistake) {
    if (listed.length === 0) throw mistake;
    return listed;
  }
}

function readPattern(pattern: string | RegExp): RegExp[] {
  if (typeof pattern !== "string") return [pattern];
  const listed = rulesIn("patterns", pattern);
  const literals = (listed.length > 0 ? listed : [pattern]).flatMap((rule) => regExpIn(rule) ?? []);
  return [compile(pattern), ...literals];
}

function demand(holds: boolean, option: string, expected: string): void {
  if (!holds) throw new TypeError(`redact: ${option} must be ${expected}`);
}

function isListOf(list: unknown, isValid: (item: unknown) => boolean): boolean {
  return Array.isArray(list) && list.every(isValid);
}

function isText(item: unknown): boolean {
  return typeof item === "string" && item !== "";
}

function isMatcher(item: unknown): boolean {
  return isText(item) || Object.prototype.toString.call(item) === "[object RegExp]";
}

function compile(pattern: string | RegExp): RegExp {
  try {
    return new RegExp(pattern);
  } catch (cause) {
    throw new SyntaxError(`redact: patterns: ${(cause as Error).message}`, { cause });
  }
}

/** A global or sticky RegExp remembers where it stopped, and would miss every other secret. */
function withFlags({ source, flags }: RegExp, added: string): RegExp {
  return new RegExp(source, flags.replace(/[gy]/g, "") + added);
}
