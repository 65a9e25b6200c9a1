// Checks JSON and finds its members in one pass over the bytes. Nothing is parsed until it is asked
// for, which is fast, and keeps every digit of a number.

export const QUOTE = 0x22;
export const OPEN_OBJECT = 0x7b;
const OPEN_ARRAY = 0x5b;
const BACKSLASH = 0x5c;
const COMMA = 0x2c;
const COLON = 0x3a;
/** JSON that is nested deeper is treated as text. */
const MAX_DEPTH = 500;
const FAILED = -1;

/** 1 for a byte that stands for itself in a string, and is printable ASCII. */
const ORDINARY = Uint8Array.from(
  { length: 256 },
  (_, byte) => +(byte >= 0x20 && byte < 0x7f && byte !== QUOTE && byte !== BACKSLASH),
);
const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39;
const isSpace = (byte: number): boolean => byte === 0x20 || byte === 0x09 || byte === 0x0d;
const ESCAPE = /^(["\\/bfnrt]|u[\da-fA-F]{4})/;

/** The members of one object or array. Its bytes must be followed by a line feed, or by none. */
export class Members {
  bytes: Buffer = Buffer.alloc(0);
  count = 0;
  /** Whether the JSON has only printable ASCII, with no spaces between tokens and no `\u`. */
  isTidy = true;
  /** For each member: where its key, its value and its end are. An array's items have empty keys. */
  #places = new Int32Array(96);
  #viewed: { readonly bytes: Buffer; readonly view: DataView } | undefined;

  /** Returns whether the bytes from `start` to `end` are one object or array. */
  scan(bytes: Buffer, start: number, end: number): boolean {
    this.bytes = bytes;
    this.count = 0;
    this.isTidy = true;
    const at = this.#container(bytes, start, 0);
    return at === end || (at !== FAILED && this.#skipSpace(bytes, at) >= end);
  }

  /** The same as `bytes`, for reading several at once. */
  get view(): DataView {
    const { bytes } = this;
    if (this.#viewed?.bytes !== bytes)
      this.#viewed = { bytes, view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length) };
    return this.#viewed.view;
  }

  /** Where a member's key starts, at its quote. */
  keyAt(index: number): number {
    return this.#places[index * 3] as number;
  }

  valueAt(index: number): number {
    return this.#places[index * 3 + 1] as number;
  }

  endOf(index: number): number {
    return this.#places[index * 3 + 2] as number;
  }

  /** A string's text, or any other value's JSON. */
  textOf(index: number): string {
    const { bytes } = this;
    const start = this.valueAt(index);
    const end = this.endOf(index);
    if (bytes[start] === QUOTE) {
      const text = bytes.toString("utf8", start + 1, end - 1);
      return text.includes("\\") ? JSON.parse(`"${text}"`) : text;
    }
    // A call into Node costs more than these few steps.
    if (end - start > 8 || bytes[start] === OPEN_OBJECT || bytes[start] === OPEN_ARRAY)
      return bytes.toString("utf8", start, end);
    let text = "";
    for (let at = start; at < end; at++) text += String.fromCharCode(bytes[at] as number);
    return text;
  }

  holdsMembers(index: number): boolean {
    return ((this.bytes[this.valueAt(index)] as number) | 0x20) === OPEN_OBJECT;
  }

  #container(bytes: Buffer, start: number, depth: number): number {
    const open = bytes[start];
    if ((open !== OPEN_OBJECT && open !== OPEN_ARRAY) || depth > MAX_DEPTH) return FAILED;
    const close = open + 2;
    let at = this.#skipSpace(bytes, start + 1);
    if (bytes[at] === close) return at + 1;
    for (;;) {
      const key = at;
      if (open === OPEN_OBJECT) {
        if (bytes[at] !== QUOTE) return FAILED;
        at = this.#string(bytes, at);
        if (at === FAILED) return FAILED;
        if (bytes[at] !== COLON) at = this.#skipSpace(bytes, at);
        if (bytes[at] !== COLON) return FAILED;
        at = this.#skipSpace(bytes, at + 1);
      }
      const value = at;
      const first = bytes[at] as number;
      if (first === QUOTE) at = this.#string(bytes, at);
      else if (isDigit(first) || first === 0x2d) at = endOfNumber(bytes, at);
      else if ((first | 0x20) === OPEN_OBJECT) at = this.#container(bytes, at, depth + 1);
      else at = endOfWord(bytes, at);
      if (at === FAILED) return FAILED;
      if (depth === 0) this.#add(key, value, at);
      if (bytes[at] !== COMMA) {
        at = this.#skipSpace(bytes, at);
        if (bytes[at] === close) return at + 1;
        if (bytes[at] !== COMMA) return FAILED;
      }
      at = this.#skipSpace(bytes, at + 1);
    }
  }

  #string(bytes: Buffer, start: number): number {
    for (let at = start + 1; ; at++) {
      let byte = bytes[at] as number;
      while (ORDINARY[byte] === 1) byte = bytes[++at] as number;
      if (byte === QUOTE) return at + 1;
      if (byte === BACKSLASH) {
        const next = bytes[++at];
        if (next === QUOTE || next === BACKSLASH || next === 0x6e) continue;
        if (!ESCAPE.test(bytes.toString("latin1", at, at + 5))) return FAILED;
      } else if (!(byte >= 0x20)) return FAILED;
      this.isTidy = false;
    }
  }

  #skipSpace(bytes: Buffer, start: number): number {
    if ((bytes[start] as number) > 0x20) return start;
    let at = start;
    for (; isSpace(bytes[at] as number); at++) this.isTidy = false;
    return at;
  }

  #add(key: number, value: number, end: number): void {
    const at = this.count++ * 3;
    if (at === this.#places.length) {
      const larger = new Int32Array(at * 2);
      larger.set(this.#places);
      this.#places = larger;
    }
    const places = this.#places;
    places[at] = key;
    places[at + 1] = value;
    places[at + 2] = end;
  }
}

function endOfDigits(bytes: Buffer, start: number): number {
  let at = start;
  while (isDigit(bytes[at] as number)) at++;
  return at > start ? at : FAILED;
}

function endOfNumber(bytes: Buffer, start: number): number {
  let at = bytes[start] === 0x2d ? start + 1 : start;
  at = bytes[at] === 0x30 ? at + 1 : endOfDigits(bytes, at);
  if (at !== FAILED && bytes[at] === 0x2e) at = endOfDigits(bytes, at + 1);
  if (at === FAILED || ((bytes[at] as number) | 0x20) !== 0x65) return at;
  return endOfDigits(bytes, bytes[at + 1] === 0x2b || bytes[at + 1] === 0x2d ? at + 2 : at + 1);
}

function endOfWord(bytes: Buffer, start: number): number {
  const word = bytes[start] === 0x74 ? "true" : bytes[start] === 0x66 ? "false" : "null";
  return holds(bytes, start, word) ? start + word.length : FAILED;
}

/** Whether the bytes at `start` are those of `expected`, which has one character for each. */
export function holds(bytes: Uint8Array, start: number, expected: string): boolean {
  for (let at = 0; at < expected.length; at++) {
    if (bytes[start + at] !== expected.charCodeAt(at)) return false;
  }
  return true;
}
