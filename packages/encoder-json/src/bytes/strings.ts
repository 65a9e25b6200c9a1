import { isControl } from "@teelog/core";
import { toUtf8 } from "./utf8.js";

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const HEX = "0123456789abcdef";
/** From this length on, the platform's encoder repays the cost of calling it. */
const LONG = 64;

/** The room that `writeString` needs. */
export function maxStringBytes(text: string): number {
  return text.length * 6 + 2;
}

/** Writes a JSON string. Controls and lone surrogates are escaped; all else is UTF-8. */
export function writeString(view: DataView, start: number, text: string): number {
  const { length } = text;
  view.setUint8(start, QUOTE);
  const at = start + 1;
  const end = length < LONG ? writeShort(view, at, text) : writeLong(view, at, text);
  view.setUint8(end, QUOTE);
  return end + 1;
}

/**
 * Tests four ASCII bytes at once for a control, a quote or a backslash. The result is 0 if there is
 * none; otherwise its lowest bit lies in the first such byte.
 */
function specials(word: number): number {
  const controls = (word - 0x20202020) | (word + 0x01010101);
  const marks = ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101);
  return (controls | marks) & 0x80808080;
}

/** How many bytes come before the first that `specials` found. */
function bytesBefore(found: number): number {
  return (31 - Math.clz32(found & -found)) >> 3;
}

/** Takes four characters a step while they are plain ASCII. The last step overlaps the one before. */
function writeShort(view: DataView, at: number, text: string): number {
  const last = text.length - 4;
  if (last < 0) return writeEach(view, at, text, 0);
  for (let index = 0; ; index = Math.min(index + 4, last)) {
    const a = text.charCodeAt(index);
    const b = text.charCodeAt(index + 1);
    const c = text.charCodeAt(index + 2);
    const d = text.charCodeAt(index + 3);
    const word = a | (b << 8) | (c << 16) | (d << 24);
    if ((a | b | c | d) >= 0x80 || specials(word) !== 0) {
      return writeEach(view, at + index, text, index);
    }
    view.setInt32(at + index, word, true);
    if (index === last) return at + last + 4;
  }
}

/** Lets the platform make the bytes, and then copies them eight at a time if they are ASCII. */
function writeLong(view: DataView, start: number, text: string): number {
  const { view: source, length } = toUtf8(text);
  if (length !== text.length) return writeEach(view, start, text, 0);
  let at = start | 0;
  let index = 0;
  while (index + 8 <= length) {
    const low = source.getInt32(index, true);
    const high = source.getInt32(index + 4, true);
    view.setInt32(at, low, true);
    view.setInt32(at + 4, high, true);
    const inLow = specials(low);
    const inHigh = specials(high);
    if ((inLow | inHigh) === 0) {
      at += 8;
      index += 8;
    } else {
      const plain = inLow === 0 ? 4 + bytesBefore(inHigh) : bytesBefore(inLow);
      at = writeEscape(view, at + plain, source.getUint8(index + plain)) | 0;
      index += plain + 1;
    }
  }
  return writeEach(view, at, text, index);
}

/** The plain way, for any text: one character at a time, starting at `from`. */
function writeEach(view: DataView, start: number, text: string, from: number): number {
  const { length } = text;
  // With `| 0` V8 keeps the two counters as plain integers.
  let at = start | 0;
  for (let index = from | 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x80) at = writeAscii(view, at, code) | 0;
    else if (isControl(code)) at = writeEscape(view, at, code) | 0;
    else if (code < 0x800) {
      view.setUint16(at, 0xc080 | ((code >> 6) << 8) | (code & 0x3f));
      at += 2;
    } else if ((code & 0xf800) !== 0xd800) {
      view.setUint8(at, 0xe0 | (code >> 12));
      view.setUint16(at + 1, lastTwoBytes(code));
      at += 3;
    } else {
      const point = text.codePointAt(index) as number;
      if (point === code) at = writeEscape(view, at, code) | 0;
      else {
        view.setUint16(at, 0xf080 | ((point >> 18) << 8) | ((point >> 12) & 0x3f));
        view.setUint16(at + 2, lastTwoBytes(point));
        at += 4;
        index++;
      }
    }
  }
  return at;
}

function lastTwoBytes(point: number): number {
  return 0x8080 | ((point & 0xfc0) << 2) | (point & 0x3f);
}

function writeAscii(view: DataView, at: number, code: number): number {
  if (code < 0x20 || code === 0x7f || code === QUOTE || code === BACKSLASH) {
    return writeEscape(view, at, code);
  }
  view.setUint8(at, code);
  return at + 1;
}

function writeEscape(view: DataView, at: number, code: number): number {
  view.setUint8(at, BACKSLASH);
  if (code === QUOTE || code === BACKSLASH) view.setUint8(at + 1, code);
  else if (code === 0x0a) view.setUint8(at + 1, 0x6e);
  else if (code === 0x0d) view.setUint8(at + 1, 0x72);
  else if (code === 0x09) view.setUint8(at + 1, 0x74);
  else {
    view.setUint8(at + 1, 0x75);
    for (let digit = 0; digit < 4; digit++) {
      view.setUint8(at + 2 + digit, HEX.charCodeAt((code >> (12 - 4 * digit)) & 15));
    }
    return at + 6;
  }
  return at + 2;
}
