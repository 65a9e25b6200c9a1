import type { Core } from "../contracts.js";
import { Level, type LevelName, parseLevel } from "../levels/level.js";
import { checkOptions, demand } from "../options.js";
import { messageOf } from "../thrown.js";
import type { FieldValue } from "../values/helper.js";
import { isNestCall, readArguments } from "./arguments.js";
import type { Boundary } from "./call-site.js";
import { DETACHED } from "./detached.js";
import { Emitter, type EmitterSource } from "./emitter.js";
import { Follower } from "./follower.js";
import { DEFAULT_SETTINGS, type LoggerOptions, OPTION_NAMES } from "./settings.js";
import { settle } from "./settle.js";
import { createSugar, type Sugar } from "./sugar.js";

/** Fields in which each key of `Schema` has its declared type. Other keys are free. */
export type SchemaFields<Schema> = {
  readonly [Key in keyof Schema]?: Schema[Key] | FieldValue<Schema[Key]>;
  // biome-ignore lint/suspicious/noExplicitAny: only `any` lets a value of an interface type pass.
} & { readonly [key: string]: any };

/**
 * A logger for loose calls. For each level: `info(...args)` joins its arguments with spaces,
 * `infof(format, ...args)` fills in a format, and `infow(message, key, value, …)` takes pairs.
 */
export type SugaredLogger = Sugar<Logger>;

/**
 * Lets `unknown` pass, as a `catch` gives it, and no other type. It does so only in a call. Where a
 * method's type is named, as in `Parameters` or a stand-in, `Named` is `true` and this adds nothing.
 */
type Caught<T, Named> = Named extends true ? Error : unknown extends T ? T : never;
// biome-ignore lint/suspicious/noExplicitAny: only `any` takes both branches of `Caught`.
type InCall = any;

type LogArguments<Schema, M, F, Named> = [
  message: string | Error | Caught<M, Named>,
  fields?: SchemaFields<Schema> | Error | Caught<F, Named>,
];

/** An entry that some core wants, waiting for its fields. */
export interface CheckedEntry<Schema = object> {
  write(fields?: SchemaFields<Schema> | Error): void;
}

const FLUSH_DEADLINE_MS = 10_000;
// Closing may wait for a large log file to be compressed.
const CLOSE_DEADLINE_MS = 60_000;

/** @internal */
export const SOURCE: unique symbol = Symbol.for("teelog.loggerSource");

/** Hands entries to a core. A log call never throws, `panic` and `fatal` aside. */
export class Logger<Schema = object> {
  readonly #source: EmitterSource;

  /** Throws at a bad option. */
  constructor(core: Core, options: LoggerOptions = {}) {
    // Children come through here too, with their state ready made.
    if (core instanceof Emitter || core instanceof Follower) this.#source = core;
    else {
      checkOptions("Logger", options, OPTION_NAMES);
      this.#source = new Emitter(core, "", DEFAULT_SETTINGS).withOptions(options);
    }
  }

  /** @internal */
  static from<Schema>(source: EmitterSource): Logger<Schema> {
    return new Logger(source as unknown as Core);
  }

  /** @internal */
  get [SOURCE](): EmitterSource {
    return this.#source;
  }

  /** The core that takes this logger's entries, with its context. */
  get core(): Core {
    return this.#source.current().core;
  }

  /** The dotted name; empty when the logger has none. */
  get name(): string {
    return this.#source.current().name;
  }

  /** Logs the finest detail. */
  trace<M = never, F = never, Named extends true = InCall>(
    ...args: LogArguments<Schema, M, F, Named>
  ): void {
    Logger.#ifEnabled(this, Level.Trace)?.emit(Level.Trace, methods.trace, ...args);
  }

  /** Logs detail that is usually off in production. */
  debug<M = never, F = never, Named extends true = InCall>(
    ...args: LogArguments<Schema, M, F, Named>
  ): void {
    Logger.#ifEnabled(this, Level.Debug)?.emit(Level.Debug, methods.debug, ...args);
  }

  /** Logs an ordinary event. */
  info<M = never, F = never, Named extends true = InCall>(
    ...args: LogArguments<Schema, M, F, Named>
  ): void {
    Logger.#ifEnabled(this, Level.Info)?.emit(Level.Info, methods.info, ...args);
  }

  /** Logs something unusual that needs no action yet. */
  warn<M = never, F = never, Named extends true = InCall>(
    ...args: LogArguments<Schema, M, F, Named>
  ): void {
    Logger.#ifEnabled(this, Level.Warn)?.emit(Level.Warn, methods.warn, ...args);
  }

  /** Logs a failure. */
  error<M = never, F = never, Named extends true = InCall>(
    ...args: LogArguments<Schema, M, F, Named>
  ): void {
    Logger.#ifEnabled(this, Level.Error)?.emit(Level.Error, methods.error, ...args);
  }

  /** Logs what should never happen, then panics in development only. */
  dpanic<M = never, F = never, Named extends true = InCall>(
    ...args: LogArguments<Schema, M, F, Named>
  ): void {
    Logger.#logAndAct(this, Level.DPanic, methods.dpanic, args);
  }

  /** Logs, then throws, or does what `onPanic` says, even when the level is off. */
  panic<M = never, F = never, Named extends true = InCall>(
    ...args: LogArguments<Schema, M, F, Named>
  ): void {
    Logger.#logAndAct(this, Level.Panic, methods.panic, args);
  }

  /**
   * Logs, flushes and exits with 1, or does what `onFatal` says, even when the level is off.
   * Remote cores get 2 s to flush, so await the call to stop the code after it.
   */
  fatal<M = never, F = never, Named extends true = InCall>(
    ...args: LogArguments<Schema, M, F, Named>
  ): Promise<void> {
    return Promise.resolve(Logger.#logAndAct(this, Level.Fatal, methods.fatal, args)).then(
      () => {},
    );
  }

  /** Logs at any level, and never panics or exits. */
  log<M = never, F = never, Named extends true = InCall>(
    level: LevelName | Level,
    ...args: LogArguments<Schema, M, F, Named>
  ): void {
    if (typeof level !== "number" && isNestCall(level, args)) {
      Logger.#ifEnabled(this, Level.Info)?.emit(Level.Info, methods.log, level, ...args);
      return;
    }
    const number = Logger.#readLevel(this, level);
    Logger.#ifEnabled(this, number)?.emit(number, methods.log, ...args);
  }

  /** @internal What Nest calls for its finest level, and skips in silence if a logger lacks it. */
  verbose(message: unknown, ...rest: unknown[]): void {
    Logger.#ifEnabled(this, Level.Trace)?.emit(Level.Trace, methods.verbose, message, ...rest);
  }

  /** Whether entries of this level can be taken. */
  enabled(level: LevelName | Level): boolean {
    return this.#source.current().enabled(Logger.#readLevel(this, level));
  }

  /** Returns a writer only if a core takes the entry, so that costly fields are made only then. */
  check(level: LevelName | Level, message: string): CheckedEntry<Schema> | undefined {
    const emitter = this.#source.current();
    const write = emitter.offer(Logger.#readLevel(this, level), methods.check, messageOf(message));
    return write && { write };
  }

  /** Returns a child that adds `fields`, as they are now, to each entry. */
  with(fields: SchemaFields<Schema>): Logger<Schema> {
    return Logger.from(this.#source.with(fields));
  }

  /** Like `with`, but reads and encodes the fields at the first entry, if there is one. */
  withLazy(fields: SchemaFields<Schema>): Logger<Schema> {
    return this.#derive((emitter) => emitter.withLazy(fields));
  }

  /** Returns a child whose name is this one's, a dot and `name`. */
  named(name: string): Logger<Schema> {
    return this.#derive((emitter) => emitter.named(messageOf(name ?? "")));
  }

  /** Returns a child that nests all later fields under `key`. */
  namespace(key: string): Logger {
    return this.#derive((emitter) => emitter.namespace(messageOf(key)));
  }

  /** Returns a child with other options. `wrapCore` replaces its core. Throws at a bad option. */
  withOptions(options: LoggerOptions & { wrapCore?(core: Core): Core }): Logger<Schema> {
    checkOptions("withOptions", options, [...OPTION_NAMES, "wrapCore"]);
    return this.#derive((emitter) => emitter.withOptions(options, options.wrapCore));
  }

  /** Returns a logger for loose arguments, format strings and key-value pairs. */
  sugar(): SugaredLogger {
    return createSugar<Logger>(this.#source, Logger.from);
  }

  /** Writes what is buffered; local sinks are done on return. Resolves within 10 s, come what may. */
  async flush(): Promise<void> {
    const { core, settings } = this.#source.current();
    await settle(core, "flush", FLUSH_DEADLINE_MS, settings.onError);
  }

  /** Flushes and closes the core, which children share. Resolves within 60 s, come what may. */
  async close(): Promise<void> {
    const { core, settings } = this.#source.current();
    await settle(core, "close", CLOSE_DEADLINE_MS, settings.onError);
  }

  /** Closes the logger at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** Static, because a method that was passed as a callback has no logger, and must not throw. */
  static #emitterOf<Schema>(logger: Logger<Schema>): Emitter {
    try {
      return logger.#source.current();
    } catch {
      return DETACHED;
    }
  }

  static #ifEnabled<Schema>(logger: Logger<Schema>, level: Level): Emitter | undefined {
    const emitter = Logger.#emitterOf(logger);
    return emitter.enabled(level) ? emitter : undefined;
  }

  static #logAndAct<Schema>(
    logger: Logger<Schema>,
    level: Level,
    boundary: Boundary,
    args: unknown[],
  ): unknown {
    const [message, fields] = readArguments(...args);
    return Logger.#emitterOf(logger).offer(level, boundary, message, fields)?.(fields);
  }

  /** A bad level is bad data: it is reported, and the entry is written as an error. */
  static #readLevel<Schema>(logger: Logger<Schema>, level: LevelName | Level): Level {
    try {
      const number = parseLevel(level);
      demand(number !== Infinity, "An entry's level", "one from trace to fatal");
      return number;
    } catch (fault) {
      Logger.#emitterOf(logger).report(fault);
      return Level.Error;
    }
  }

  #derive<Child>(step: (emitter: Emitter) => Emitter): Logger<Child> {
    return Logger.from(this.#source.derive(step));
  }
}

/** Where a stack is cut. Reading `Logger.prototype` in each call would cost a dictionary lookup. */
const methods: Logger = Logger.prototype;
