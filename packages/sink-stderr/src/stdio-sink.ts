import { checkOptions } from "@teelog/core";
import {
  type Batch,
  BatchingSink,
  Descriptor,
  type LocalSink,
  type LocalSinkOptions,
} from "@teelog/sink-file";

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

type StreamName = "stdout" | "stderr";

/** One for each stream, so that all its sinks know of a stalled reader or a half line. */
const outputs: Partial<Record<StreamName, StdioOutput>> = {};

function stdioSink(name: StreamName, options: LocalSinkOptions): StdioSink {
  checkOptions(`${name}Sink`, options, ["buffer", "onError"]);
  return new StandardSink(options, () => {
    outputs[name] ??= new StdioOutput(name === "stdout" ? 1 : 2, name);
    return outputs[name];
  });
}

class StandardSink extends BatchingSink<StdioOutput> implements StdioSink {
  readonly isTerminal = this.output.isTerminal;
}

/** Less than any pipe or socket holds, so that writing it blocks only behind other writers. */
const SAFE_BYTES = 8192;
const SAFE_WRITES = 16;

class StdioOutput extends Descriptor {
  #mayBlock = this.isPipe;
  #writes = 0;

  override write(batch: Batch): void {
    if (this.#mayBlock) {
      const isSafe =
        ++this.#writes <= SAFE_WRITES && this.total + batch.buffer.length <= SAFE_BYTES;
      if (!isSafe) this.#stopBlocking();
    }
    super.write(batch);
  }

  /**
   * A write to a blocking pipe cannot time out. Node makes the pipe non-blocking when it sets up
   * its own stream, which takes milliseconds that a program with little to say is spared.
   */
  #stopBlocking(): void {
    this.#mayBlock = false;
    Reflect.get(process, this.name);
  }
}
