import { isControl } from "@teelog/core";
import { line } from "./line.js";

export const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const HEX = "0123456789abcdef";
/** The top bit of each byte of a word. */
export const HIGH_BITS = 0x80808080 | 0;

/** Tests four ASCII bytes at once. The top bit of each is set if it is written as it is. */
export function plainBits(ascii: number): number {
  // With one bit flipped, the quote follows the controls, and one sum finds both.
  const aboveQuote = (ascii ^ 0x02020202) + 0x5f5f5f5f;
  const notBackslash = (ascii ^ 0x5c5c5c5c) + 0x7f7f7f7f;
  const belowDelete = (0xfefefefe | 0) - ascii;
  return aboveQuote & notBackslash & belowDelete;
}

/** The plain way, for any text: one character at a time, starting at `from`. */
export function writeEach(start: number, text: string, from: number): number {
  const { bytes, view } = line;
  const { length } = text;
  let at = start | 0;
  for (let index = from | 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x7f && code >= 0x20 && code !== QUOTE && code !== BACKSLASH) {
      bytes[at] = code;
      at = (at + 1) | 0;
    } else if (code < 0x80 || isControl(code)) at = writeEscape(at, code) | 0;
    else if (code < 0x800) {
      view.setUint16(at, 0x80c0 | (code >> 6) | ((code & 0x3f) << 8), true);
      at = (at + 2) | 0;
    } else if ((code & 0xf800) !== 0xd800) {
      view.setInt32(at, 0xe0 | (code >> 12) | (lastTwoBytes(code) << 8), true);
      at = (at + 3) | 0;
    } else {
      const point = text.codePointAt(index) as number;
      at = writeSurrogates(at, point) | 0;
      if (point !== code) index++;
    }
  }
  return at;
}

/** Takes the code point of a pair, or a lone surrogate. */
function writeSurrogates(at: number, point: number): number {
  if (point < 0x10000) return writeEscape(at, point);
  const firstTwo = 0x80f0 | (point >> 18) | ((point >> 4) & 0x3f00);
  line.view.setInt32(at, firstTwo | (lastTwoBytes(point) << 16), true);
  return at + 4;
}

function lastTwoBytes(point: number): number {
  return 0x8080 | ((point >> 6) & 0x3f) | ((point & 0x3f) << 8);
}

/** Writes the escape of one UTF-16 code unit. */
export function writeEscape(at: number, code: number): number {
  const letter = code === 0x0a ? 0x6e : code === 0x0d ? 0x72 : code === 0x09 ? 0x74 : code;
  if (letter === code && code !== QUOTE && code !== BACKSLASH) return writeHex(at, code);
  line.view.setUint16(at, BACKSLASH | (letter << 8), true);
  return at + 2;
}

function writeHex(at: number, code: number): number {
  line.view.setUint16(at, BACKSLASH | (0x75 << 8), true);
  for (let digit = 0; digit < 4; digit++) {
    line.bytes[at + 2 + digit] = HEX.charCodeAt((code >> (12 - 4 * digit)) & 15);
  }
  return at + 6;
}
