import { createReporter, type Entry, notice } from "@teelog/core";
import { type StreamSink, streamSink } from "@teelog/sink-stderr";
import { SINK } from "./lines.js";
import type { Build } from "./targets.js";
import type { Loose } from "./types.js";

/** How long a target may take to finish when the program ends. */
const END_TIMEOUT_MS = 10_000;
const NO_ENTRY = {} as Entry;

/**
 * One target, or a pipeline of them, in this thread. When the event loop runs empty it is ended, so
 * that it sends what it holds; a later line builds it again.
 */
export class TargetStream {
  /** Settles when the target has been built for the first time. */
  readonly ready: Promise<void>;
  readonly #name: string;
  readonly #builds: readonly Build[];
  readonly #report: (fault: unknown) => void;
  /** A target that writes before its call returns, and so needs no care. */
  #local: Loose;
  #open:
    | { readonly sink: StreamSink; readonly input: Loose; readonly finished: Promise<void> }
    | undefined;
  /** Whether lines have been written that the target has not been seen to finish. */
  #isOwed = false;

  constructor(name: string, builds: readonly Build[], onError: (fault: Error) => boolean) {
    const { report } = createReporter();
    this.#name = name;
    this.#builds = builds;
    this.#report = (cause) => {
      const fault = new Error(
        `the transport target "${name}" failed: ${(cause as Error)?.message}`,
        { cause },
      );
      if (!onError(fault)) report(fault);
    };
    this.ready = this.#build();
  }

  write(line: string): void {
    if (!this.#local && !this.#open) void this.#build();
    if (this.#local) this.#local.write(line);
    else this.#open?.sink.write(Buffer.from(line), NO_ENTRY);
    this.#isOwed = !this.#local;
  }

  flush(done: () => void): void {
    if (this.#local) this.#local.flush(done);
    else void Promise.resolve(this.#open?.sink.flush()).then(() => setImmediate(done));
  }

  flushSync(): void {
    this.#local?.flushSync();
  }

  /** Has the target send what it holds. */
  readonly end = async (): Promise<void> => {
    const open = this.#open;
    this.#open = undefined;
    process.off("beforeExit", this.end);
    if (!open) return this.flushSync();
    await open.sink.flush();
    open.input.end();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise((resume) => {
      timer = setTimeout(resume, END_TIMEOUT_MS).unref();
    });
    this.#isOwed = this.#open !== undefined;
    await Promise.race([open.finished, late]);
    clearTimeout(timer);
    if (!this.#open) process.off("exit", this.#atExit);
  };

  readonly #atExit = (): void => {
    if (!this.#isOwed) return;
    notice(
      `the transport target "${this.#name}" may not have finished its lines; set process.exitCode in place of calling process.exit()`,
    );
  };

  #build(): Promise<void> {
    const { PassThrough, Writable, finished, pipeline } = process.getBuiltinModule("node:stream");
    const built = this.#builds.map((build) => build());
    const isLocal = (stage: Loose): boolean => stage?.isLocal === true || SINK in Object(stage);
    if (built.length === 1 && isLocal(built[0])) {
      this.#local = built[0];
      return Promise.resolve();
    }
    const asStream = (stage: Loose): Loose =>
      isLocal(stage)
        ? new Writable({
            decodeStrings: false,
            write(line, _, done) {
              stage.write(`${line}`);
              done();
            },
          })
        : stage;
    // A target that is built at once gets its lines at once. Any other finds them waiting.
    const isAtOnce = built.every((stage) => typeof stage?.then !== "function");
    const input = isAtOnce ? asStream(built[0]) : new PassThrough();
    const join = (stages: Loose[]): Promise<void> =>
      new Promise((resolve) => {
        const done = (fault?: Error | null): void => {
          if (fault && (fault as { code?: string }).code !== "ERR_STREAM_PREMATURE_CLOSE")
            this.#report(fault);
          resolve();
        };
        const all = [input, ...stages.slice(isAtOnce ? 1 : 0).map(asStream)];
        if (all.length > 1) pipeline(all, done);
        else finished(input, { readable: false }, done);
      });
    const stages = isAtOnce ? undefined : Promise.all(built);
    const joined = stages ? stages.then(join) : join(built);
    const sink = streamSink(input, { maxBuffered: "64MiB", onError: this.#report });
    this.#open = {
      sink,
      input,
      finished: joined.catch((fault) => {
        this.#report(fault);
        input.destroy();
      }),
    };
    process.on("beforeExit", this.end).off("exit", this.#atExit).on("exit", this.#atExit);
    return Promise.resolve(stages).then(
      () => {},
      () => {},
    );
  }
}
