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
