import { copyFragment, type Fragment, NOTHING } from "../bytes/fragment.js";
import { reserve } from "../bytes/line.js";
import { writeRaw } from "../bytes/long-strings.js";
import { bitsOf } from "../keys.js";

const MAX_PATHS = 4096;
const MAX_CACHED_LENGTH = 256;
/** A logfmt key cannot be quoted, and go-logfmt refuses these in one. */
const BARRED = /[^!#-<>-~\xa0-\u2027\u202f-\u2065\u206a-\ud7ff\ue000-\ufffc\ufffe-\u{10ffff}]/gu;

/** The dotted key of a value, encoded once with its `=`. */
export class KeyPath {
  readonly parent: KeyPath | undefined;
  readonly slot: string | number;
  readonly text: string;
  readonly bytes: Fragment;
  /** The `bitsOf` a top-level key. */
  readonly bits: number = 0;
  /** The path that followed this one last time. */
  next: KeyPath = this;
  children: Map<string | number, KeyPath> | undefined;

  constructor(parent: KeyPath | undefined, slot: string | number, text: string, bytes: Fragment) {
    this.parent = parent;
    this.slot = slot;
    this.text = text;
    this.bytes = bytes;
    if (parent?.text === "") this.bits = bitsOf(String(slot));
  }
}

export function keyText(name: string): string {
  return name.replace(BARRED, "_") || "_";
}

/** A bounded cache of paths. It knows whether any two of them could be written alike. */
export class KeyPaths {
  /** The parent of the top-level fields. */
  readonly root = new KeyPath(undefined, "", "", NOTHING);
  /** Once true, each line is searched for keys that repeat. */
  mayRepeat = false;
  readonly #fieldKey: (key: string) => string;
  /** The keys of the entry's own parts. */
  readonly #reserved = new Set<string>();
  readonly #texts = new Set<string>();
  /** Whether a name has held a dot or been changed: only then can two paths give one key. */
  #metOddName = false;
  #hasForgotten = false;

  constructor(fieldKey: (key: string) => string) {
    this.#fieldKey = fieldKey;
  }

  /** Takes a key out of use for fields. */
  reserve(text: string): void {
    if (this.#texts.has(text) || this.#reserved.has(text)) this.mayRepeat = true;
    this.#reserved.add(text);
  }

  /** Finds the path of a member. It may use the line from `free` on. */
  child(parent: KeyPath, slot: string | number, free: number): KeyPath {
    return parent.children?.get(slot) ?? this.#add(parent, slot, free);
  }

  #add(parent: KeyPath, slot: string | number, free: number): KeyPath {
    const given = parent === this.root ? this.#fieldKey(String(slot)) : String(slot);
    const name = keyText(given);
    const text = parent === this.root ? name : `${parent.text}.${name}`;
    const end = writeRaw(free, `${text}=`);
    reserve(end, 0);
    const path = new KeyPath(parent, slot, text, copyFragment(free, end));

    this.#metOddName ||= name !== slot && typeof slot === "string";
    this.#metOddName ||= name.includes(".");
    const isCached = text.length <= MAX_CACHED_LENGTH;
    if (this.#texts.size >= MAX_PATHS) this.#forget();
    // What the cache does not remember, it cannot tell apart.
    const isBlind = !isCached || this.#hasForgotten;
    if (this.#reserved.has(text) || (this.#metOddName && (isBlind || this.#texts.has(text)))) {
      this.mayRepeat = true;
    }
    if (isCached) {
      this.#texts.add(text);
      parent.children ??= new Map();
      parent.children.set(slot, path);
    }
    return path;
  }

  #forget(): void {
    this.#hasForgotten = true;
    this.#texts.clear();
    const forget = (path: KeyPath): void => {
      path.children?.forEach(forget);
      path.children = undefined;
      path.next = path;
    };
    forget(this.root);
  }
}
