import { read } from "../properties.js";
import type { Place } from "../screen.js";
import type { Slot } from "../value-writer.js";

/**
 * The objects above a value, innermost first. Links that die young cost less than a stack that is
 * kept, and a throw leaves nothing to unwind.
 */
export class Trail implements Place {
  // Declared only, so that a link is filled once.
  declare readonly object: object | undefined;
  /** The depth of a value here. An object that is written as a stand-in adds none. */
  declare readonly depth: number;
  declare readonly above: Trail | undefined;
  declare readonly slot: Slot | undefined;
  /** What the layers of one object share, and what only redaction needs. */
  declare notes: Notes | undefined;

  constructor(
    object: object | undefined,
    depth: number,
    above?: Trail,
    slot?: Slot,
    notes?: Notes,
  ) {
    this.object = object;
    this.depth = depth;
    this.above = above;
    this.slot = slot;
    this.notes = notes;
  }

  get outer(): Trail | undefined {
    return this.container.above?.container;
  }

  /** The link of the object or array whose members are being written. */
  get container(): Trail {
    let at: Trail = this;
    while (at.above?.depth === at.depth) at = at.above;
    return at;
  }

  get length(): number {
    let length = 0;
    for (let at: Trail | undefined = this; at !== undefined; at = at.above) length++;
    return length;
  }

  includes(object: object): boolean {
    for (let at: Trail | undefined = this; at !== undefined; at = at.above) {
      if (at.object === object) return true;
    }
    return false;
  }

  member(slot: Slot): unknown {
    const { object, notes } = this.container;
    if (notes) notes.wereRead = true;
    try {
      const owner = notes?.layers
        ? notes.layers.find((layer) => Object.hasOwn(layer, slot))
        : object;
      return owner && Object.hasOwn(owner, slot) ? read(owner, slot) : undefined;
    } catch {
      return undefined;
    }
  }

  pathTo(slot: Slot): Slot[] {
    const path = [slot];
    for (let at: Trail | undefined = this.container; at?.slot !== undefined; at = at.outer) {
      path.push(at.slot);
    }
    return path.reverse();
  }

  /** Returns `wanted`, numbered if a member has that key or was given it. */
  claim(wanted: string): string {
    this.notes ??= {};
    this.notes.claimed ??= new Map();
    const { claimed } = this.notes;
    let count = claimed.get(wanted) ?? 0;
    let key: string;
    do key = ++count === 1 ? wanted : `${wanted} (${count})`;
    while (this.member(key) !== undefined);
    claimed.set(wanted, count);
    return key;
  }
}

export interface Notes {
  /** The objects that hold the members, when there are several. */
  readonly layers?: readonly object[];
  /** Whether a verdict has depended on another member. */
  wereRead?: boolean;
  /** How often each rewritten key has been asked for. */
  claimed?: Map<string, number>;
}
