import { ByteBuffer } from "../byte-buffer.js";

/**
 * Whether a UTF-16 code unit can forge a line or steer a terminal: C0 and C1 controls, DEL, the
 * line and paragraph separators, and the bidi overrides and isolates.
 */
export function isControl(code: number): boolean {
  if (code < 0xa0) return code < 0x20 || code >= 0x7f;
  return (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
}

const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Replaces every control character and lone surrogate with its JSON escape. */
export function escapeControls(text: string): string {
  return text.replace(/[^ -~\xa0-\u2027\u206a-\ud7ff\ue000-\u{10ffff}]/gu, (char) => {
    const code = char.charCodeAt(0);
    if (!isControl(code) && code < 0xd800) return char;
    return SHORT_ESCAPES[char] ?? `\\u${code.toString(16).padStart(4, "0")}`;
  });
}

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
