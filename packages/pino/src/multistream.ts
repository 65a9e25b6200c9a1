import { STANDARD, symbols } from "./statics.js";
import type {
  DestinationStream,
  Level,
  Loose,
  MultiStreamOptions,
  MultiStreamRes,
  StreamEntry,
} from "./types.js";

interface Branch {
  readonly stream: Loose;
  readonly level: number;
  readonly levelVal: undefined;
  readonly id: number;
}

const METADATA = ["lastLevel", "lastTime", "lastMsg", "lastObj", "lastLogger"] as const;

/** Returns a stream that writes each line to those of `streams` whose level it has; info by default. */
export function multistream<Name = Level>(
  streams: (DestinationStream | StreamEntry<Name>)[] | DestinationStream | StreamEntry<Name> = [],
  options: MultiStreamOptions = {},
): MultiStreamRes<Name> {
  const many = new MultiStream(options);
  for (const stream of [streams].flat()) many.add(stream);
  return many as Loose;
}

class MultiStream {
  /** By level, the most verbose first. */
  streams: Branch[] = [];
  readonly streamLevels: Record<string, number>;
  minLevel = 0;
  lastId = 0;
  /** A source whose lines name their levels sets the name. */
  lastLevel: number | string = 0;
  readonly #options: MultiStreamOptions;

  constructor(options: MultiStreamOptions) {
    this.#options = options;
    this.streamLevels = { ...STANDARD, silent: Infinity, ...options.levels };
    Object.assign(this, { [symbols.needsMetadataGsym]: true });
  }

  /** A stream that throws does not keep the line from the others. */
  write(line: string): void {
    const value = this.streamLevels[this.lastLevel] ?? Number(this.lastLevel);
    const passed = this.streams.filter(({ level }) => level <= value);
    const highest = passed.at(-1)?.level;
    const faults: unknown[] = [];
    for (const { stream } of this.#options.dedupe
      ? passed.filter(({ level }) => level === highest)
      : passed) {
      if (stream[symbols.needsMetadataGsym])
        for (const key of METADATA) stream[key] = (this as Loose)[key];
      try {
        stream.write(line);
      } catch (fault) {
        faults.push(fault);
      }
    }
    if (faults.length > 0) throw faults[0];
  }

  add(given: Loose): this {
    if (!given) return this;
    const stream = typeof given.write === "function" ? given : given.stream;
    if (!stream)
      throw new Error(
        "stream object needs to implement either StreamEntry or DestinationStream interface",
      );
    const named = typeof given.level === "string" ? this.streamLevels[given.level] : given.level;
    const level: number = given.levelVal ?? named ?? STANDARD.info;
    return this.#use([{ stream, level, levelVal: undefined, id: ++this.lastId }, ...this.streams]);
  }

  remove(id: number): this {
    return this.#use(this.streams.filter((branch) => branch.id !== id));
  }

  /** Returns one for the same streams, all at one level. */
  clone(level: number | string): MultiStream {
    const copy = new MultiStream(this.#options);
    for (const { stream } of [...this.streams].reverse()) copy.add({ stream, level });
    return copy;
  }

  emit(...args: unknown[]): void {
    for (const { stream } of this.streams) stream.emit?.(...args);
  }

  flush(done?: (error?: Error) => void): void {
    const flushable = this.streams.filter(({ stream }) => typeof stream.flush === "function");
    let left = flushable.length;
    let fault: Error | undefined;
    if (left === 0) done?.();
    for (const { stream } of flushable) {
      stream.flush((error?: Error) => {
        fault ??= error;
        if (--left === 0) done?.(fault);
      });
    }
  }

  flushSync(): void {
    for (const { stream } of this.streams) stream.flushSync?.();
  }

  end(): void {
    this.flushSync();
    for (const { stream } of this.streams) stream.end?.();
  }

  #use(streams: Branch[]): this {
    this.streams = streams.sort((a, b) => a.level - b.level);
    this.minLevel = this.streams[0]?.level ?? -1;
    return this;
  }
}
