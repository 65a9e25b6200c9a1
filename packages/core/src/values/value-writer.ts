/** The kinds of value that have no JSON form of their own, and can be told from their stand-in. */
export type Conversion = "primitive" | "date" | "duration" | "error" | "lazy" | "atLevel";

/** Where a value goes: under a key of an object, or at an index of an array. */
export type Slot = string | number;

/**
 * Receives values from a `ValueWalker`, already reduced to what JSON can hold. `at` is a position
 * in the output, in exact or estimated bytes, and each method returns the position after what it
 * wrote. Passed along like this, the position stays in a register.
 */
export interface ValueWriter {
  /**
   * Starts a member or an item; `depth` is 0 for the fields themselves. When a value throws half
   * written, its slot is started again, which takes back everything from `at` on.
   */
  slot(at: number, slot: Slot, depth: number): number;
  string(at: number, value: string): number;
  /** Takes a finite number. */
  number(at: number, value: number): number;
  literal(at: number, value: boolean | null): number;
  /** Says that an array or an object starts. */
  open?(at: number, isArray: boolean): void;
  /** Ends the array or object that started at `start`. */
  close(at: number, start: number, isArray: boolean): number;
  /** May serialise a `reflect` value whole. Returns undefined if it does not fit in `room` bytes. */
  json?(at: number, plain: unknown, room: number): number | undefined;
  /** Returns true to leave a `lazy` or `atLevel` value undecided, as context must. */
  defers?(kind: "lazy" | "atLevel"): boolean;
  /** Returns what lies between two positions, which is a scope's members, for `repeat`. */
  keep?(start: number, end: number, depth: number): unknown;
  /** Writes members again that `keep` returned at the same depth. */
  repeat?(at: number, kept: unknown, depth: number): number;
  /** Says that the value just written stands for `source`. */
  converted?(kind: Conversion, source: unknown): void;
}
