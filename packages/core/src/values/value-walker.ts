import type { Fields, Layers } from "../contracts.js";
import { type ValueOptions, widen } from "./rules.js";
import type { ValueWriter } from "./value-writer.js";
import { writeMembersOf } from "./walk/scopes.js";
import { Trail } from "./walk/trail.js";
import type { WalkableLayers } from "./walk/walkable.js";
import { Walker } from "./walk/walker.js";

/**
 * The value rules. It walks any value, within the limits and without throwing, and tells a
 * `ValueWriter` what to write. `at` is that writer's position. One walker serves one walk at a time.
 */
export class ValueWalker {
  readonly #walk: Walker;

  /** Throws at a bad option. */
  constructor(writer: ValueWriter, options?: ValueOptions) {
    this.#walk = new Walker(writer, options);
    widen(this.#walk.limits);
  }

  /** Whether this walk ran out of room. Walk again with `shares`, and the small values will fit. */
  get overflowed(): boolean {
    return this.#walk.room.overflowed;
  }

  /** Whether what this walk wrote is whole, and would be the same in any line. */
  get isSettled(): boolean {
    return this.#walk.unsettled === 0 && !this.overflowed;
  }

  /**
   * Starts a walk that must be over by position `end`; the line limit by default. With `shares`, no
   * value may take the room of those after it.
   */
  start(end: number = this.#walk.limits.line, shares = false): void {
    this.#walk.start(end, shares);
  }

  /** Writes each field as a member at depth 0. Throws only if the call stack runs out. */
  fields(at: number, fields: Fields): number {
    return this.#walk.members(at, fields, new Trail(fields, 0), 0);
  }

  /** Writes what `fields` would for `layers.merged()`, with no merge and no copy. */
  layers(at: number, layers: Layers): number {
    const walk = this.#walk;
    const walkable = layers as unknown as WalkableLayers;
    walk.screen = walkable.screen;
    try {
      return writeMembersOf(walk, at, walkable);
    } finally {
      walk.screen = undefined;
    }
  }

  /** Returns `text`, cut and marked if it is past the string limit or the room left. */
  fit(at: number, text: string): string {
    return this.#walk.room.fit(at, text);
  }

  /** Runs `write`, which starts at `at`, in a share of the room that leaves some for `later` parts. */
  share(at: number, later: number, write: () => number): number {
    return this.#walk.room.share(at, later, write);
  }
}
