import {
  type Core,
  CoreWrapper,
  callModes,
  checkOptions,
  createReporter,
  type Entry,
  type EntryWriter,
  type ErrorHandler,
  type Fields,
  type Level,
  type LevelEnabler,
  type LevelOption,
  levelEnabler,
  type Reporter,
  Scope,
} from "@teelog/core";
import { demand, demandCount } from "./options.js";
import { mostVerboseLevel, record, release } from "./recordings.js";
import { Requests } from "./requests.js";
import { Rings } from "./rings.js";

/** Options of `flightRecorder`. */
export interface FlightRecorderOptions {
  /** The level from which entries are kept; debug by default. */
  readonly level?: LevelOption;
  /** The level from which an entry releases them; error by default. */
  readonly trigger?: LevelOption;
  /** How many entries are kept for each request; 100 by default. */
  readonly size?: number;
  /** The field that tells requests apart; `requestId` by default. Without it, the scope does. */
  readonly key?: string;
  /** Tells the entry that ends a request, whose ring is then freed; by default `httpLogger`'s. */
  readonly until?: (entry: Entry) => boolean;
}

/** Not "request aborted": its handler runs on, and may yet fail. */
const endsRequest = ({ message }: Entry): boolean => message === "request completed";

/**
 * Returns a core that keeps the entries which are too verbose for `core`, and writes them ahead of
 * an error of the same request. Throws at a bad option.
 */
export function flightRecorder(core: Core, options: FlightRecorderOptions = {}): Core {
  checkOptions("flightRecorder", options, ["level", "trigger", "size", "key", "until"]);
  const { level = "debug", trigger = "error", size = 100, key = "requestId" } = options;
  const { until = endsRequest } = options;
  demandCount(size, "flightRecorder: size", 1);
  demand(typeof key === "string" && key, "flightRecorder: key", "the name of a field");
  demand(typeof until === "function", "flightRecorder: until", "a function");
  const rings = new Rings(size);
  const recorder: Recorder = {
    root: core,
    keeps: levelEnabler(level),
    triggers: levelEnabler(trigger),
    until,
    rings,
    requests: new Requests(key, (request) => rings.take(request)),
    reporter: createReporter(),
  };
  return new RecordingCore(core, recorder, undefined, Scope.of());
}

/** What a core shares with those derived from it. */
interface Recorder {
  /** The core beneath, with no child's fields. */
  readonly root: Core;
  readonly keeps: LevelEnabler;
  readonly triggers: LevelEnabler;
  readonly until: (entry: Entry) => boolean;
  readonly rings: Rings;
  readonly requests: Requests;
  readonly reporter: Reporter;
}

class RecordingCore extends CoreWrapper {
  readonly #recorder: Recorder;
  /** The key field's value among the fields of `with`. */
  readonly #id: string | undefined;
  readonly #scope: Scope;

  constructor(inner: Core, recorder: Recorder, id: string | undefined, scope: Scope) {
    super(inner);
    this.#recorder = recorder;
    this.#id = id;
    this.#scope = scope;
  }

  override enabled(level: Level, name: string): boolean {
    return this.inner.enabled(level, name) || this.#keeps(level, name);
  }

  with(fields: Fields): Core {
    const id = this.#recorder.requests.idIn(fields) ?? this.#id;
    return new RecordingCore(this.inner.with(fields), this.#recorder, id, this.#scope.with(fields));
  }

  override check(entry: Entry): EntryWriter | undefined {
    const { root, rings, triggers, reporter } = this.#recorder;
    const { level, name } = entry;
    if (!this.inner.enabled(level, name)) {
      if (!this.#keeps(level, name)) return undefined;
      return { write: (entry, fields) => this.#keep(entry, fields) };
    }
    // Asked before any release, which could use up what a limiter beneath allows.
    const writer = this.inner.check(entry);
    rings.expire(entry.time);
    if (!writer) return undefined;
    const isTrigger = triggers(level, name);
    if (!isTrigger && (rings.isEmpty || !this.#isLast(entry))) return writer;
    return {
      write: (entry, fields) => {
        const recordings = rings.take(this.#request(fields));
        if (isTrigger) release(recordings, root, entry.time, reporter);
        return writer.write(entry, fields);
      },
    };
  }

  override close(): void | Promise<void> {
    this.#recorder.rings.clear();
    return super.close();
  }

  override reportTo(handler: ErrorHandler): void {
    this.#recorder.reporter.reportTo(handler);
    super.reportTo(handler);
  }

  #keeps(level: Level, name: string): boolean {
    const { keeps, triggers } = this.#recorder;
    if (callModes.skipsRecorder || !keeps(level, name) || triggers(level, name)) return false;
    // What a silenced logger kept could never be written.
    return mostVerboseLevel(this.inner, level, name) !== undefined;
  }

  #keep(entry: Entry, fields: Fields): void {
    const { rings } = this.#recorder;
    if (this.#isLast(entry)) {
      rings.take(this.#request(fields));
      return;
    }
    const recording = record(entry, fields, this.#scope);
    rings.add(this.#request(recording.fields), recording);
  }

  #isLast(entry: Entry): boolean {
    try {
      return this.#recorder.until(entry);
    } catch (fault) {
      this.#recorder.reporter.report(fault);
      return false;
    }
  }

  /** Entries of no request share the ring of `undefined`. */
  #request(fields: Fields): unknown {
    const { requests } = this.#recorder;
    return requests.idIn(fields) ?? this.#id ?? requests.running();
  }
}
