/** The kinds of value that have no JSON form of their own, and can be told from their stand-in. */
export type Conversion = "primitive" | "date" | "duration" | "error" | "lazy" | "atLevel";

/** Receives values from a `ValueWalker`, already reduced to what JSON can hold. */
export interface ValueWriter {
  /** The bytes written so far, exact or estimated. */
  size(): number;
  /** Starts a member of an object. `depth` is 0 for the fields themselves. */
  key(name: string, depth: number): void;
  /** Starts an item of an array. */
  item(): void;
  string(value: string): void;
  /** Takes a finite number. */
  number(value: number): void;
  literal(value: boolean | null): void;
  /** Starts an array or an object, and returns a mark for `close` or `discard`. */
  open(isArray: boolean): number;
  close(mark: number, isArray: boolean): void;
  /** Takes back a container whose source threw while it was being listed. */
  discard(mark: number): void;
  /**
   * May serialise a `reflect` value whole. If it fits in `room` bytes: calls `begin`, which starts
   * the member or item, writes it and returns true.
   */
  json?(plain: unknown, room: number, begin: () => void): boolean;
  /** Returns true to leave a `lazy` or `atLevel` value undecided, as context must. */
  defers?(kind: "lazy" | "atLevel"): boolean;
  /** Says that the value just written stands for `source`. */
  converted?(kind: Conversion, source: unknown): void;
}
