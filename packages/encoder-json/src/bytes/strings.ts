import { ByteBuffer, isControl } from "@teelog/core";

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

/** Whether none of four ASCII bytes is a control, a quote or a backslash: one test for them all. */
function isPlain(word: number): boolean {
  const controls = (word - 0x20202020) | (word + 0x01010101);
  const marks = ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101);
  return ((controls | marks) & 0x80808080) === 0;
}

/** Takes four characters a step while they are plain ASCII. */
function writeShort(view: DataView, at: number, text: string): number {
  const { length } = text;
  let index = 0;
  for (; index + 4 <= length; index += 4) {
    const a = text.charCodeAt(index);
    const b = text.charCodeAt(index + 1);
    const c = text.charCodeAt(index + 2);
    const d = text.charCodeAt(index + 3);
    const word = a | (b << 8) | (c << 16) | (d << 24);
    if ((a | b | c | d) >= 0x80 || !isPlain(word)) break;
    view.setInt32(at + index, word, true);
  }
  return index === length ? at + length : writeEach(view, at + index, text, index);
}

let scratch: ByteBuffer | undefined;

/** Lets the platform make the bytes, and then copies them a word at a time if they are ASCII. */
function writeLong(view: DataView, start: number, text: string): number {
  scratch ??= new ByteBuffer();
  scratch.length = 0;
  scratch.writeString(text);
  const { view: source, length } = scratch;
  if (length !== text.length) return writeEach(view, start, text, 0);
  let at = start;
  let index = 0;
  while (index + 4 <= length) {
    const word = source.getInt32(index, true);
    if (isPlain(word)) {
      view.setInt32(at, word, true);
      at += 4;
      index += 4;
    } else {
      at = writeAscii(view, at, word & 0x7f);
      index++;
    }
  }
  return writeEach(view, at, text, index);
}

/** The plain way, for any text: one character at a time, starting at `from`. */
function writeEach(view: DataView, start: number, text: string, from: number): number {
  let at = start;
  for (let index = from; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x80) at = writeAscii(view, at, code);
    else if (isControl(code)) at = writeEscape(view, at, code);
    else if (code < 0x800) {
      view.setUint16(at, 0xc080 | ((code >> 6) << 8) | (code & 0x3f));
      at += 2;
    } else if ((code & 0xf800) !== 0xd800) {
      view.setUint8(at, 0xe0 | (code >> 12));
      view.setUint16(at + 1, lastTwoBytes(code));
      at += 3;
    } else {
      const point = text.codePointAt(index) as number;
      if (point === code) at = writeEscape(view, at, code);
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
