import { ByteBuffer } from "../byte-buffer.js";
import { isControl } from "../controls.js";

/** The most bytes that one UTF-16 code unit takes in any encoder: `\uXXXX`. */
export const MAX_ESCAPED_BYTES = 6;

/**
 * Returns how many code units of `text` fit both in `maxBytes` of UTF-8 and, once escaped, in
 * `maxWritten` bytes. A surrogate pair is never split.
 */
export function fittingLength(text: string, maxBytes: number, maxWritten: number): number {
  if (fitsWhole(text, maxBytes, maxWritten)) return text.length;
  let bytes = 0;
  let written = 0;
  let at = 0;
  while (at < text.length) {
    const code = text.codePointAt(at) as number;
    const size = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    bytes += size;
    if (code === 0x22 || code === 0x5c || code === 0x0a) written += 2;
    else written += isControl(code) || (code >= 0xd800 && code < 0xe000) ? MAX_ESCAPED_BYTES : size;
    if (bytes > maxBytes || written > maxWritten) break;
    at += size === 4 ? 2 : 1;
  }
  return at;
}

/** Spares most long texts the count, by letting the platform look at them. */
function fitsWhole(text: string, maxBytes: number, maxWritten: number): boolean {
  if (text.length > maxBytes) return false;
  if (text.length * MAX_ESCAPED_BYTES <= maxWritten) return fitsAsUtf8(text, maxBytes);
  // Tabs, line ends and printable ASCII grow to twice at most.
  return text.length * 2 <= maxWritten && !/[^\t\n\r -~]/.test(text);
}

let scratch: ByteBuffer | undefined;

function fitsAsUtf8(text: string, maxBytes: number): boolean {
  scratch ??= new ByteBuffer();
  scratch.length = 0;
  scratch.writeString(text);
  return scratch.length <= maxBytes;
}
