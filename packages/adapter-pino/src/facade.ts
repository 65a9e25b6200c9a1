import { callModes, checkOptions, createReporter, type Logger, toPlain } from "@teelog/core";
import { readArguments } from "./arguments.js";
import type { ChildOptions, Dialect } from "./dialect.js";
import { type LevelMapping, levelOf, readLevel, STANDARD } from "./levels.js";
import { serialize } from "./serializers.js";
import { State } from "./state.js";
import type { PinoFacade, PinoFacadeOptions, Serializers } from "./types.js";

/** Returns `log` with the interface of pino, for Fastify and other code written against it. */
export function pinoFacade(log: Logger, options: PinoFacadeOptions = {}): PinoFacade {
  if (typeof log?.withOptions !== "function") {
    throw new TypeError("pinoFacade: the first argument must be a Logger");
  }
  checkOptions("pinoFacade", options, ["level", "serializers", "msgPrefix"]);
  // Two frames lie between the user's line and the logger: a level's method, and `write`.
  return facadeOf(
    new State(log.withOptions({ callerSkip: 2 }), options, undefined),
    Object.prototype,
  );
}

/** Like `pinoFacade`, in a dialect. `log` is made with no level of its own. */
export function dialectFacade(log: Logger, options: ChildOptions, dialect: Dialect): PinoFacade {
  return facadeOf(new State(log, options, dialect), dialect.prototype);
}

// Not a private field, since programs wrap pino's loggers with `Object.create` and with proxies.
const STATE = Symbol("state");
const NO_OPTIONS: ChildOptions = {};
/** A child inherits what was set on its parent, unless that would make a chain of prototypes long. */
const MAX_INHERITANCE = 16;

function facadeOf(state: State, base: object): PinoFacade {
  const methods = Object.create(
    withPinoSymbols(base),
    Object.getOwnPropertyDescriptors(Facade.prototype),
  );
  const facade: Facade = Object.create(methods);
  facade[STATE] = state;
  addMethods(methods, state.levels);
  return facade;
}

/** Gives a logger a method for each level that is not pino's own, and none for those that it lacks. */
function addMethods(facade: Facade, { values }: LevelMapping): void {
  for (const name of Object.keys({ ...STANDARD, ...values })) {
    const value = values[name];
    if (value === STANDARD[name as "info"]) continue;
    const method = function (this: Facade, ...args: unknown[]): void {
      write(this, value as number, args);
    };
    Object.defineProperty(facade, name, {
      value: value === undefined ? undefined : method,
      writable: true,
      configurable: true,
    });
  }
}

/**
 * pino-http reads two things from a logger under pino's private symbols. Each installed pino has its
 * own, so they are known by name, at the end of the prototype chain where no other lookup comes.
 */
function withPinoSymbols(base: object): object {
  const json = (value: unknown): string => String(JSON.stringify(toPlain(value)));
  return new Proxy(Object.create(base), {
    get(target, key, receiver: Facade) {
      const name = typeof key === "symbol" && key.description;
      if (name === "pino.stringify") return json;
      if (name === "pino.serializers") return receiver.serializers;
      if (name === "pino.chindings")
        return json(receiver.bindings()).replace(/^\{\}?|\}$/g, (brace) =>
          brace === "{" ? "," : "",
        );
      return Reflect.get(target, key, receiver);
    },
  });
}

class Facade implements PinoFacade {
  declare [STATE]: State;
  declare emit?: (event: string, ...args: unknown[]) => unknown;

  trace(...args: unknown[]): void {
    write(this, STANDARD.trace, args);
  }

  debug(...args: unknown[]): void {
    write(this, STANDARD.debug, args);
  }

  info(...args: unknown[]): void {
    write(this, STANDARD.info, args);
  }

  warn(...args: unknown[]): void {
    write(this, STANDARD.warn, args);
  }

  error(...args: unknown[]): void {
    write(this, STANDARD.error, args);
  }

  fatal(...args: unknown[]): void {
    write(this, STANDARD.fatal, args);
  }

  silent(): void {}

  get level(): string {
    return this.levels.labels[this.levelVal] ?? "";
  }

  set level(level: string) {
    const state = this[STATE];
    const [before, beforeValue] = [this.level, this.levelVal];
    state.threshold.value = readLevel(level, state.levels, !!state.dialect);
    this.emit?.("level-change", this.level, this.levelVal, before, beforeValue, this);
  }

  get levelVal(): number {
    return this[STATE].levelValue;
  }

  get levels(): LevelMapping {
    return this[STATE].levels;
  }

  get serializers(): Serializers {
    return this[STATE].serializers;
  }

  get msgPrefix(): string | undefined {
    return this[STATE].prefix;
  }

  isLevelEnabled(name: string): boolean {
    const { values } = this.levels;
    return Object.hasOwn(values, name) && this[STATE].isEnabled(values[name] as number);
  }

  child(bindings: object, options?: PinoFacadeOptions): PinoFacade {
    const parent = this[STATE];
    const { dialect, levels } = parent;
    if (dialect && !bindings) throw new Error("missing bindings for child Pino");
    const state = new State(parent.log, options ?? NO_OPTIONS, dialect, parent);
    state.bind(bindings);
    const inherits = state.depth < MAX_INHERITANCE;
    const child: Facade = Object.create(inherits ? this : Object.getPrototypeOf(this));
    child[STATE] = state;
    if (!inherits || state.levels !== levels) addMethods(child, state.levels);
    dialect?.onChild?.(child as never);
    return child;
  }

  bindings(): Record<string, unknown> {
    return toPlain(this[STATE].bindings.fields) as Record<string, unknown>;
  }

  setBindings(bindings: object): void {
    this[STATE].bind(bindings);
  }

  flush(done?: () => void): void {
    if (done !== undefined && done !== null && typeof done !== "function")
      throw new Error("callback must be a function");
    void this[STATE].log.flush().then(() => done?.());
  }
}

/** A method that was passed as a callback has no logger, and must not throw. */
function write(facade: Facade | undefined, value: number, args: unknown[]): void {
  const state = facade?.[STATE];
  const { isDiscreet, skipsRecorder } = callModes;
  try {
    const threshold = (state as State).chosen;
    const { dialect, serializers, prefix } = state as State;
    if (dialect !== undefined) {
      speak(dialect, facade as Facade, value, threshold as number, args);
      return;
    }
    callModes.isDiscreet = true;
    callModes.skipsRecorder = threshold !== undefined;
    const log = state?.loggerFor(value, threshold);
    if (log === undefined) return;
    const { message, fields } = readArguments(args);
    const text = message === undefined ? "" : prefix === undefined ? message : prefix + message;
    log.log(levelOf(value), text, serialize(fields, serializers));
    if (value === STANDARD.fatal) void log.flush();
  } catch (cause) {
    reportLoss(state, cause);
  } finally {
    callModes.isDiscreet = isDiscreet;
    callModes.skipsRecorder = skipsRecorder;
  }
}

function reportLoss(state: State | undefined, cause: unknown): void {
  const advice = "pass (x) => log.info(x) as a callback, not log.info";
  const reason = state ? "its arguments cannot be read, or a hook threw" : advice;
  createReporter().report(new Error(`an entry was lost: ${reason}`, { cause }));
}

function speak(
  dialect: Dialect,
  logger: Facade,
  value: number,
  threshold: number,
  args: unknown[],
): void {
  if (threshold === Infinity) return;
  const isWanted = dialect.passes(value, threshold);
  if (!isWanted && !dialect.offersAll) return;
  const { log, levels, serializers, formatters, prefix } = logger[STATE];
  dialect.write(
    log,
    { logger, value, levels, serializers, formatters, prefix, threshold, isWanted },
    args,
  );
}
