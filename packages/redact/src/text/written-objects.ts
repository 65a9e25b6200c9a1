// Objects that were formatted into a text, as JSON or by `util.inspect`, are judged as fields are.
import type { Place } from "@teelog/core";
import { quotedAt } from "./literals.js";
import { matchAt, type Span } from "./spans.js";

type Slot = string | number;

interface Member {
  readonly slot: Slot;
  readonly value: string | WrittenObject;
  readonly span: Span;
  /** A bare word may as well be prose. */
  readonly isData: boolean;
}

const MAX_DEPTH = 64;
const WORD = /[^\s,:[\]{}\\]+/y;

class WrittenObject implements Place {
  readonly depth: number;
  readonly members: Member[] = [];
  readonly #values = new Map<Slot, unknown>();
  /** The key that waits for its value. */
  key: string | undefined;

  constructor(
    readonly isArray: boolean,
    readonly slot: Slot | undefined,
    readonly outer: WrittenObject | undefined,
  ) {
    this.depth = outer ? outer.depth + 1 : 0;
  }

  get nextSlot(): Slot {
    return this.key ?? this.members.length;
  }

  add(value: Member["value"], span: Span, isData: boolean): void {
    const slot = this.nextSlot;
    this.members.push({ slot, value, span, isData });
    this.#values.set(slot, value);
    this.key = undefined;
  }

  member(slot: Slot): unknown {
    return slot === "length" && this.isArray ? this.members.length : this.#values.get(slot);
  }

  pathTo(slot: Slot): Slot[] {
    return this.outer ? [...this.outer.pathTo(this.slot as Slot), slot] : [slot];
  }
}

/** Adds the spans of the members that `hides` picks. It reads each character once. */
export function findInObjects(
  text: string,
  hides: (slot: Slot, place: Place) => boolean,
  spans: Span[],
): void {
  for (const object of readObjects(text)) {
    for (const { slot, span, isData } of object.members) {
      if (isData && span[1] > span[0] && hides(slot, object)) spans.push(span);
    }
  }
}

function readObjects(text: string): WrittenObject[] {
  const objects: WrittenObject[] = [];
  const open: { object: WrittenObject; span: Span }[] = [];
  for (let at = 0; at < text.length; ) {
    const char = text[at] as string;
    const inside = open.at(-1)?.object;
    if ((char === "{" || char === "[") && open.length < MAX_DEPTH) {
      const object = new WrittenObject(char === "[", inside?.nextSlot, inside);
      const span: Span = [at++, text.length];
      inside?.add(object, span, true);
      objects.push(object);
      open.push({ object, span });
    } else if (inside && (char === "}" || char === "]")) {
      (open.pop() as (typeof open)[number]).span[1] = ++at;
    } else at = inside ? readToken(text, at, inside) : at + 1;
  }
  return objects;
}

const BEFORE_VALUE = / ?(?::|=>)/y;
const BEFORE_BRACKET = / [{[]/y;

/** Reads a key, a value or one character between them, and returns its end. */
function readToken(text: string, at: number, object: WrittenObject): number {
  const inQuotes = quotedAt(text, at);
  const isString = inQuotes !== undefined;
  const span: Span = inQuotes ?? [at, at + matchAt(WORD, text, at).length];
  if (!isString && span[1] === at) return at + 1;
  // A closing quote is as long as the opening one.
  const end = span[1] + span[0] - at;
  const token = text.slice(...span);
  const separator = object.key === undefined ? matchAt(BEFORE_VALUE, text, end) : "";
  if (separator) object.key = token;
  // A word before a bracket is the name of a class.
  else if (isString || !matchAt(BEFORE_BRACKET, text, end))
    object.add(token, span, isString || /\d/.test(token));
  return end + separator.length;
}
