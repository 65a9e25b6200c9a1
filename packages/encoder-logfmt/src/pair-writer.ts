import { ByteBuffer } from "@teelog/core";
import { KeyPath } from "./key-path.js";
import { UsedKeys } from "./used-keys.js";

const SPACE = 0x20;
const QUOTE = 0x22;
const COMMA = 0x2c;
const EQUALS = 0x3d;
const BACKSLASH = 0x5c;
const OPEN_ARRAY = 0x5b;
const CLOSE_ARRAY = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;

/** Kept free at the end of a line for a key's number and the marker. */
const HEADROOM = 64;
/** Stands for a position once the line is full. */
const FULL = -1;

/** Turns a line of compact JSON into logfmt. It runs none of the user's code, so one is enough. */
export class PairWriter {
  readonly #ending = new ByteBuffer(8);
  readonly #room: number;
  readonly #path = new KeyPath(64);
  readonly #keys = new UsedKeys();
  /** The length of the output at which the line is full. */
  #end = 0;

  constructor(lineEnding: string, lineLimit: number) {
    this.#ending.writeString(lineEnding);
    this.#room = lineLimit - this.#ending.length - HEADROOM;
  }

  /** Replaces the JSON object that `out` holds from `start` on. */
  rewrite(out: ByteBuffer, start: number): void {
    const jsonEnd = out.length;
    this.#end = jsonEnd + this.#room;
    this.#path.length = 0;
    this.#path.isAmbiguous = false;
    this.#keys.clear();

    // The pairs are written after the JSON, and then moved over it without their first space.
    const isEmpty = jsonEnd - start === 2;
    if (isEmpty) out.writeByte(SPACE);
    else if (this.#container(out, out.bytes, start) === FULL) this.#markFull(out);
    out.writeBuffer(this.#ending);
    out.bytes.copyWithin(start, jsonEnd + 1, out.length);
    out.length -= jsonEnd + 1 - start;
  }

  /** Writes the pairs of an object or array that is not empty, and returns its end. */
  #container(out: ByteBuffer, json: Uint8Array, start: number): number {
    const path = this.#path;
    const parent = path.length;
    const isArray = json[start] === OPEN_ARRAY;
    let at = start;
    let index = 0;
    do {
      path.length = parent;
      if (isArray) path.pushIndex(index++);
      else at = path.pushName(json, at + 1);
      at = this.#value(out, json, at + 1);
      if (at === FULL) return FULL;
    } while (json[at] === COMMA);
    return at + 1;
  }

  #value(out: ByteBuffer, json: Uint8Array, start: number): number {
    const first = json[start];
    if (first === QUOTE) return this.#string(out, json, start);
    let end = start + 1;
    if (first === OPEN_OBJECT || first === OPEN_ARRAY) {
      if (!endsValue(json[end++])) return this.#container(out, json, start);
    } else {
      while (!endsValue(json[end])) end++;
    }
    return this.#pair(out, json, start, end) ? end : FULL;
  }

  /** logfmt's escapes are JSON's, so a string only ever loses its quotes. */
  #string(out: ByteBuffer, json: Uint8Array, start: number): number {
    let last = start + 1;
    let bare = json[last] !== QUOTE;
    for (let byte = json[last]; byte !== QUOTE; byte = json[++last]) {
      if (byte === BACKSLASH) last++;
      if (byte === BACKSLASH || byte === SPACE || byte === EQUALS) bare = false;
    }
    const trim = bare && !spellsNull(json, start + 1, last) ? 1 : 0;
    return this.#pair(out, json, start + trim, last + 1 - trim) ? last + 1 : FULL;
  }

  /** Returns false if there is no room: repeated parents can make logfmt far longer than JSON. */
  #pair(out: ByteBuffer, json: Uint8Array, start: number, end: number): boolean {
    if (out.length + this.#path.length + end - start > this.#end) return false;
    this.#key(out);
    out.reserve(end - start);
    const { bytes } = out;
    let to = out.length;
    for (let at = start; at < end; at++) bytes[to++] = json[at] as number;
    out.length = to;
    return true;
  }

  #key(out: ByteBuffer): void {
    out.writeByte(SPACE);
    const start = out.length;
    out.writeBuffer(this.#path);
    if (this.#path.isAmbiguous) this.#keys.claim(out, start);
    else this.#keys.note(out, start);
    out.writeByte(EQUALS);
  }

  #markFull(out: ByteBuffer): void {
    this.#path.length = 0;
    this.#path.writeString("[Truncated]");
    this.#path.isAmbiguous = true;
    this.#key(out);
    out.writeString('"[Truncated: more keys]"');
  }
}

function endsValue(byte: number | undefined): boolean {
  return byte === COMMA || byte === CLOSE_OBJECT || byte === CLOSE_ARRAY;
}

/** As in go-logfmt, the text "null" keeps its quotes, to tell it from no value. */
function spellsNull(json: Uint8Array, start: number, end: number): boolean {
  if (end - start !== 4 || json[start] !== 0x6e) return false;
  return json[start + 1] === 0x75 && json[start + 2] === 0x6c && json[start + 3] === 0x6c;
}
