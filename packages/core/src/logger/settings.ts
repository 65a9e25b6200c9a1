import type { Entry, ErrorHandler, Fields } from "../contracts.js";
import { type LevelGate, type LevelOption, levelGate } from "../levels/level-gate.js";
import { demand, demandFunction } from "../options.js";

/** What follows a panic or fatal entry. A function runs after the entry has been flushed. */
export type TerminalAction =
  "exit" | "throw" | "continue" | ((entry: Entry, fields: Fields) => unknown);

/** Gives fields for the entry being written, such as those of the current request. */
export type ContextSource = () => Fields | undefined;

/** Options of a logger. Nothing is on by default. */
export interface LoggerOptions {
  readonly name?: string;
  /** Added to every entry, as by `with`. */
  readonly fields?: Fields;
  /** Read at each written entry. `withOptions` adds to the sources that the logger has. */
  readonly context?: ContextSource | readonly ContextSource[];
  /** Records the file and line of each call, at some microseconds an entry. */
  readonly caller?: boolean;
  /** Frames to skip for the caller and stack, for wrappers. `withOptions` adds to the count. */
  readonly callerSkip?: number;
  /** Records a stack from this level, unless a top-level field is an Error. */
  readonly stackLevel?: LevelOption;
  /** Makes `dpanic` act like `panic`. */
  readonly development?: boolean;
  /** Gives epoch milliseconds; `Date.now` by default. */
  readonly clock?: () => number;
  /** Receives faults; by default a rate-limited line on standard error. */
  readonly onError?: ErrorHandler;
  /** "throw" by default. */
  readonly onPanic?: TerminalAction;
  /** "exit" by default. */
  readonly onFatal?: TerminalAction;
}

/** The options that children inherit, checked and with their defaults. */
export interface Settings {
  readonly context: readonly ContextSource[];
  readonly caller: boolean;
  readonly callerSkip: number;
  readonly stackGate: LevelGate | undefined;
  readonly development: boolean;
  readonly clock: () => number;
  readonly onError: ErrorHandler | undefined;
  readonly onPanic: TerminalAction;
  readonly onFatal: TerminalAction;
}

export const DEFAULT_SETTINGS: Settings = {
  context: [],
  caller: false,
  callerSkip: 0,
  stackGate: undefined,
  development: false,
  // Looked up at each call, so that a test's fake clock is seen.
  clock: () => Date.now(),
  onError: undefined,
  onPanic: "throw",
  onFatal: "exit",
};

export const OPTION_NAMES: readonly string[] =
  "name fields context caller callerSkip stackLevel development clock onError onPanic onFatal".split(
    " ",
  );

/** Returns `base` changed by `options`. Throws at a bad one. */
export function applyOptions(base: Settings, options: LoggerOptions): Settings {
  const { context = [], callerSkip = 0, stackLevel } = options;
  const settings: Settings = {
    context: [...new Set([base.context, context].flat())],
    caller: options.caller ?? base.caller,
    callerSkip: base.callerSkip + callerSkip,
    stackGate: stackLevel === undefined ? base.stackGate : levelGate(stackLevel),
    development: options.development ?? base.development,
    clock: options.clock ?? base.clock,
    onError: options.onError ?? base.onError,
    onPanic: options.onPanic ?? base.onPanic,
    onFatal: options.onFatal ?? base.onFatal,
  };
  for (const source of settings.context) demandFunction(source, "context");
  demandFunction(settings.clock, "clock");
  if (settings.onError) demandFunction(settings.onError, "onError");
  const skip = settings.callerSkip;
  demand(Number.isInteger(skip) && skip >= 0, "callerSkip", "a whole number, 0 or more");
  for (const key of ["onPanic", "onFatal"] as const) {
    const action = settings[key];
    const valid = typeof action === "function" || /^(exit|throw|continue)$/.test(action);
    demand(valid, key, '"exit", "throw", "continue" or a function');
  }
  return settings;
}
