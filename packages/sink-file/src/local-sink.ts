import type { ErrorHandler, Sink } from "@teelog/core";

/** A timed buffer, which is written when it is full or its interval has passed. */
export interface BufferOptions {
  /** Bytes, or a size such as `"1MB"`. 256 KiB by default. */
  readonly size?: number | string;
  /** Milliseconds, or a time such as `"5s"`. 30 seconds by default. */
  readonly interval?: number | string;
}

/** Options of every sink that writes to a file descriptor. */
export interface LocalSinkOptions {
  /**
   * `true` writes each line at once but batches a burst, `false` never batches, and an object sets a
   * timed buffer. The default is `true`, but `false` on a terminal and in a worker thread.
   */
  readonly buffer?: boolean | BufferOptions;
  /** Receives this sink's faults, in place of the logger's `onError`. */
  readonly onError?: ErrorHandler;
}

/** What became of a sink's entries. One that is still buffered is in neither count. */
export interface SinkStats {
  readonly written: number;
  readonly dropped: number;
}

/** A sink that writes synchronously to a file descriptor. Its methods never throw. */
export interface LocalSink extends Sink {
  /** Writes what is buffered, and fsyncs a regular file. */
  flush(): void;
  /** Counts the entries written and lost so far. */
  stats(): SinkStats;
}
