import { EventEmitter } from "node:events";
import { multistream } from "./multistream.js";
import { noticeUnused } from "./options.js";
import { symbols } from "./statics.js";
import { TargetStream } from "./target-stream.js";
import { callerFiles, loadTarget } from "./targets.js";
import type {
  Destination,
  Loose,
  TransportMultiOptions,
  TransportPipelineOptions,
  TransportSingleOptions,
} from "./types.js";

type Options = Record<string, Loose>;

/**
 * Returns a stream to the targets named, which run in this thread. Throws, naming the target, if one
 * cannot be loaded.
 */
export function transport<Own = Options>(
  options: TransportSingleOptions<Own> | TransportMultiOptions<Own> | TransportPipelineOptions<Own>,
): Destination {
  const { target, targets, worker, levels, dedupe } = options as Loose;
  if (target && targets) throw new Error("only one of target or targets can be specified");
  noticeUnused("pino.transport", worker ? ["worker"] : []);
  return new Transport(targets ?? [options], { levels, dedupe });
}

class Transport extends EventEmitter implements Destination {
  ready = false;
  readonly #targets: TargetStream[];
  readonly #out: Loose;

  constructor(routes: readonly Loose[], options: object) {
    super();
    const callers = callerFiles();
    const onError = (fault: Error): boolean =>
      this.listenerCount("error") > 0 && this.emit("error", fault);
    this.#targets = routes.map((route) => {
      const stages: TransportSingleOptions[] = route.pipeline ?? [route];
      const builds = stages.map((stage) => loadTarget(stage, callers, stages.length > 1));
      return new TargetStream(stages.map((stage) => stage.target).join(" | "), builds, onError);
    });
    // As in pino, a lone target takes whatever the logger lets through.
    const branches = this.#targets.map((stream, at) => ({ stream, level: routes[at].level }));
    this.#out = routes.length === 1 ? this.#targets[0] : multistream(branches, options);
    Object.assign(this, { [symbols.needsMetadataGsym]: routes.length > 1 });
    void Promise.all(this.#targets.map((each) => each.ready)).then(() => {
      this.ready = true;
      setImmediate(() => this.emit("ready"));
    });
  }

  write(line: string): boolean {
    this.#out.lastLevel = (this as Loose).lastLevel ?? levelIn(line);
    this.#out.write(line);
    return true;
  }

  flush(done: (error?: Error) => unknown = () => {}): void {
    this.#out.flush(done);
  }

  flushSync(): void {
    this.#out.flushSync();
  }

  end(): void {
    void Promise.all(this.#targets.map((each) => each.end())).then(() =>
      ["finish", "close"].map((event) => this.emit(event)),
    );
  }

  destroy(): void {
    this.end();
  }

  /** A file target follows its path by itself. */
  reopen(): void {}

  /** There is no worker to keep the process alive. */
  ref(): void {}

  unref(): void {}
}

/** For a line that is written with no logger. */
function levelIn(line: string): number {
  return Number(/"level":(\d+)/.exec(line.slice(0, 100))?.[1] ?? 30);
}
