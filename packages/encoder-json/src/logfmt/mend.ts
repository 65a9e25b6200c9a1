import { textCodecs } from "@teelog/core";
import { line } from "../bytes/line.js";
import { writeRaw } from "../bytes/long-strings.js";

const FULL_KEY = "[Truncated]";
const FULL_VALUE = '="[Truncated: more keys]" ';
/** Kept free for the marker, with a number on its key. */
const HEADROOM = 64;

/**
 * Rewrites the pairs that end at `end`, so that a key which repeats gets `_2`, `_3` and so on, and
 * all fits in `room` bytes. Returns the new end.
 */
export function mend(end: number, room: number): number {
  const text = new (textCodecs().TextDecoder)("utf-8", { ignoreBOM: true }).decode(
    line.bytes.subarray(0, end),
  );
  const counts = new Map<string, number>();
  const free = (key: string): string => {
    let count = (counts.get(key) ?? 0) + 1;
    while (count > 1 && counts.has(`${key}_${count}`)) count++;
    counts.set(key, count);
    if (count > 1) counts.set(`${key}_${count}`, 1);
    return count > 1 ? `${key}_${count}` : key;
  };
  line.head = undefined;
  let at = 0;
  for (let start = 0; start < text.length; ) {
    const equals = text.indexOf("=", start);
    const next = endOfPair(text, equals + 1);
    const after = writeRaw(at, free(text.slice(start, equals)) + text.slice(equals, next));
    if (after > room - HEADROOM) return writeRaw(at, free(FULL_KEY) + FULL_VALUE);
    at = after;
    start = next;
  }
  return at;
}

function endOfPair(text: string, value: number): number {
  let at = value;
  if (text[at] === '"') for (at++; text[at] !== '"'; ) at += text[at] === "\\" ? 2 : 1;
  return text.indexOf(" ", at) + 1;
}
