import { ByteBuffer } from "@teelog/core";
import { Style } from "./color.js";
import {
  BACKSLASH,
  COMMA,
  closes,
  endOfString,
  endOfValue,
  errorMessageAt,
  OPEN_ARRAY,
  opens,
  QUOTE,
} from "./json-source.js";

const SPACE = 0x20;
const COLON = 0x3a;

/** Appends text. For a few characters of ASCII, a loop is faster than the platform's encoder. */
export function writeText(out: ByteBuffer, text: string): void {
  out.reserve(text.length);
  const { bytes, length } = out;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) {
      out.writeString(text);
      return;
    }
    bytes[length + at] = code;
  }
  out.length = length + text.length;
}

/** Copies parts of an entry's JSON to the output, with zap's spacing and with colour. */
export class Printer {
  /** The entry as JSON. Every position is one in here. */
  json: Uint8Array = new Uint8Array();
  out = new ByteBuffer(0);
  /** The errors that were printed as their message alone, in order. */
  errors: number[] | undefined;
  readonly #color: boolean;
  #jsonEnd = 0;
  /** The bytes left for spaces and colour. A line near its limit goes on without them. */
  #spare = 0;
  #style: string = Style.plain;

  constructor(color: boolean) {
    this.#color = color;
  }

  /** Starts an entry whose JSON is at the end of `out`. */
  begin(out: ByteBuffer, spare: number): void {
    this.json = out.bytes;
    this.#jsonEnd = out.length;
    this.out = out;
    this.errors = undefined;
    this.#style = Style.plain;
    this.#spare = spare;
  }

  /** Sets how many more bytes may go to spaces and colour. */
  allow(spare: number): void {
    this.#spare = spare;
  }

  /** Switches to a style. The way back to plain is always open, so that no colour leaks. */
  style(style: string): void {
    if (!this.#color || style === this.#style) return;
    if (this.#spare <= 0 && style !== Style.plain) return;
    this.#spare -= style.length;
    this.#style = style;
    this.write(style);
  }

  /** Appends trusted text as it is. */
  write(text: string): void {
    writeText(this.out, text);
  }

  /** Prints a value as a column, where a string needs no quotes, and returns its end. */
  column(start: number, style: string): number {
    const { json, out } = this;
    if (json[start] !== QUOTE) {
      const end = this.#value(start);
      this.style(Style.plain);
      return end;
    }
    const last = endOfString(json, start) - 1;
    this.style(style);
    out.reserve(last - start);
    const { bytes } = out;
    let to = out.length;
    for (let at = start + 1; at < last; at++) {
      if (json[at] === BACKSLASH && (json[at + 1] === QUOTE || json[at + 1] === BACKSLASH)) at++;
      bytes[to++] = json[at] as number;
    }
    out.length = to;
    this.style(Style.plain);
    return last + 1;
  }

  /** Prints the members that follow the brace or comma at `start` as an object. */
  membersAfter(start: number): void {
    this.#children(start, false);
    this.style(Style.plain);
  }

  /** Prints the members that start at `members` as an object. */
  object(members: readonly number[]): void {
    this.#punctuate(0x7b);
    members.forEach((member, index) => {
      if (index > 0) this.#separate(COMMA);
      this.#member(member);
    });
    this.#punctuate(0x7d);
    this.style(Style.plain);
  }

  #children(start: number, isArray: boolean): number {
    const { json } = this;
    this.#punctuate(isArray ? 0x5b : 0x7b);
    let at = closes(json[start + 1]) ? start + 1 : start;
    while (!closes(json[at])) {
      if (at > start) this.#separate(COMMA);
      at = isArray ? this.#value(at + 1) : this.#member(at + 1);
    }
    this.#punctuate(json[at] as number);
    return at + 1;
  }

  #member(start: number): number {
    const colon = this.#token(start, Style.faint);
    this.#separate(COLON);
    return this.#value(colon + 1);
  }

  #value(start: number): number {
    const { json } = this;
    const first = json[start];
    if (!opens(first)) return this.#token(start, first === QUOTE ? Style.plain : Style.literal);
    const message = errorMessageAt(json, start);
    if (message === undefined) return this.#children(start, first === OPEN_ARRAY);
    this.errors ??= [];
    this.errors.push(start);
    this.#token(message, Style.error);
    return endOfValue(json, start);
  }

  /** Copies a string, number or literal as it finds its end. */
  #token(start: number, style: string): number {
    const { json, out } = this;
    this.style(style);
    out.reserve(this.#jsonEnd - start);
    const { bytes } = out;
    let to = out.length;
    let at = start;
    let byte = json[at] as number;
    if (byte === QUOTE) {
      do {
        if (byte === BACKSLASH) bytes[to++] = json[at++] as number;
        bytes[to++] = json[at++] as number;
        byte = json[at] as number;
      } while (byte !== QUOTE);
      bytes[to++] = json[at++] as number;
    } else {
      for (; byte !== COMMA && !closes(byte); byte = json[++at] as number) bytes[to++] = byte;
    }
    out.length = to;
    return at;
  }

  #punctuate(byte: number): void {
    this.style(Style.faint);
    this.out.writeByte(byte);
  }

  #separate(byte: number): void {
    this.#punctuate(byte);
    if (this.#spare-- > 0) this.out.writeByte(SPACE);
  }
}
