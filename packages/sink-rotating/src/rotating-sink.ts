import type { ByteBuffer, Entry } from "@teelog/core";
import { BatchingSink, type FileSink, LogFile } from "@teelog/sink-file";
import { fs } from "./platform.js";
import { RotatingFile } from "./rotating-file.js";
import { type RotatingSinkOptions, readSettings } from "./settings.js";

/** A file sink that turns its file into a backup by size or by time. */
export interface RotatingSink extends FileSink {
  /** Writes what is buffered, then starts a new file unless the current one is empty. */
  rotate(): void;
  /** Flushes and closes the file. Returns a promise while backups are being compressed or deleted. */
  close(): void | Promise<void>;
}

/**
 * Returns a sink that appends to a file, rotates it, and compresses and deletes its backups. Several
 * processes may share the path. Throws at a bad option, or if the file cannot be opened.
 */
export function rotatingSink(path: string | URL, options: RotatingSinkOptions = {}): RotatingSink {
  const settings = readSettings(options);
  const Sink = settings.interval === Infinity ? SizedSink : TimedSink;
  return new Sink(options, (report) => {
    const file = openRotatable((target) => new LogFile(target, options.mode, report), path);
    return new RotatingFile(file, settings, report);
  });
}

function openRotatable(open: (path: string | URL) => LogFile, path: string | URL): LogFile {
  const file = open(path);
  try {
    if (!file.descriptor.isFile) throw new Error("it is not a regular file");
    // Writes are checked, and backups compressed, by reading them.
    fs.readSync(file.descriptor.fd, new Uint8Array(1), 0, 1, 0);
    if (!fs.lstatSync(file.name, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
  } catch (fault) {
    file.close();
    throw new Error(`cannot rotate ${file.name}: it must be a regular file that can be read`, {
      cause: fault,
    });
  }
  // Renaming a link would leave its target to grow, and break the link.
  file.close();
  return open(fs.realpathSync(file.name));
}

/** Adds nothing to the path of a line: sizes are checked when a batch is written. */
class SizedSink extends BatchingSink<RotatingFile> implements RotatingSink {
  rotate(): void {
    this.drain();
    this.attempt("rotate", () => this.output.rotate());
  }

  reopen(): void {
    this.drain();
    this.attempt("reopen", () => this.output.reopen());
  }

  override close(): void | Promise<void> {
    super.close();
    return this.output.janitor.work;
  }
}

/** Ends a batch where the period ends, so that each line is in the file of its own day. */
class TimedSink extends SizedSink {
  override writeBorrowed(line: ByteBuffer, entry: Entry): void {
    if (entry.time >= this.output.due) this.#cut();
    super.writeBorrowed(line, entry);
  }

  override write(line: Uint8Array, entry: Entry): void {
    this.#cut();
    super.write(line, entry);
  }

  /** The system's clock decides, since a logger may have a clock of its own. */
  #cut(): void {
    if (Date.now() >= this.output.due) this.drain();
  }
}
