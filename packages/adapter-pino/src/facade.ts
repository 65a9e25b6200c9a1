import {
  callModes,
  checkOptions,
  createReporter,
  type Fields,
  Level,
  type Logger,
  Scope,
  toPlain,
} from "@teelog/core";
import { readArguments, toFields } from "./arguments.js";
import { LEVEL_MAPPING, LEVELS, readLevel, SILENT } from "./levels.js";
import { LoweredCore } from "./lowered-core.js";
import { addSerializers, DEFAULT_SERIALIZERS, serialize } from "./serializers.js";
import type { PinoFacade, PinoFacadeOptions, Serializers } from "./types.js";

const OPTION_NAMES = ["level", "serializers", "msgPrefix"];
/** Options of pino's `child` that would change what is written, with what to do in their place. */
const UNSUPPORTED = Object.entries({
  redact: "wrap the logger's core in redact()",
  formatters: "configure the encoder, or wrap the core in transform()",
  customLevels: "use trace, debug, info, warn, error or fatal",
});

/** Returns `log` with the interface of pino, for Fastify and other code written against it. */
export function pinoFacade(log: Logger, options: PinoFacadeOptions = {}): PinoFacade {
  if (typeof log?.withOptions !== "function") {
    throw new TypeError("pinoFacade: the first argument must be a Logger");
  }
  checkOptions("pinoFacade", options, OPTION_NAMES);
  // Two frames lie between the user's line and the logger: a level's method, and `#write`.
  return new Facade(log.withOptions({ callerSkip: 2 }), options);
}

/** A threshold that was set on a facade, or else the way to its parent's. */
interface Threshold {
  level: Level | undefined;
  readonly parent: Threshold | undefined;
}

class Facade implements PinoFacade {
  readonly #threshold: Threshold;
  readonly #serializers: Serializers;
  readonly #prefix: string | undefined;
  #log: Logger;
  /** `#log` for entries below its core's threshold, made when there is one. */
  #lowered: Logger | undefined;
  #bindings: Scope;

  constructor(log: Logger, { level, serializers, msgPrefix }: PinoFacadeOptions, parent?: Facade) {
    this.#log = log;
    // As in pino, an empty level is no level.
    const own = level || level === Level.Info ? readLevel(level) : undefined;
    this.#threshold = { level: own, parent: parent ? parent.#threshold : undefined };
    this.#serializers = addSerializers(parent?.serializers ?? DEFAULT_SERIALIZERS, serializers);
    this.#prefix = msgPrefix ? (parent?.msgPrefix ?? "") + msgPrefix : parent?.msgPrefix;
    this.#bindings = parent ? parent.#bindings : Scope.of();
  }

  trace(...args: unknown[]): void {
    Facade.#write(this, Level.Trace, args);
  }

  debug(...args: unknown[]): void {
    Facade.#write(this, Level.Debug, args);
  }

  info(...args: unknown[]): void {
    Facade.#write(this, Level.Info, args);
  }

  warn(...args: unknown[]): void {
    Facade.#write(this, Level.Warn, args);
  }

  error(...args: unknown[]): void {
    Facade.#write(this, Level.Error, args);
  }

  fatal(...args: unknown[]): void {
    Facade.#write(this, Level.Fatal, args);
  }

  silent(): void {}

  get level(): string {
    return this.#lowestEnabled().name;
  }

  set level(level: string) {
    this.#threshold.level = readLevel(level);
  }

  get levelVal(): number {
    return this.#lowestEnabled().value;
  }

  get levels(): PinoFacade["levels"] {
    return LEVEL_MAPPING;
  }

  get serializers(): Serializers {
    return this.#serializers;
  }

  get msgPrefix(): string | undefined {
    return this.#prefix;
  }

  isLevelEnabled(name: string): boolean {
    const known = LEVELS.find((level) => level.name === name);
    return !!known && !!this.#loggerFor(known.level)?.enabled(known.level);
  }

  child(bindings: object, options?: PinoFacadeOptions): PinoFacade {
    // Frameworks pass options of their own, so only those that would be missed are refused.
    for (const [name, advice] of options ? UNSUPPORTED : []) {
      if ((options as Fields)[name]) throw new TypeError(`child: no option "${name}"; ${advice}`);
    }
    const child = new Facade(this.#log, options ?? {}, this);
    child.setBindings(bindings);
    return child;
  }

  bindings(): Record<string, unknown> {
    return toPlain(this.#bindings.fields) as Record<string, unknown>;
  }

  setBindings(bindings: object): void {
    const { isDiscreet } = callModes;
    callModes.isDiscreet = true;
    try {
      const fields = serialize(toFields(bindings), this.#serializers);
      this.#bindings = this.#bindings.with(fields);
      this.#log = this.#log.with(this.#bindings.latest);
    } finally {
      callModes.isDiscreet = isDiscreet;
    }
    this.#lowered = undefined;
  }

  flush(done?: () => void): void {
    void this.#log.flush().then(() => done?.());
  }

  /** Static, because a method that was passed as a callback has no facade, and must not throw. */
  static #write(facade: Facade, level: Level, args: unknown[]): void {
    const { isDiscreet, skipsRecorder } = callModes;
    try {
      callModes.isDiscreet = true;
      callModes.skipsRecorder = facade.#chosenThreshold() !== undefined;
      const log = facade.#loggerFor(level);
      if (!log) return;
      const [message, fields] = readArguments(args);
      const text = message === undefined ? "" : (facade.#prefix ?? "") + message;
      log.log(level, text, serialize(fields, facade.#serializers));
      if (level === Level.Fatal) void log.flush();
    } catch (cause) {
      const advice = "pass (x) => log.info(x) as a callback, not log.info";
      const reason = facade instanceof Facade ? "its arguments cannot be read" : advice;
      createReporter().report(new Error(`an entry was lost: ${reason}`, { cause }));
    } finally {
      callModes.isDiscreet = isDiscreet;
      callModes.skipsRecorder = skipsRecorder;
    }
  }

  /** The logger that takes entries of this level, if they are wanted. */
  #loggerFor(level: Level): Logger | undefined {
    const threshold = this.#chosenThreshold();
    if (threshold !== undefined && level < threshold) return undefined;
    if (this.#log.enabled(level)) return this.#log;
    if (threshold === undefined) return undefined;
    this.#lowered ??= this.#log.withOptions({ wrapCore: (core) => new LoweredCore(core) });
    return this.#lowered;
  }

  #chosenThreshold(): Level | undefined {
    let link = this.#threshold;
    while (link.level === undefined && link.parent) link = link.parent;
    return link.level;
  }

  #lowestEnabled(): { name: string; value: number } {
    return LEVELS.find(({ level }) => this.#loggerFor(level)) ?? SILENT;
  }
}
