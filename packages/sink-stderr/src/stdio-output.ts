import { createReporter } from "@teelog/core";
import { type Batch, Descriptor } from "@teelog/sink-file";

export type StreamName = "stdout" | "stderr";

/** Less than any pipe or socket holds, so that writing it blocks only behind other writers. */
const SAFE_BYTES = 8192;
const SAFE_WRITES = 16;

const outputs: Partial<Record<StreamName, StdioOutput>> = {};

/** Standard output or standard error. */
export class StdioOutput extends Descriptor {
  #mayBlock = this.isPipe;
  #writes = 0;
  #unprinted: Error | undefined;

  /** There is one for each stream, so that all its sinks know of a stalled reader or a half line. */
  static of(name: StreamName): StdioOutput {
    outputs[name] ??= new StdioOutput(name === "stdout" ? 1 : 2, name);
    return outputs[name];
  }

  override write(batch: Batch): void {
    if (this.#mayBlock) {
      const isSafe =
        ++this.#writes <= SAFE_WRITES && this.total + batch.buffer.length <= SAFE_BYTES;
      if (!isSafe) this.#stopBlocking();
    }
    super.write(batch);
    if (this.#unprinted) this.#printNow();
  }

  /**
   * Prints a fault that no handler takes. News of a stalled standard error waits for the reader's
   * return, because the console would queue it and so keep the process from ever ending.
   */
  print(error: NodeJS.ErrnoException): void {
    if (error.code === "EAGAIN" && this.id === StdioOutput.of("stderr").id) {
      if (!this.#unprinted) process.on("exit", this.#printNow);
      this.#unprinted = error;
    } else {
      createReporter().report(error);
    }
  }

  readonly #printNow = (): void => {
    process.off("exit", this.#printNow);
    createReporter().report(this.#unprinted);
    this.#unprinted = undefined;
  };

  /**
   * A write to a blocking pipe cannot time out. Node makes the pipe non-blocking when it sets up
   * its own stream, which takes milliseconds that a program with little to say is spared.
   */
  #stopBlocking(): void {
    this.#mayBlock = false;
    Reflect.get(process, this.name);
  }
}
