import { ByteBuffer } from "@teelog/core";
import { Fragment, OVERRUN } from "./bytes/fragment.js";
import { maxStringBytes, writeString } from "./bytes/strings.js";

const MAX_KEYS = 2048;
const MAX_CACHED_LENGTH = 128;
/** A full cache starts afresh after this many misses, so that it follows the keys in use. */
const MAX_MISSES = 16 * MAX_KEYS;

/** The room that `writeKey` needs. */
export function maxKeyBytes(key: string): number {
  return maxStringBytes(key) + 2;
}

/** Writes `,"key":`. Every member starts with a comma; the first one later becomes the brace. */
export function writeKey(view: DataView, at: number, key: string): number {
  view.setUint8(at, 0x2c);
  const colon = writeString(view, at + 1, key);
  view.setUint8(colon, 0x3a);
  return colon + 1;
}

let scratch: ByteBuffer | undefined;

export function encodeKey(key: string): Fragment {
  scratch ??= new ByteBuffer();
  scratch.reserve(maxKeyBytes(key) + OVERRUN);
  return new Fragment(scratch.view, 0, writeKey(scratch.view, 0, key));
}

/** One of 30 bits, by a hash of the name: a quick first test for "is it in this set of keys?" */
export function bitOf(name: string): number {
  let hash = 0;
  for (let at = 0; at < name.length; at++) hash = (hash * 31 + name.charCodeAt(at)) & 0xffffff;
  return 1 << (hash % 30);
}

/** A key, encoded once. */
class Key {
  readonly name: string;
  readonly nested: Fragment;
  /** As a top-level field, where it may have to give way to one of the entry's own keys. */
  readonly topLevel: Fragment;
  readonly bit: number = 0;
  /** The key that followed this one last time. */
  next: Key = this;

  constructor(name: string, topLevelName: string) {
    this.name = name;
    this.nested = encodeKey(name);
    this.topLevel = topLevelName === name ? this.nested : encodeKey(topLevelName);
    this.bit = bitOf(name);
  }
}

/** A bounded cache of encoded keys. */
export class KeyCache {
  readonly #keys = new Map<string, Key>();
  #last = new Key("", "");
  #misses = 0;
  readonly #fieldKey: (key: string) => string;

  constructor(fieldKey: (key: string) => string) {
    this.#fieldKey = fieldKey;
  }

  /** Returns undefined for a key that there is no room for. */
  get(name: string): Key | undefined {
    // Keys tend to come in the same order, so a pointer comparison usually saves the hash lookup.
    const guess = this.#last.next;
    const key = guess.name === name ? guess : this.#lookUp(name);
    if (key !== undefined) this.#last = key;
    return key;
  }

  #lookUp(name: string): Key | undefined {
    const key = this.#keys.get(name) ?? this.#add(name);
    if (key !== undefined) this.#last.next = key;
    return key;
  }

  #add(name: string): Key | undefined {
    if (name.length > MAX_CACHED_LENGTH) return undefined;
    if (this.#keys.size >= MAX_KEYS) {
      if (++this.#misses < MAX_MISSES) return undefined;
      this.#misses = 0;
      this.#keys.clear();
      this.#last = new Key("", "");
    }
    const key = new Key(name, this.#fieldKey(name));
    this.#keys.set(name, key);
    return key;
  }
}
