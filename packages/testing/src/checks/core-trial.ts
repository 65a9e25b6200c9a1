import { type Core, type Entry, type ErrorHandler, type Fields, Level } from "@teelog/core";
import { observer } from "../observer.js";
import { sameValue } from "../same-value.js";
import { expectThat, show } from "./rules.js";
import { entryOf } from "./samples.js";

/** An entry as it reached a core's destination. */
export interface Arrival {
  readonly message: string;
  readonly fields: Fields;
}

export type Reader = () => readonly Arrival[] | Promise<readonly Arrival[]>;

/** The core that a wrapper under test is given: it takes entries from info, and notes all calls. */
export class Probe {
  readonly calls = { flush: 0, close: 0 };
  /** What `flush` and `close` return. */
  pending: Promise<void> | undefined;
  handler: ErrorHandler | undefined;
  /** Makes `check` decline, as a sampler does. */
  declines = false;
  readonly core: Core;
  readonly read: Reader;

  constructor() {
    const { core, logs } = observer("info");
    this.core = this.#watch(core);
    this.read = logs.all;
  }

  #watch(core: Core): Core {
    const count = (action: "flush" | "close"): Promise<void> | undefined => {
      this.calls[action]++;
      return this.pending;
    };
    return {
      enabled: (level, name) => core.enabled(level, name),
      with: (fields) => this.#watch(core.with(fields)),
      check: (entry) => (this.declines ? undefined : core.check(entry)),
      flush: () => count("flush"),
      close: () => count("close"),
      reportTo: (handler) => {
        this.handler = handler;
      },
    };
  }
}

/** A core under test. */
export class CoreTrial {
  constructor(
    readonly core: Core,
    readonly read: Reader | undefined,
    /** Present when the core wraps it. */
    readonly probe: Probe | undefined,
  ) {}

  /** Returns an entry of the lowest level, from info, that the core has enabled. */
  entry(message: string): Entry {
    let level: Level = Level.Info;
    while (level < Level.Fatal && !this.core.enabled(level, "")) level++;
    return entryOf(message, level);
  }

  /** Logs as a logger does. */
  log(core: Core, message: string, fields: Fields = {}): void {
    const entry = this.entry(message);
    core.check(entry)?.write(entry, fields);
  }

  /** Flushes, and returns what has arrived, if that can be seen. */
  async arrivals(): Promise<readonly Arrival[] | undefined> {
    await this.core.flush();
    return this.read?.();
  }

  async expectMessages(messages: string[]): Promise<void> {
    const found = (await this.arrivals())?.map(({ message }) => message) ?? messages;
    expectThat(sameValue(found, messages), `found ${show(found)}, expected ${show(messages)}`);
  }

  /** Expects these fields, among any others, of the entry with this message. Undefined is absent. */
  async expectFields(message: string, wanted: Fields): Promise<void> {
    const arrivals = await this.arrivals();
    if (!arrivals) return;
    const arrival = arrivals.find((found) => found.message === message);
    expectThat(arrival, `the entry "${message}" did not arrive`);
    for (const key of Reflect.ownKeys(wanted)) {
      const [found, value] = [arrival.fields[key], wanted[key]];
      const reason = `${String(key)} of "${message}" is ${show(found)}, expected ${show(value)}`;
      expectThat(sameValue(found, value), reason);
    }
  }
}
