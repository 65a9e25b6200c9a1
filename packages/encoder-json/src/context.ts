import type { Fragment } from "./bytes/fragment.js";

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
export class Context {
  readonly bytes: Fragment;
  readonly last: Member | undefined;
  /** The bits of all its keys; see `bitOf`. */
  readonly mask: number = 0;
  #names: Set<string> | undefined;
  #uses = 0;
  #block: Uint8Array | undefined;

  constructor(bytes: Fragment, last: Member | undefined, mask: number) {
    this.bytes = bytes;
    this.last = last;
    this.mask = mask;
  }

  /** Returns the bytes as one block to copy, once that is the faster way. */
  asBlock(): Uint8Array | undefined {
    if (this.#block === undefined && this.bytes.length >= LONG && ++this.#uses > OFTEN) {
      this.#block = this.bytes.toBytes();
    }
    return this.#block;
  }

  has(name: string): boolean {
    if (this.#names) return this.#names.has(name);
    let scanned = 0;
    for (let member = this.last; member; member = member.earlier) {
      if (member.name === name) return true;
      if (++scanned > MAX_SCANNED) {
        this.#names = new Set(inOrder(this.last).map(({ name }) => name));
        return this.#names.has(name);
      }
    }
    return false;
  }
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
  bytes: Uint8Array,
  start: number,
  end: number,
  context: Context,
  last: Member | undefined,
  shadowed: ReadonlySet<string>,
): { last: Member | undefined; end: number } {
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
