import { BatchingSink } from "./batching-sink.js";
import type { LocalSinkOptions } from "./local-sink.js";
import { StandardStream, type StreamName } from "./standard-stream.js";

/** The sink on standard output or standard error, whether it is asked for by name or by path. */
export class StandardSink extends BatchingSink<StandardStream> {
  /** Whether it writes to a terminal. */
  readonly isTerminal: boolean = this.output.isTerminal;

  constructor(name: StreamName, options: LocalSinkOptions) {
    super(options, () => StandardStream.of(name));
    // Until a logger names its own handler.
    this.reportTo((error) => this.output.print(error));
  }

  /** Returns a promise only while lines wait for the console to finish one of its own. */
  override flush(): void | Promise<void> {
    super.flush();
    return this.output.caughtUp;
  }

  override close(): void | Promise<void> {
    super.close();
    return this.output.caughtUp;
  }

  /** Writes what is buffered. A standard stream has no path to open anew. */
  reopen(): void {
    this.drain();
  }
}
