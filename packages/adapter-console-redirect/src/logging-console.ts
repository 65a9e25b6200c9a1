import {
  checkOptions,
  createReporter,
  type Fields,
  isError,
  type Level,
  type LevelName,
  type Logger,
  NO_FIELDS,
  nopCore,
  toPlain,
} from "@teelog/core";
import {
  type Call,
  counterCalls,
  type Formatter,
  Groups,
  plainCalls,
  timerCalls,
} from "./calls.js";
import { entryLevel } from "./entry-level.js";
import { inspect } from "./portable-format.js";
import { copyOf, realConsole } from "./real-console.js";

/** Options of `redirectConsole` and `createConsole`. */
export interface ConsoleOptions {
  /** The level of `console.log`, and of every other method that names none. Info by default. */
  readonly level?: LevelName | Level;
}

/** Follows the work that a write starts, across awaits and timers. */
export interface Tracker {
  run(store: true, write: () => void): void;
  getStore(): unknown;
}

/** What differs between Node and browsers. */
export interface Runtime extends Formatter {
  createTracker?(): Tracker;
}

export type Method = (...args: unknown[]) => void;
export type Methods = Record<string, Method>;

/** Keeps a console's own output from coming back to it. */
export interface LoopGuard {
  /** Where the present call goes, if it is not to become an entry. */
  detour(): Console | undefined;
  run(write: () => void): void;
}

/** Returns a console that writes to `log`. Methods that print nothing are the real console's. */
export function consoleFor(log: Logger, options: ConsoleOptions, runtime: Runtime): Console {
  const methods = loggingMethods("createConsole", log, options, runtime);
  return Object.assign(copyOf(realConsole()), methods);
}

/** Returns the printing methods of a console. None needs a `this`, and none throws. */
export function loggingMethods(
  owner: string,
  log: Logger,
  options: ConsoleOptions,
  formatter: Formatter,
  guard?: LoopGuard,
): Methods {
  checkOptions(owner, options, ["level"]);
  const level = entryLevel(owner, log, options.level);
  const groups = new Groups();
  const readers = {
    ...plainCalls(level, formatter),
    ...counterCalls(level),
    ...timerCalls(level),
    ...groups.calls(level, formatter),
  };
  const plain = log.withOptions({ callerSkip: 1, onPanic: "continue", onFatal: "continue" });
  const withStack = plain.withOptions({ stackLevel: "trace" });
  // A core that is put under a logger is told the logger's `onError`.
  const { report, reportTo } = createReporter();
  log.withOptions({ wrapCore: () => ({ ...nopCore, reportTo }) });

  let busy = false;
  const methods: Methods = {};
  for (const [name, read] of Object.entries(readers)) {
    const logger = name === "trace" ? withStack : plain;
    methods[name] = (...args) => {
      const detour = guard?.detour() ?? (busy ? realConsole() : undefined);
      if (detour) {
        (detour as unknown as Methods)[name]?.(...args);
        return;
      }
      busy = true;
      try {
        const call = read(...args);
        if (!call || !logger.enabled(call.level)) return;
        const [message, fields] = compose(call, formatter);
        // The caller is found here, one frame from the user's line, and not inside the guard.
        const entry = logger.check(call.level, message);
        const write = (): void => entry?.write(groups.mark(fields));
        if (guard) guard.run(write);
        else write();
      } catch (cause) {
        report(new Error(`an entry was lost: console.${name} could not read its input`, { cause }));
      } finally {
        busy = false;
      }
    };
  }
  return methods;
}

const AS_MESSAGE = { errorEncoder: "message" } as const;

/** The first Error becomes the field `error`, and leaves only its message in the text. */
function compose(call: Call, { format }: Formatter): [message: string, fields: Fields] {
  const { args, prefix, fields = NO_FIELDS } = call;
  const error = args.find(isError);
  let text: string;
  try {
    const parts = error
      ? args.map((arg) => (arg === error ? toPlain(error, AS_MESSAGE) : arg))
      : args;
    // An error's message is never a format string.
    text = error && error === args[0] ? format("%s", ...parts) : format(...parts);
  } catch {
    text = args.map(inspect).join(" ");
  }
  const message = prefix && text ? `${prefix} ${text}` : (prefix ?? text);
  return [message, error ? { ...fields, error } : fields];
}
