import { checkOptions } from "@teelog/core";
import { BatchingSink } from "./batching-sink.js";
import type { LocalSink, LocalSinkOptions } from "./local-sink.js";
import { LogFile } from "./log-file.js";
import { resolvePath } from "./open-file.js";
import { StandardSink } from "./standard-sink.js";
import { streamAt } from "./standard-stream.js";

/** Options of `fileSink`. */
export interface FileSinkOptions extends LocalSinkOptions {
  /** Permissions of a new file, such as `0o640` or `"640"`. By default `0o666` less the umask. */
  readonly mode?: number | string;
}

/** A sink that appends to a path. */
export interface FileSink extends LocalSink {
  /** Writes what is buffered to the open file, then opens the path anew. */
  reopen(): void;
  /** Flushes and closes the file. A later line is still written. */
  close(): void | Promise<void>;
}

/**
 * Returns a sink that appends to a file, making its folders if need be, and goes on at the path when
 * the file is moved or deleted. Throws if it cannot be opened.
 */
export function fileSink(path: string | URL, options: FileSinkOptions = {}): FileSink {
  checkOptions("fileSink", options, ["buffer", "mode", "onError"]);
  const stream = streamAt(resolvePath(path));
  if (stream) return new StandardSink(stream, options);
  return new AppendingSink(options, (report) => new LogFile(path, options.mode, report));
}

class AppendingSink extends BatchingSink<LogFile> implements FileSink {
  reopen(): void {
    this.drain();
    this.attempt("reopen", () => this.output.reopen());
  }
}
