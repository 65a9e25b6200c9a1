import { createReporter } from "@teelog/core";
import { Batch } from "./batch.js";
import { Descriptor } from "./descriptor.js";
import { failure } from "./failure.js";
import { isExiting } from "./pending.js";

export type StreamName = "stdout" | "stderr";

/** The most that waits for the console. Past it, a torn console line is the lesser harm. */
const MAX_WAITING_BYTES = 8 << 20;

/** Less than any pipe or socket holds, so that writing it blocks only behind other writers. */
const SAFE_BYTES = 8192;
const SAFE_WRITES = 16;
/** Node's standard streams are made of one of these. */
const STREAM_MODULES = /^NativeModule (net|internal\/fs\/sync_write_stream|internal\/worker\/io)$/;

const outputs: Partial<Record<StreamName, StandardStream>> = {};

/** The standard stream that a path such as `/dev/stdout` names. A socket cannot be opened by it. */
export function streamAt(path: string): StreamName | undefined {
  const [, name] = /^\/(?:dev|dev\/fd|proc\/self\/fd)\/(stdout|stderr|1|2)$/.exec(path) ?? [];
  return name === "1" ? "stdout" : name === "2" ? "stderr" : (name as StreamName | undefined);
}

/** Standard output or standard error, which the console and others write to as well. */
export class StandardStream extends Descriptor {
  /** Settles when the lines that wait for the console have been written. */
  caughtUp: Promise<void> | undefined;
  readonly #waiting = new Batch();
  #unprinted: Error | undefined;
  #isInPatch = false;
  #knowsStream = false;
  #writes = 0;
  /** The streams of Node's that lead to the same pipe. */
  #names: StreamName[] | undefined;

  /** There is one for each stream, so that all its sinks know of a stalled reader or a half line. */
  static of(name: StreamName): StandardStream {
    outputs[name] ??= new StandardStream(name === "stdout" ? 1 : 2, name);
    return outputs[name];
  }

  override write(batch: Batch): void {
    this.#knowsStream ||= this.#needsStream(batch);
    const stream = this.#knowsStream ? process[this.name as StreamName] : undefined;
    if (stream && !this.#isInPatch && this.#mustUse(stream)) this.#writeThrough(stream, batch);
    const busy = this.#busyStream();
    if (busy && !isExiting() && this.#waiting.buffer.length < MAX_WAITING_BYTES) {
      this.#waiting.takeFrom(batch);
      if (!this.caughtUp) this.#waitFor(busy);
      return;
    }
    this.#catchUp();
    super.write(batch);
    if (this.#unprinted) this.#printNow();
  }

  /**
   * Prints a fault that no handler takes. News of a stalled standard error waits for the reader's
   * return, because the console would queue it and so keep the process from ever ending.
   */
  print(error: NodeJS.ErrnoException): void {
    if (error.code === "EAGAIN" && this.id === StandardStream.of("stderr").id) {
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
   * Node takes milliseconds to set up its own stream, which a program with little to say is spared.
   * It is needed once others may have used it, and to make a pipe non-blocking, so that a write can
   * time out.
   */
  #needsStream(batch: Batch): boolean {
    const mayBlock = ++this.#writes > SAFE_WRITES || this.total + batch.buffer.length > SAFE_BYTES;
    const loaded = (process as { moduleLoadList?: string[] }).moduleLoadList;
    return mayBlock || !loaded?.length || loaded.some((name) => STREAM_MODULES.test(name));
  }

  /** pm2 and test runners capture by patching `write`, and Windows shows raw bytes in a legacy code page. */
  #mustUse(stream: NodeJS.WriteStream): boolean {
    if (this.isTerminal && process.platform === "win32") return true;
    // Bun and Deno give their streams a `write` of their own.
    if (process.versions.bun || process.versions.deno) return false;
    return stream.write !== Object.getPrototypeOf(stream).write;
  }

  /** What a patch logs meanwhile stays in the batch, for the descriptor. */
  #writeThrough(stream: NodeJS.WriteStream, batch: Batch): void {
    const { isUtf8 } = process.getBuiltinModule("node:buffer");
    const survive = (error?: Error | null): void => {
      if (error && stream.listenerCount("error") === 0)
        stream.once("error", (fault) => this.#lose(fault));
    };
    this.#isInPatch = true;
    try {
      for (const end = batch.count; batch.done < end; batch.done++) {
        const line = Buffer.from(
          batch.buffer.bytes.subarray(batch.offset(batch.done), batch.offset(batch.done + 1)),
        );
        stream.write(isUtf8(line) ? line.toString() : line, "utf8", survive);
      }
    } finally {
      this.#isInPatch = false;
    }
  }

  /** Node's stream into the same pipe, if it holds the rest of something that the pipe had no room for. */
  #busyStream(): NodeJS.WriteStream | undefined {
    if (!this.isPipe || !this.#knowsStream) return undefined;
    const other = this.name === "stdout" ? "stderr" : "stdout";
    this.#names ??= sharesPipe(this, other) ? ["stdout", "stderr"] : [this.name as StreamName];
    return this.#names
      .map((name) => process[name])
      .find((stream) => stream.writableLength > 0 && stream.writable && stream.fd !== undefined);
  }

  #waitFor(first: NodeJS.WriteStream): void {
    process.on("exit", this.#catchUp);
    this.caughtUp = new Promise((resolve) => {
      const check = (error?: Error | null): void => {
        const busy = error ? undefined : this.#busyStream();
        if (busy) return void afterBacklog(busy, check);
        process.off("exit", this.#catchUp);
        this.caughtUp = undefined;
        this.#catchUp();
        resolve();
      };
      afterBacklog(first, check);
    });
  }

  readonly #catchUp = (): void => {
    const waiting = this.#waiting;
    // Lines that can wait no longer start a line of their own.
    if (this.#busyStream()) this.markTorn();
    if (waiting.count === 0) return;
    try {
      super.write(waiting);
    } catch (fault) {
      this.#lose(fault, waiting.count - waiting.done);
    }
    waiting.clear(0);
  };

  #lose(fault: unknown, count?: number): void {
    this.print(failure(`lost ${count ?? "some"} lines for ${this.name}`, fault));
  }
}

function sharesPipe(output: StandardStream, other: StreamName): boolean {
  try {
    return StandardStream.of(other).id === output.id;
  } catch {
    return false;
  }
}

/** Calls back once the stream has passed on all that it holds now. A patched `write` might not. */
function afterBacklog(stream: NodeJS.WriteStream, callback: (error?: Error | null) => void): void {
  Object.getPrototypeOf(stream).write.call(stream, "", callback);
}
