import { ByteBuffer } from "@teelog/core";
import { Fragment, OVERRUN } from "./bytes/fragment.js";
import { maxStringBytes, writeString } from "./bytes/strings.js";

const MAX_KEYS = 2048;
const MAX_CACHED_LENGTH = 128;

let scratch: ByteBuffer | undefined;

/** Encodes `,"key":`. Every member starts with a comma; the first one later becomes the brace. */
export function encodeKey(key: string): Fragment {
  scratch ??= new ByteBuffer();
  scratch.reserve(maxStringBytes(key) + 2 + OVERRUN);
  const { view } = scratch;
  view.setUint8(0, 0x2c);
  const colon = writeString(view, 1, key);
  view.setUint8(colon, 0x3a);
  return new Fragment(view, 0, colon + 1);
}

/** A key, encoded once. */
export class Key {
  readonly name: string;
  readonly nested: Fragment;
  /** As a top-level field, where it may have to give way to one of the entry's own keys. */
  readonly topLevel: Fragment;
  /** One of 30 bits, by a hash of the name: a quick first test for "is it in this set of keys?" */
  readonly bit: number = 0;
  /** The key that followed this one last time. */
  next: Key = this;

  constructor(name: string, topLevelName: string) {
    this.name = name;
    this.nested = encodeKey(name);
    this.topLevel = topLevelName === name ? this.nested : encodeKey(topLevelName);
    let hash = 0;
    for (let at = 0; at < name.length; at++) hash = (hash * 31 + name.charCodeAt(at)) & 0xffffff;
    this.bit = 1 << (hash % 30);
  }
}

/** A bounded cache of encoded keys. */
export class KeyCache {
  readonly #keys = new Map<string, Key>();
  #last = new Key("", "");
  readonly #fieldKey: (key: string) => string;

  constructor(fieldKey: (key: string) => string) {
    this.#fieldKey = fieldKey;
  }

  /** Keys tend to come in the same order, so a pointer comparison usually saves the hash lookup. */
  get(name: string): Key {
    const guess = this.#last.next;
    const key = guess.name === name ? guess : this.#lookUp(name);
    this.#last = key;
    return key;
  }

  #lookUp(name: string): Key {
    let key = this.#keys.get(name);
    if (!key) {
      key = new Key(name, this.#fieldKey(name));
      if (name.length > MAX_CACHED_LENGTH) return key;
      if (this.#keys.size >= MAX_KEYS) this.#keys.clear();
      this.#keys.set(name, key);
    }
    this.#last.next = key;
    return key;
  }
}
