import { checkOptions } from "@teelog/core";
import { BatchingSink, type LocalSink, type LocalSinkOptions } from "@teelog/sink-file";
import { StdioOutput, type StreamName } from "./stdio-output.js";

/** A sink on standard error or standard output. */
export interface StdioSink extends LocalSink {
  /** Whether it writes to a terminal. */
  readonly isTerminal: boolean;
  /** Flushes. The descriptor stays open, and a later line is written at once. */
  close(): void | Promise<void>;
}

/** Returns a sink that writes synchronously to standard error. */
export function stderrSink(options: LocalSinkOptions = {}): StdioSink {
  return stdioSink("stderr", options);
}

/** Returns a sink that writes synchronously to standard output. */
export function stdoutSink(options: LocalSinkOptions = {}): StdioSink {
  return stdioSink("stdout", options);
}

function stdioSink(name: StreamName, options: LocalSinkOptions): StdioSink {
  checkOptions(`${name}Sink`, options, ["buffer", "onError"]);
  const sink = new StandardSink(options, () => StdioOutput.of(name));
  // Until a logger names its own handler.
  sink.reportTo((error) => StdioOutput.of(name).print(error));
  return sink;
}

class StandardSink extends BatchingSink<StdioOutput> implements StdioSink {
  readonly isTerminal = this.output.isTerminal;
}
