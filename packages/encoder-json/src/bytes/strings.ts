import { type ByteBuffer, isControl } from "@teelog/core";

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const HEX = "0123456789abcdef";

/** Appends a JSON string. Controls and lone surrogates are escaped; all else is UTF-8. */
export function writeString(out: ByteBuffer, text: string): void {
  const count = text.length;
  out.reserve(count * 6 + 2);
  const { bytes } = out;
  let at = out.length;
  bytes[at++] = QUOTE;
  for (let index = 0; index < count; index++) {
    const code = text.charCodeAt(index);
    if (code >= 0x20 && code < 0x7f && code !== QUOTE && code !== BACKSLASH) {
      bytes[at++] = code;
    } else if (code < 0x80 || isControl(code)) {
      at = writeEscape(bytes, at, code);
    } else if (code < 0x800) {
      bytes[at++] = 0xc0 | (code >> 6);
      bytes[at++] = 0x80 | (code & 0x3f);
    } else if ((code & 0xf800) !== 0xd800) {
      bytes[at++] = 0xe0 | (code >> 12);
      bytes[at++] = 0x80 | ((code >> 6) & 0x3f);
      bytes[at++] = 0x80 | (code & 0x3f);
    } else {
      const point = text.codePointAt(index) as number;
      if (point === code) at = writeEscape(bytes, at, code);
      else {
        bytes[at++] = 0xf0 | (point >> 18);
        bytes[at++] = 0x80 | ((point >> 12) & 0x3f);
        bytes[at++] = 0x80 | ((point >> 6) & 0x3f);
        bytes[at++] = 0x80 | (point & 0x3f);
        index++;
      }
    }
  }
  bytes[at++] = QUOTE;
  out.length = at;
}

function writeEscape(bytes: Uint8Array, start: number, code: number): number {
  let at = start;
  bytes[at++] = BACKSLASH;
  if (code === QUOTE || code === BACKSLASH) bytes[at++] = code;
  else if (code === 0x0a) bytes[at++] = 0x6e;
  else if (code === 0x0d) bytes[at++] = 0x72;
  else if (code === 0x09) bytes[at++] = 0x74;
  else {
    bytes[at++] = 0x75;
    for (let shift = 12; shift >= 0; shift -= 4) bytes[at++] = HEX.charCodeAt((code >> shift) & 15);
  }
  return at;
}

/** Appends text that is known to be ASCII. For a few characters this beats the native encoder. */
export function writeAscii(out: ByteBuffer, text: string): void {
  out.reserve(text.length);
  const { bytes, length } = out;
  for (let index = 0; index < text.length; index++) bytes[length + index] = text.charCodeAt(index);
  out.length = length + text.length;
}
