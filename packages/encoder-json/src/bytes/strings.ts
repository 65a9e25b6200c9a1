import { HIGH_BITS, plainBits, QUOTE, writeEach } from "./characters.js";
import { line } from "./line.js";
import { writeLong } from "./long-strings.js";

/** From these lengths on, the platform's encoder repays the cost of calling it. */
const LONG_ASCII = 36;
const LONG_OTHER = 16;

/** The room that `writeString` needs. */
export function maxStringBytes(text: string): number {
  return text.length * 6 + 2;
}

/** Writes a JSON string. Controls and lone surrogates are escaped; all else is UTF-8. */
export function writeString(start: number, text: string): number {
  const { bytes, view } = line;
  const { length } = text;
  const at = (start + 1) | 0;
  bytes[start] = QUOTE;
  let index = 0;
  if (length >= 4 && length < LONG_ASCII) {
    // Four characters a step while they are plain ASCII. The last step overlaps the one before.
    for (const last = length - 4; ; index = Math.min((index + 4) | 0, last)) {
      const a = text.charCodeAt(index);
      const b = text.charCodeAt(index + 1);
      const c = text.charCodeAt(index + 2);
      const d = text.charCodeAt(index + 3);
      const word = a | (b << 8) | (c << 16) | (d << 24);
      if ((a | b | c | d) >= 0x80 || (plainBits(word) & HIGH_BITS) !== HIGH_BITS) break;
      view.setInt32((at + index) | 0, word, true);
      if (index < last) continue;
      bytes[(at + length) | 0] = QUOTE;
      return (at + length + 1) | 0;
    }
  }
  const end =
    length - index < LONG_OTHER ? writeEach((at + index) | 0, text, index) : writeLong(at, text);
  bytes[end] = QUOTE;
  return (end + 1) | 0;
}
