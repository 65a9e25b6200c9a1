import { escapeControls, textCodecs } from "@teelog/core";

export const QUOTE = 0x22;
export const COMMA = 0x2c;
export const BACKSLASH = 0x5c;
export const OPEN_ARRAY = 0x5b;
export const OPEN_OBJECT = 0x7b;

let decoder: TextDecoder | undefined;

export const opens = (byte?: number): boolean => byte === OPEN_ARRAY || byte === OPEN_OBJECT;
export const closes = (byte?: number): boolean => byte === 0x5d || byte === 0x7d;

/** Returns the end of the string whose opening quote is at `start`. */
export function endOfString(json: Uint8Array, start: number): number {
  let at = start + 1;
  while (json[at] !== QUOTE) at += json[at] === BACKSLASH ? 2 : 1;
  return at + 1;
}

/** Returns the end of the value at `start`, in JSON that is valid and has no spaces. */
export function endOfValue(json: Uint8Array, start: number): number {
  if (json[start] === QUOTE) return endOfString(json, start);
  let at = start;
  for (let depth = 0; depth > 0 || !(json[at] === COMMA || closes(json[at])); ) {
    if (opens(json[at])) depth++;
    else if (closes(json[at])) depth--;
    at = json[at] === QUOTE ? endOfString(json, at) : at + 1;
  }
  return at;
}

/** Returns where the value starts of the member whose key is at `start`. */
export function valueOfMember(json: Uint8Array, start: number): number {
  return endOfString(json, start) + 1;
}

/** Returns the start of each member or item that follows the bracket or comma at `start`. */
export function childrenAfter(json: Uint8Array, start: number, isArray = false): number[] {
  const children = [];
  for (let at = start; !closes(json[at]) && !closes(json[at + 1]); ) {
    children.push(at + 1);
    at = endOfValue(json, isArray ? at + 1 : valueOfMember(json, at + 1));
  }
  return children;
}

/** Returns the JSON of `text` for `holds`: one character for each byte. */
export function encodedString(text: string): string {
  const json = `"${escapeControls(text.replace(/["\\]/g, "\\$&"))}"`;
  return String.fromCharCode(...new (textCodecs().TextEncoder)().encode(json));
}

/** Whether the JSON has the bytes of `expected` at `start`. */
export function holds(json: Uint8Array, start: number, expected: string): boolean {
  for (let at = 0; at < expected.length; at++) {
    if (json[start + at] !== expected.charCodeAt(at)) return false;
  }
  return true;
}

/** Returns the text of the string at `start`. */
export function readString(json: Uint8Array, start: number): string {
  decoder ??= new (textCodecs().TextDecoder)();
  return JSON.parse(decoder.decode(json.subarray(start, endOfString(json, start))));
}

/** Returns where the message starts, if the value at `start` is a structured error with a stack. */
export function errorMessageAt(json: Uint8Array, start: number): number | undefined {
  if (!holds(json, start, '{"type":"')) return undefined;
  const afterType = endOfString(json, valueOfMember(json, start + 1));
  if (!holds(json, afterType, ',"message":"')) return undefined;
  const message = valueOfMember(json, afterType + 1);
  return holds(json, endOfString(json, message), ',"stack":"') ? message : undefined;
}
