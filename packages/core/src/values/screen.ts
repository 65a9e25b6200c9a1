import type { Reporter } from "../call/faults.js";
import { TRUNCATED, unmarked } from "./markers.js";
import { type Limits, OVERREACH } from "./rules.js";
import type { Slot } from "./value-writer.js";

/** An object or array whose members are being written. It is valid during the call that gets it. */
export interface Place {
  /** How many keys and indexes lead here; 0 for the fields themselves. */
  readonly depth: number;
  /** The last of those, and the place that has it. */
  readonly slot: Slot | undefined;
  readonly outer: Place | undefined;
  /** Reads an own property, such as a member or an array's `length`. Never throws. */
  member(slot: Slot): unknown;
  /** Returns the keys and indexes that lead to a member. */
  pathTo(slot: Slot): Slot[];
}

/** Decides what is hidden, while values are written. None of its methods may throw. */
export interface Screen {
  /** Returns true to hide a member's value, false to write it, or another key to write it under. */
  judge(slot: Slot, place: Place): boolean | { readonly key: string; readonly hides: boolean };
  /** Returns a text with its secrets hidden. A text of the entry itself has no slot. */
  text(text: string, slot?: Slot, place?: Place): string;
  /** Returns what stands in for a hidden value, of which `copy` makes a screened snapshot. */
  censor(copy: () => unknown, slot: Slot, place: Place): unknown;
  /** Bounds on what is passed on, if there are any but the encoder's. */
  readonly limits?: Limits | undefined;
  /** Is told the logger's handler, for faults of the screen's own. */
  readonly reporter?: Reporter;
}

/** The most that is taken off a cut text for being part of its last word. */
const MAX_CUT_WORD = 4096;

/** Returns `text` as `screen` leaves it, searched no further than a string `limit` makes worthwhile. */
export function screenText(
  screen: Screen,
  text: string,
  limit: number,
  slot?: Slot,
  place?: Place,
): string {
  const mayBeCut = text.length > limit || text.charCodeAt(text.length - 1) === 0x5d;
  const start = mayBeCut ? unmarked(text).slice(0, limit + OVERREACH) : text;
  const clean = screen.text(start, slot, place);
  const wasCut = start.length < text.length;
  // What is left of a secret at a cut matches nothing, so it must stay past the limit or go.
  if (clean === start && (!wasCut || start.length * 3 > limit))
    return wasCut ? clean + TRUNCATED : text;
  return wasCut || clean.length > limit
    ? withoutLastWord(clean.slice(0, limit)) + TRUNCATED
    : clean;
}

function withoutLastWord(text: string): string {
  const floor = Math.max(0, text.length - MAX_CUT_WORD);
  let end = text.length;
  while (end > floor && text.charCodeAt(end - 1) > 0x20) end--;
  const splitsPair = (text.codePointAt(end - 1) ?? 0) > 0xffff;
  return text.slice(0, splitsPair ? end - 1 : end);
}
