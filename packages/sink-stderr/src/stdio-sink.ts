import { checkOptions } from "@teelog/core";
import { type LocalSink, type LocalSinkOptions, StandardSink } from "@teelog/sink-file";

/** A sink on standard error or standard output. */
export interface StdioSink extends LocalSink {
  /** Whether it writes to a terminal. */
  readonly isTerminal: boolean;
  /** Flushes. The descriptor stays open, and a later line is written at once. */
  close(): void | Promise<void>;
}

/** Returns a sink that writes synchronously to standard error. */
export function stderrSink(options: LocalSinkOptions = {}): StdioSink {
  checkOptions("stderrSink", options, ["buffer", "onError"]);
  return new StandardSink("stderr", options);
}

/** Returns a sink that writes synchronously to standard output. */
export function stdoutSink(options: LocalSinkOptions = {}): StdioSink {
  checkOptions("stdoutSink", options, ["buffer", "onError"]);
  return new StandardSink("stdout", options);
}
