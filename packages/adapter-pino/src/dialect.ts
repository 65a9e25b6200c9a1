import type { Fields, Logger } from "@teelog/core";
import type { LevelMapping } from "./levels.js";
import type { Serializers } from "./types.js";

/** The options of `child`, and of the first logger. */
export interface ChildOptions {
  readonly level?: string | number;
  readonly serializers?: Serializers;
  readonly msgPrefix?: string;
  readonly customLevels?: Readonly<Record<string, number>>;
  readonly formatters?: Formatters;
  readonly redact?: unknown;
}

export interface Formatters {
  bindings?(bindings: Fields): Fields;
  log?(fields: Fields): Fields;
}

/** A call of a logging method, as a dialect sees it. */
export interface Call {
  readonly logger: object;
  /** pino's number. */
  readonly value: number;
  readonly levels: LevelMapping;
  readonly serializers: Serializers;
  readonly formatters: Formatters;
  readonly prefix: string | undefined;
  /** The logger's threshold, as pino's number, and whether the call passes it. */
  readonly threshold: number;
  readonly isWanted: boolean;
}

/**
 * Makes a facade keep to pino where it would otherwise do better, as `@teelog/pino` must. The facade
 * keeps the levels, children, bindings and serializers; the dialect turns a call into an entry.
 */
export interface Dialect {
  readonly levels: LevelMapping;
  readonly serializers: Serializers;
  /** What loggers inherit from, such as an event emitter's methods. */
  readonly prototype: object;
  /** Whether a level passes a threshold. */
  passes(value: number, threshold: number): boolean;
  /** Whether calls that do not pass still go to `write`, for cores with levels of their own. */
  readonly offersAll: boolean;
  /** Writes a call's entry to `log`. */
  write(log: Logger, call: Call, args: unknown[]): void;
  /** Returns those of a child's bindings that are written. */
  bindable(bindings: Fields): Fields;
  /** Returns the logger for a child with the option `redact`. */
  redact(log: Logger, option: unknown): Logger;
  onChild?: ((child: never) => void) | undefined;
}
