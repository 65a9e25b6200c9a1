import { ByteBuffer } from "../byte-buffer.js";
import { createReporter, type Reporter, reportRejection } from "../call/faults.js";
import { currentCall } from "../call/state.js";
import type {
  Borrower,
  Core,
  Encoder,
  Entry,
  EntryWriter,
  ErrorHandler,
  Fields,
  Layers,
  Sink,
} from "../contracts.js";
import type { Level } from "../levels/level.js";
import { type LevelGate, type LevelOption, levelGate } from "../levels/level-gate.js";
import { checkOptions, demand } from "../options.js";

/** Options of `createCore`. */
export interface CoreOptions {
  readonly encoder: Encoder;
  readonly sink: Sink;
  /** Info by default. */
  readonly level?: LevelOption;
}

/** Returns a core that encodes each entry and writes it to a sink. */
export function createCore(options: CoreOptions): Core {
  checkOptions("createCore", options, ["encoder", "sink", "level"]);
  const { encoder, sink, level } = options;
  demand(typeof encoder?.encode === "function", "encoder", "an Encoder, such as jsonEncoder()");
  demand(typeof sink?.write === "function", "sink", "a Sink, such as stderrSink()");
  const reporter = createReporter();
  const copying: Borrower = {
    writeBorrowed: (line, entry) =>
      reportRejection(sink.write(line.toBytes(), entry), reporter.report),
  };
  return new EncodingCore(encoder, { sink, copying, reporter }, levelGate(level));
}

/** What a core shares with those derived from it. */
interface Output {
  readonly sink: Sink;
  /** Stands in for a sink that does not borrow lines. */
  readonly copying: Borrower;
  readonly reporter: Reporter;
}

/** The buffer of the latest line. A getter that logs while that line is half made gets a new one. */
const lines = { buffer: /* @__PURE__ */ new ByteBuffer(), isBusy: false };

class EncodingCore implements Core, EntryWriter {
  readonly #encoder: Encoder;
  readonly #output: Output;
  readonly #gate: LevelGate;

  constructor(encoder: Encoder, output: Output, gate: LevelGate) {
    this.#encoder = encoder;
    this.#output = output;
    this.#gate = gate;
  }

  /** A gate remembers one name's threshold, so a named logger is faster with a gate of its own. */
  static forNewName(core: Core): Core {
    return #gate in core ? new EncodingCore(core.#encoder, core.#output, core.#gate.fork()) : core;
  }

  enabled(level: Level, name: string): boolean {
    return this.#gate.enabled(level, name);
  }

  with(fields: Fields): Core {
    return new EncodingCore(this.#encoder.with(fields), this.#output, this.#gate);
  }

  check(entry: Entry): EntryWriter | undefined {
    return this.#gate.enabled(entry.level, entry.name) ? this : undefined;
  }

  write(entry: Entry, fields: Fields): void {
    const encoder = this.#encoder;
    const { sink } = this.#output;
    const call = currentCall();
    call.leaf = this.#gate;
    try {
      if (encoder.lend === undefined || sink.writeBorrowed === undefined) this.#copy(entry, fields);
      else encoder.lend(entry, fields, sink as Borrower);
    } finally {
      call.leaf = undefined;
    }
  }

  writeLayers(entry: Entry, layers: Layers): void {
    const encoder = this.#encoder;
    if (encoder.lendLayers === undefined) {
      this.write(entry, layers.merged());
      return;
    }
    const call = currentCall();
    call.leaf = this.#gate;
    try {
      encoder.lendLayers(entry, layers, this.#borrower());
    } finally {
      call.leaf = undefined;
    }
  }

  #borrower(): Borrower {
    const { sink, copying } = this.#output;
    return sink.writeBorrowed === undefined ? copying : (sink as Borrower);
  }

  #copy(entry: Entry, fields: Fields): void {
    if (lines.isBusy === true) lines.buffer = new ByteBuffer();
    const line = lines.buffer;
    lines.isBusy = true;
    try {
      line.length = 0;
      this.#encoder.encode(entry, fields, line);
      this.#borrower().writeBorrowed(line, entry);
    } finally {
      lines.isBusy = false;
    }
  }

  flush(): void | Promise<void> {
    return this.#output.sink.flush?.();
  }

  close(): void | Promise<void> {
    const { sink } = this.#output;
    return sink.close ? sink.close() : sink.flush?.();
  }

  reportTo(handler: ErrorHandler): void {
    this.#output.reporter.reportTo(handler);
    this.#output.sink.reportTo?.(handler);
  }
}

/** Returns an equal core for a logger that has just been given another name. */
export function coreForNewName(core: Core): Core {
  return EncodingCore.forNewName(core);
}
