import { createReporter, isPromise, type Reporter, reportRejection } from "../call/faults.js";
import { writeAs } from "../call/write-as.js";
import type { Core, Entry, EntryWriter, ErrorHandler, Fields, Layers } from "../contracts.js";
import type { Level } from "../levels/level.js";
import { demandCore } from "./core-wrapper.js";

/** Returns a core that offers each entry to all of `cores`. One failing does not stop the rest. */
export function tee(...cores: Core[]): Core {
  cores.forEach(demandCore);
  return new Tee(cores, createReporter());
}

class Tee implements Core {
  readonly #cores: readonly Core[];
  readonly #reporter: Reporter;

  constructor(cores: readonly Core[], reporter: Reporter) {
    this.#cores = cores;
    this.#reporter = reporter;
  }

  enabled(level: Level, name: string): boolean {
    for (const core of this.#cores) {
      try {
        if (core.enabled(level, name)) return true;
      } catch (fault) {
        this.#reporter.report(fault);
      }
    }
    return false;
  }

  with(fields: Fields): Core {
    const cores = this.#cores.map((core) => this.#attempt(() => core.with(fields)) ?? core);
    return new Tee(cores, this.#reporter);
  }

  check(entry: Entry): EntryWriter | undefined {
    const takers: [Core, EntryWriter][] = [];
    for (const core of this.#cores) {
      const writer = this.#attempt(() => core.check(entry));
      if (writer) takers.push([core, writer]);
    }
    return takers.length > 0 ? new TeeWriter(takers, this.#reporter) : undefined;
  }

  flush(): void | Promise<void> {
    return this.#each("flush");
  }

  close(): void | Promise<void> {
    return this.#each("close");
  }

  reportTo(handler: ErrorHandler): void {
    this.#reporter.reportTo(handler);
    for (const core of this.#cores) core.reportTo?.(handler);
  }

  guardWith(guard: (core: Core) => Core): void {
    for (const core of this.#cores) core.guardWith?.(guard);
  }

  /** Starts every core before it waits for any, so that a slow one cannot hold back a local one. */
  #each(action: "flush" | "close"): void | Promise<void> {
    const results = this.#cores.map((core): unknown => this.#attempt(() => core[action]()));
    const pending = results.filter(isPromise);
    if (pending.length === 0) return;
    const settled = pending.map((work) => work.then(undefined, this.#reporter.report));
    return Promise.all(settled).then(() => {});
  }

  #attempt<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (fault) {
      this.#reporter.report(fault);
      return undefined;
    }
  }
}

class TeeWriter implements EntryWriter {
  readonly #takers: readonly [Core, EntryWriter][];
  readonly #reporter: Reporter;

  constructor(takers: readonly [Core, EntryWriter][], reporter: Reporter) {
    this.#takers = takers;
    this.#reporter = reporter;
  }

  write(entry: Entry, fields: Fields): void {
    this.#each(entry, (writer) => writer.write(entry, fields));
  }

  writeLayers(entry: Entry, layers: Layers): void {
    // Once one core needs a copy, all get it, so that each value is still read only once.
    if (this.#takers.some(([, writer]) => !writer.writeLayers)) this.write(entry, layers.merged());
    else this.#each(entry, (writer) => writer.writeLayers?.(entry, layers));
  }

  #each(entry: Entry, write: (writer: EntryWriter) => unknown): void {
    const { report } = this.#reporter;
    for (const [core, writer] of this.#takers) {
      try {
        reportRejection(
          writeAs(core, entry, () => write(writer)),
          report,
        );
      } catch (fault) {
        report(fault);
      }
    }
  }
}
