import { copyFragment, type Fragment, NOTHING } from "./bytes/fragment.js";
import { line, reserve } from "./bytes/line.js";
import { maxStringBytes, writeString } from "./bytes/strings.js";

const MAX_KEYS = 2048;
/** The most that a cached key takes, with its comma, quotes and colon. The line's slack has room. */
const MAX_KEY_BYTES = 128;
/** A full cache starts afresh after this many misses, so that it follows the keys in use. */
const MAX_MISSES = 16 * MAX_KEYS;

/** Writes `,"key":`. Every member starts with a comma; the first one later becomes the brace. */
export function writeKey(at: number, key: string): number {
  reserve(at, maxStringBytes(key) + 2);
  line.bytes[at] = 0x2c;
  const colon = writeString(at + 1, key);
  line.bytes[colon] = 0x3a;
  return colon + 1;
}

/** Two of 30 bits, by a hash of the name. A set of keys that lacks either of them lacks the name. */
export function bitsOf(name: string): number {
  let hash = 0;
  for (let at = 0; at < name.length; at++) hash = (hash * 31 + name.charCodeAt(at)) & 0xffffff;
  return (1 << (hash % 30)) | (1 << ((hash >> 5) % 30));
}

/** A key, encoded once. */
export class Key {
  readonly name: string;
  readonly bytes: Fragment;
  /** Its `bitsOf`, or 0 if it stands for a key that is not cached. */
  readonly bits: number = 0;
  /** The key that followed this one last time. */
  next: Key = this;

  constructor(name: string, bytes: Fragment, bits: number) {
    this.name = name;
    this.bytes = bytes;
    this.bits = bits;
  }
}

/** A bounded cache of encoded keys. */
export class KeyCache {
  /** Stands for every key that is not in the cache. */
  readonly none = new Key("", NOTHING, 0);
  readonly #keys = new Map<string, Key>();
  #misses = 0;
  readonly #fieldKey: (key: string) => string;

  constructor(fieldKey: (key: string) => string) {
    this.#fieldKey = fieldKey;
  }

  /** Finds a key, and expects it after `latest` from now on. It may use the line from `free` on. */
  follow(latest: Key, name: string, free: number): Key {
    const key = this.#keys.get(name) ?? this.#add(name, free);
    latest.next = key;
    return key;
  }

  #add(name: string, free: number): Key {
    if (name.length > MAX_KEY_BYTES) return this.none;
    if (this.#keys.size >= MAX_KEYS) {
      if (++this.#misses < MAX_MISSES) return this.none;
      this.#misses = 0;
      this.#keys.clear();
    }
    const bytes = copyFragment(free, writeKey(free, name));
    // A key that is renamed among the fields is not below them, so it is written afresh each time.
    const isUsable = bytes.length <= MAX_KEY_BYTES && this.#fieldKey(name) === name;
    const key = isUsable ? new Key(name, bytes, bitsOf(name)) : this.none;
    this.#keys.set(name, key);
    return key;
  }
}
