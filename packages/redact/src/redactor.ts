import {
  createReporter,
  type Fields,
  NO_FIELDS,
  type Reporter,
  type SnapshotOptions,
  snapshot,
} from "@teelog/core";
import { Censor } from "./censor.js";
import type { Settings } from "./options.js";
import { secretSlots } from "./pairs.js";
import { matchesAny, type Path } from "./paths.js";
import { secretKeyTest } from "./secret-keys.js";
import { SecretFinder } from "./secret-text.js";

/** What is known of a key, wherever it stands. */
interface Verdict {
  readonly hidesValue: boolean;
  /** The key to write in its place, if it holds a secret itself. */
  readonly standIn: string | undefined;
}

const MAX_CACHED_KEYS = 4096;
const MAX_CACHED_KEY_LENGTH = 128;
/** Up to this many characters in all, text needs no cutting before it is searched. */
const SMALL = 16_384;
const TRUNCATED = "[Truncated]";
/** The most that is taken off a cut text for being part of its last word. */
const MAX_CUT_WORD = 4096;
const NO_PATH: Path = [];
const hasOwn = Object.prototype.hasOwnProperty;

/** Makes copies with the secrets hidden. One serves a core and all derived from it. */
export class Redactor {
  readonly reporter: Reporter = createReporter();
  readonly #settings: Settings;
  readonly #isSecretKey: (key: string) => boolean;
  readonly #finder: SecretFinder;
  readonly #censor: Censor;
  readonly #verdicts = new Map<string, Verdict>();
  readonly #copying: SnapshotOptions;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#isSecretKey = secretKeyTest(settings.keys, settings.defaults);
    this.#finder = new SecretFinder(settings.patterns, settings.defaults, this.#isSecretKey);
    this.#censor = new Censor(settings.censor, this.reporter);
    this.#copying = {
      limits: settings.limits,
      replace: (value, path) => this.#replace(value, path),
      replaceKey: (key) => this.#verdict(key).standIn ?? key,
    };
  }

  /** Returns a text of the entry itself, such as its message, with its secrets hidden. */
  text(text: string): string {
    if (text.length <= SMALL) return this.#scrub(text, NO_PATH);
    const { text: cut } = snapshot({ text }, { limits: this.#settings.limits });
    return this.#scrub(cut as string, NO_PATH);
  }

  /** Returns a detached copy of fields with their secrets hidden. */
  fields(fields: Fields): Fields {
    if (fields === NO_FIELDS) return fields;
    const copy = shallowCopy(fields);
    if (copy && this.#finishFlat(copy)) return copy;
    return this.#hidePairs(snapshot(copy ?? fields, this.#copying), NO_PATH);
  }

  /**
   * The common case, told fast: a few primitives, in which at most whole values need the fixed
   * censor. Returns false at anything else, and what it did by then can be done again.
   */
  #finishFlat(copy: Record<string, unknown>): boolean {
    const { censor, paths } = this.#settings;
    let room = SMALL;
    for (const key in copy) {
      if (!hasOwn.call(copy, key)) continue;
      const value = copy[key];
      if (value === undefined) continue;
      room -= typeof value === "string" ? value.length + 16 : 16;
      const { hidesValue, standIn } = this.#verdict(key);
      if (room < 0 || standIn !== undefined) return false;
      if (hidesValue || (paths.length > 0 && matchesAny(paths, [key]))) {
        if (typeof censor !== "string" || !isSimple(value)) return false;
        copy[key] = censor;
      } else if (typeof value === "string") {
        if (this.#finder.find(value) || isCut(value)) return false;
      } else if (!isSimple(value)) return false;
    }
    return copy.value === undefined || secretSlots(copy, undefined, this.#isSecretKey).length === 0;
  }

  #replace(value: unknown, path: Path): unknown {
    const key = path[path.length - 1];
    const hidden = typeof key === "string" && this.#verdict(key).hidesValue;
    if (hidden || matchesAny(this.#settings.paths, path)) return this.#censor.value(value, path);
    if (typeof value === "string") return this.#scrub(value, path);
    return typeof value === "object" && value ? this.#hidePairs(value, path) : value;
  }

  #hidePairs<T extends object>(copy: T, path: Path): T {
    const members = copy as Record<string | number, unknown>;
    for (const slot of secretSlots(copy, path.at(-1), this.#isSecretKey)) {
      members[slot] = this.#censor.value(members[slot], [...path, slot]);
    }
    return copy;
  }

  #scrub(given: string, path: Path): string {
    const cut = isCut(given);
    const text = cut ? withoutLastWord(given.slice(0, -TRUNCATED.length)) : given;
    const secrets = this.#finder.find(text);
    const clean = secrets ? this.#censor.text(text, secrets, path) : text;
    return cut ? clean + TRUNCATED : clean;
  }

  #verdict(key: string): Verdict {
    const verdicts = this.#verdicts;
    const known = verdicts.get(key);
    if (known) return known;
    const secrets = this.#finder.find(key);
    const standIn = secrets && this.#censor.text(key, secrets, NO_PATH);
    const verdict = { hidesValue: this.#isSecretKey(key), standIn };
    if (verdicts.size >= MAX_CACHED_KEYS) verdicts.clear();
    if (key.length <= MAX_CACHED_KEY_LENGTH) verdicts.set(key, verdict);
    return verdict;
  }
}

/** Reads each field once, symbol keys included. Gives undefined if one of them throws. */
function shallowCopy(fields: Fields): Record<string, unknown> | undefined {
  try {
    return { ...fields };
  } catch {
    return undefined;
  }
}

function isSimple(value: unknown): boolean {
  const type = typeof value;
  return type === "string" || type === "number" || type === "boolean" || value === null;
}

function isCut(text: string): boolean {
  return text.charCodeAt(text.length - 1) === 0x5d && text.endsWith(TRUNCATED);
}

/** A limit may have cut a secret in two, and no pattern knows the half that is left. */
function withoutLastWord(text: string): string {
  const floor = Math.max(0, text.length - MAX_CUT_WORD);
  let end = text.length;
  while (end > floor && text.charCodeAt(end - 1) > 0x20) end--;
  const splitsPair = (text.codePointAt(end - 1) ?? 0) > 0xffff;
  return text.slice(0, splitsPair ? end - 1 : end);
}
