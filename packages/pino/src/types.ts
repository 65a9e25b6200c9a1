import type { Core, LoggerOptions as TeelogOptions } from "@teelog/core";

export type { SerializedError, SerializedRequest, SerializedResponse } from "pino-std-serializers";

// biome-ignore lint/suspicious/noExplicitAny: code that is written against pino relies on these being `any`.
export type Loose = any;

/** The name of one of the six usual levels. */
export type Level = "fatal" | "error" | "warn" | "info" | "debug" | "trace";
/** A level, or the name of a custom one. */
export type LevelOrString = Level | (string & {});
/** A level, or the threshold that lets nothing through. */
export type LevelWithSilent = Level | "silent";
/** Any threshold. */
export type LevelWithSilentOrString = LevelWithSilent | (string & {});
/** The fields of a child. */
export type Bindings = Record<string, Loose>;
/** A line, parsed. */
export type LogDescriptor = Record<string, Loose>;
/** Turns a field's value into what is written. */
export type SerializerFn = (value: Loose) => Loose;
/** Takes an entry in a browser. */
export type WriteFn = (entry: object) => void;
/** Gives the time as a JSON member that starts with a comma. */
export type TimeFn = () => string;
/** Gives more fields for each entry. */
export type MixinFn<Custom extends string = never> = (
  fields: object,
  level: number,
  logger: Logger<Custom>,
) => object;
/** Joins a call's fields with those of the mixin. */
export type MixinMergeStrategyFn = (fields: object, mixed: object) => object;
/** Is told of each new child. */
export type OnChildCallback<Custom extends string = never> = (child: Logger<Custom>) => void;
/** Is told of a change of a logger's level. */
export type LevelChangeEventListener<
  Custom extends string = never,
  Only extends boolean = boolean,
> = (
  level: LevelWithSilentOrString,
  value: number,
  previousLevel: LevelWithSilentOrString,
  previousValue: number,
  logger: Logger<Custom, Only>,
) => void;

/** Augment this to fix the types of fields. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented.
export interface LogFnFields {}

/** A logging method. Arguments after the message fill in `%s %d %i %f %j %o %O`. */
export interface LogFn {
  (message: string, ...args: Loose[]): void;
  <T>(fields: T extends object ? T & LogFnFields : T, message?: string, ...args: Loose[]): void;
}

/** Numbers by name, and names by number. */
export interface LevelMapping {
  values: { [name: string]: number };
  labels: { [value: number]: string };
}

/** Which values are hidden, and how. */
export interface redactOptions {
  paths: string[];
  censor?: string | ((value: Loose, path: string[]) => Loose);
  remove?: boolean;
}

/** Changes the parts of a line. */
interface Formatters {
  level?: (label: string, value: number) => object;
  bindings?: (bindings: Bindings) => object;
  log?: (fields: Record<string, unknown>) => Record<string, unknown> | object;
}

/** Options of `child`. */
export interface ChildLoggerOptions<Custom extends string = never> {
  level?: LevelOrString;
  serializers?: { [key: string]: SerializerFn };
  customLevels?: { [Name in Custom]: number };
  formatters?: Formatters;
  redact?: string[] | redactOptions;
  msgPrefix?: string;
}

/** Options of `pino`. */
export interface LoggerOptions<Custom extends string = never, Only extends boolean = boolean> {
  level?: LevelWithSilentOrString;
  name?: string;
  base?: { [key: string]: Loose } | null;
  timestamp?: TimeFn | boolean;
  messageKey?: string;
  errorKey?: string;
  nestedKey?: string;
  msgPrefix?: string;
  formatters?: Formatters;
  serializers?: { [key: string]: SerializerFn };
  redact?: string[] | redactOptions;
  mixin?: MixinFn<Custom>;
  mixinMergeStrategy?: MixinMergeStrategyFn;
  hooks?: {
    logMethod?: (this: Logger, args: Parameters<LogFn>, method: LogFn, level: number) => void;
    streamWrite?: (line: string) => string;
  };
  customLevels?: { [Name in Custom]: number };
  useOnlyCustomLevels?: Only;
  levelComparison?: "ASC" | "DESC" | ((current: number, expected: number) => boolean);
  levelVal?: number;
  enabled?: boolean;
  safe?: boolean;
  crlf?: boolean;
  depthLimit?: number;
  edgeLimit?: number;
  onChild?: OnChildCallback<Custom>;
  transport?: TransportSingleOptions | TransportMultiOptions | TransportPipelineOptions;
  /** What a browser does with entries. */
  browser?: {
    asObject?: boolean;
    disabled?: boolean;
    write?: WriteFn | { [level: string]: WriteFn | undefined };
    [other: string]: Loose;
  };
  /** Reaches teelog's own features: the options of its logger, and a wrapper for its core. */
  teelog?: Pick<TeelogOptions, "context" | "onError" | "clock"> & { wrapCore?(core: Core): Core };
}

/** What every logger has, also one of another library. */
export interface BaseLogger {
  level: LevelWithSilentOrString;
  fatal: LogFn;
  error: LogFn;
  warn: LogFn;
  info: LogFn;
  debug: LogFn;
  trace: LogFn;
  silent: LogFn;
  get msgPrefix(): string | undefined;
}

type Listen<Custom extends string, Only extends boolean, Self> = (
  event: "level-change",
  listener: LevelChangeEventListener<Custom, Only>,
) => Self;

/** The rest of a logger. */
export interface LoggerExtras<Custom extends string = never, Only extends boolean = boolean> {
  readonly version: string;
  levels: LevelMapping;
  levelVal: number;
  useLevelLabels: boolean;
  child<Added extends string = never>(
    bindings: Bindings,
    options?: ChildLoggerOptions<Added>,
  ): Logger<Custom | Added>;
  onChild: OnChildCallback<Custom>;
  on: Listen<Custom, Only, this>;
  once: Listen<Custom, Only, this>;
  off: Listen<Custom, Only, this>;
  addListener: Listen<Custom, Only, this>;
  prependListener: Listen<Custom, Only, this>;
  prependOnceListener: Listen<Custom, Only, this>;
  removeListener: Listen<Custom, Only, this>;
  removeAllListeners(event?: string): this;
  isLevelEnabled(level: LevelWithSilentOrString): boolean;
  bindings(): Bindings;
  setBindings(bindings: Bindings): void;
  flush(done?: (error?: Error) => void): void;
}

/** A logger, with a method for each custom level. */
export type Logger<Custom extends string = never, Only extends boolean = boolean> = BaseLogger &
  LoggerExtras<Custom> & { [Name in Custom]: LogFn } & ([Only] extends [true]
    ? { [Name in Exclude<Level, Custom>]: never }
    : unknown);

/** Takes lines. */
export interface DestinationStream {
  write(line: string): void;
}

/** A stream that is told of each line's entry, before the line. */
export type DestinationStreamWithMetadata = DestinationStream & {
  lastLevel: number;
  lastTime: string;
  lastMsg: string;
  lastObj: object;
  lastLogger: Logger;
};

/** Options of `destination`. */
export interface DestinationOptions {
  /** A path, or a descriptor; standard output by default. */
  dest?: string | number;
  fd?: number;
  sync?: boolean;
  minLength?: number;
  periodicFlush?: number;
  append?: boolean;
  mkdir?: boolean;
  mode?: number | string;
  fsync?: boolean;
  [other: string]: Loose;
}

/** What `destination` and `transport` give. */
export interface Destination extends DestinationStream {
  write(line: string): boolean;
  flush(done?: (error?: Error) => unknown): void;
  flushSync(): void;
  reopen(path?: string): void;
  end(): void;
  destroy(): void;
  on(event: string, listener: (...args: Loose[]) => void): this;
  once(event: string, listener: (...args: Loose[]) => void): this;
  emit(event: string, ...args: unknown[]): boolean;
}

/** A stream of `multistream`, with its threshold. */
export interface StreamEntry<Name = Level> {
  stream: DestinationStream;
  level?: Name;
  levelVal?: number;
}

/** Options of `multistream`. */
export interface MultiStreamOptions {
  levels?: Record<string, number>;
  /** Writes a line only to the streams with the highest threshold that it passes. */
  dedupe?: boolean;
}

/** What `multistream` gives. */
export interface MultiStreamRes<Name = Level> {
  write(line: Loose): void;
  add<Added = Level>(stream: StreamEntry<Added> | DestinationStream): MultiStreamRes<Name | Added>;
  remove(id: number): MultiStreamRes<Name>;
  clone<Other = Level>(level: Other): MultiStreamRes<Other>;
  flushSync(): void;
  end(): void;
  minLevel: number;
  lastId: number;
  streams: (StreamEntry<Name> & { id: number })[];
}

/** What every form of a transport has. */
export interface TransportBaseOptions<Options = Record<string, Loose>> {
  options?: Options;
  worker?: Record<string, Loose>;
}

/** One target, by the name or path of its module. */
export interface TransportSingleOptions<Options = Record<string, Loose>>
  extends TransportBaseOptions<Options> {
  target: string;
}

/** One of several targets. */
export interface TransportTargetOptions<Options = Record<string, Loose>> {
  target: string;
  options?: Options;
  level?: LevelWithSilentOrString;
}

/** Targets of which each feeds the next. */
export interface TransportPipelineOptions<Options = Record<string, Loose>>
  extends TransportBaseOptions<Options> {
  pipeline: TransportSingleOptions<Options>[];
  level?: LevelWithSilentOrString;
}

/** Several targets, each with its own level. */
export interface TransportMultiOptions<Options = Record<string, Loose>>
  extends TransportBaseOptions<Options> {
  targets: readonly (TransportTargetOptions<Options> | TransportPipelineOptions<Options>)[];
  levels?: Record<string, number>;
  dedupe?: boolean;
}

/** An entry as pino's browser build transmits it. */
export interface LogEvent {
  ts: number;
  messages: Loose[];
  bindings: Bindings[];
  level: { label: string; value: number };
}
