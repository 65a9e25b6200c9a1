import type { ByteBuffer } from "./byte-buffer.js";
import type { Level } from "./levels/level.js";

/** Named values. Symbol keys reach every core but are never written: they carry routing data. */
export type Fields = Readonly<Record<PropertyKey, unknown>>;

/** Receives faults that a log call must not throw, such as a full disk. */
export type ErrorHandler = (error: Error) => void;

/** The place in the program that made a log call. */
export interface Caller {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** Empty at the top level of a module and in an anonymous function. */
  readonly function: string;
}

/** One log call, without its fields. */
export interface Entry {
  readonly level: Level;
  /** Epoch milliseconds. */
  readonly time: number;
  /** Empty when the logger has no name. */
  readonly name: string;
  readonly message: string;
  readonly caller?: Caller;
  readonly stack?: string;
}

/** Decides which entries are kept, and what becomes of them. */
export interface Core {
  /** Whether entries of this level and logger name can be taken. Cheap, with no side effects. */
  enabled(level: Level, name: string): boolean;
  /** Returns a core that adds `fields`, as they are now, to each entry. This one is unchanged. */
  with(fields: Fields): Core;
  /** Returns who takes this entry, if anyone. Sampling happens here. */
  check(entry: Entry): EntryWriter | undefined;
  /** Writes what is buffered. Returns a promise only while work is still in flight. */
  flush(): void | Promise<void>;
  /** Flushes, and releases what the core holds. */
  close(): void | Promise<void>;
  /** Names the handler for faults that surface after a call has returned. */
  reportTo?(handler: ErrorHandler): void;
  /** Names the redaction above this core, for one that writes entries of its own, such as counts. */
  guardWith?(guard: (core: Core) => Core): void;
}

/** Takes an entry that `check` accepted. It writes what it is given, and checks no level again. */
export interface EntryWriter {
  write(entry: Entry, fields: Fields): void;
  /** Called in place of `write` when present, to save merging and copying the fields. */
  writeLayers?(entry: Entry, layers: Layers): void;
}

/**
 * A call's fields with the scopes beneath them and the redaction above them, none applied yet. A
 * `ValueWalker` writes them in one walk.
 */
export interface Layers {
  /** The top-level keys that come from a scope. */
  readonly scopeKeys: readonly string[];
  /** Whether there may be a top-level field with this key. */
  has(key: string): boolean;
  /** Returns the fields that `write` would get: one object, with its secrets hidden. */
  merged(): Fields;
}

/** Turns entries into bytes. */
export interface Encoder {
  /** Returns an encoder that adds `fields`, as they are now, to each entry. */
  with(fields: Fields): Encoder;
  /** Appends one entry, with its line ending, to `out`. */
  encode(entry: Entry, fields: Fields, out: ByteBuffer): void;
  /**
   * Called in place of `encode` when present and the sink borrows lines, to save a copy. It passes
   * the same bytes to the sink, once, in a buffer of the encoder's own.
   */
  lend?(entry: Entry, fields: Fields, sink: Borrower): void;
  /** Like `lend`, for fields that are not merged yet. */
  lendLayers?(entry: Entry, layers: Layers, sink: Borrower): void;
}

/** A sink that has `writeBorrowed`. */
export type Borrower = Required<Pick<Sink, "writeBorrowed">>;

/** A destination for encoded entries. */
export interface Sink {
  /** Takes one whole entry. The sink may keep the bytes. */
  write(line: Uint8Array, entry: Entry): void;
  /** Called in place of `write`, to save an allocation. `line` is reused, and must not be changed. */
  writeBorrowed?(line: ByteBuffer, entry: Entry): void;
  /** Writes what is buffered. Returns a promise only while work is still in flight. */
  flush?(): void | Promise<void>;
  /** Flushes, and releases the destination. */
  close?(): void | Promise<void>;
  /** Names the handler for faults that surface after `write` has returned. */
  reportTo?(handler: ErrorHandler): void;
}
