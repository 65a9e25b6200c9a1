/**
 * The objects above a value, innermost first. Links that die young cost less than a stack that is
 * kept, and a throw leaves nothing to unwind.
 */
export interface Trail {
  readonly object: object | undefined;
  /** The depth of a value here. An object that is written as a stand-in adds none. */
  readonly depth: number;
  readonly above: Trail | undefined;
}

export function link(object: object | undefined, depth: number, above?: Trail): Trail {
  return { object, depth, above };
}

export function includes(trail: Trail, object: object): boolean {
  for (let at: Trail | undefined = trail; at !== undefined; at = at.above) {
    if (at.object === object) return true;
  }
  return false;
}

export function lengthOf(trail: Trail): number {
  let length = 0;
  for (let at: Trail | undefined = trail; at !== undefined; at = at.above) length++;
  return length;
}

/** The object or array whose members are being written. */
export function containerOf(trail: Trail): object | undefined {
  let at = trail;
  while (at.above?.depth === at.depth) at = at.above;
  return at.object;
}
