import { type Fragment, writeFragment } from "./bytes/fragment.js";
import { line, reserve } from "./bytes/line.js";

/** Up to this many members, a scan is faster than building an index. */
const MAX_SCANNED = 32;
/** A context of this many bytes, written this often, repays a typed array of its own. */
const LONG = 96;
const OFTEN = 16;

/** Where a field starts in a context's bytes. A child's list goes on into its parent's. */
export interface Member {
  readonly name: string;
  readonly start: number;
  readonly earlier: Member | undefined;
}

/** The fields of `with`, encoded once. */
export interface Context {
  readonly bytes: Fragment;
  readonly last: Member | undefined;
  /** The bits of all its keys; see `bitsOf`. */
  readonly mask: number;
  uses: number;
  /** The bytes again, once they are `LONG` and used `OFTEN`. */
  block: Uint8Array | undefined;
  /** An index of the members, once they are too many to scan. */
  names: Set<string> | undefined;
}

/** A literal, because a child logger makes one, and V8 allocates a literal in one step. */
export function createContext(bytes: Fragment, last: Member | undefined, mask: number): Context {
  return { bytes, last, mask, uses: 0, block: undefined, names: undefined };
}

// V8 looks a typed array's methods up afresh at every call.
const copyInto = Uint8Array.prototype.set;

/** Copies a context into the line, and makes room for it. */
export function writeContext(at: number, context: Context): number {
  const { bytes, block } = context;
  const end = (at + bytes.length) | 0;
  reserve(end, 0);
  if (block !== undefined) copyInto.call(line.bytes, block, at);
  else {
    writeFragment(at, bytes);
    if (bytes.length >= LONG && ++context.uses > OFTEN) context.block = line.bytes.slice(at, end);
  }
  return end;
}

export function hasKey(context: Context, name: string): boolean {
  if (context.names !== undefined) return context.names.has(name);
  let scanned = 0;
  for (let member = context.last; member !== undefined; member = member.earlier) {
    if (member.name === name) return true;
    if (++scanned > MAX_SCANNED) {
      context.names = new Set(inOrder(context.last).map(({ name }) => name));
      return context.names.has(name);
    }
  }
  return false;
}

function inOrder(last: Member | undefined): Member[] {
  const members: Member[] = [];
  for (let member = last; member; member = member.earlier) members.push(member);
  return members.reverse();
}

/**
 * Cuts the `shadowed` members out of a context that was copied to `start`, and moves up what
 * follows it until `end`. `last` may list members of that too. Returns the new list and end.
 */
export function cutShadowed(
  start: number,
  end: number,
  context: Context,
  last: Member | undefined,
  shadowed: ReadonlySet<string>,
): { last: Member | undefined; end: number } {
  const { bytes } = line;
  const members = inOrder(last);
  const listedEnd = last === context.last ? context.bytes.length : end - start;
  let kept: Member | undefined;
  let length = 0;
  members.forEach(({ name, start: from }, index) => {
    if (from < context.bytes.length && shadowed.has(name)) return;
    const to = members[index + 1]?.start ?? listedEnd;
    if (length < from) bytes.copyWithin(start + length, start + from, start + to);
    kept = { name, start: length, earlier: kept };
    length += to - from;
  });
  bytes.copyWithin(start + length, start + listedEnd, end);
  return { last: kept, end: end - (listedEnd - length) };
}
