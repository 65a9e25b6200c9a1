import type { LevelOption, Sink } from "@teelog/core";
import type { ConsoleEncoderConfig } from "@teelog/encoder-console";
import type { JsonEncoderConfig } from "@teelog/encoder-json";
import type { RedactOptions } from "@teelog/redact";
import type { SampleOptions } from "@teelog/sampler";

type Editable<T> = { -readonly [Key in keyof T]: T[Key] };

/** `stderr`, `stdout`, a file's path, a URL such as `rotating:app.log?maxSize=10MB`, or a sink. */
export type OutputPath = string | URL | Sink;

/** `json`, `console`, `logfmt`, or a name given to `registerEncoder`. */
export type Encoding = "json" | "console" | "logfmt" | (string & {});

/** The options of all built-in encoders, of which each takes its own, and of registered ones. */
export interface EncoderSettings extends Editable<JsonEncoderConfig & ConsoleEncoderConfig> {
  [ownOption: string]: unknown;
}

/** A destination with settings of its own. What it leaves out comes from the config. */
export interface OutputConfig {
  path: OutputPath;
  level?: LevelOption;
  encoding?: Encoding;
  /** Laid over the config's `encoderConfig`, key by key. */
  encoderConfig?: EncoderSettings;
}

// biome-ignore lint/suspicious/noExplicitAny: only `any` lets a value of an interface type pass.
type InitialFields = Record<string, any>;

/** `true` or `false`, typed so that code can still read the options without narrowing. */
type Switch<Options> = boolean & Options;

/** A logger described as data, in zap's names. */
export interface Config {
  /** By default LOG_LEVEL, or else info. */
  level?: LevelOption;
  /** Makes `dpanic` throw, records callers, and takes stacks from warn instead of error. */
  development?: boolean;
  /** Left out, callers are recorded in development and when a `callerKey` is named. */
  disableCaller?: boolean;
  /** Stops the capture of a stack for severe entries. Errors keep their own. */
  disableStacktrace?: boolean;
  /** The options of `sample`, or true for its defaults. Off by default. */
  sampling?: Editable<SampleOptions> | Switch<Editable<SampleOptions>> | null;
  /** By default `console` for a terminal, and `json` for anything else. */
  encoding?: Encoding;
  encoderConfig?: EncoderSettings;
  /** Standard error by default, unless there are `outputs`. */
  outputPaths?: OutputPath[];
  /** Written besides `outputPaths`. An output replaces the same path there. */
  outputs?: OutputConfig[];
  /** Where the logger's own faults go; standard error by default. */
  errorOutputPaths?: OutputPath[];
  /** Added to every entry, sorted by key as in zap. */
  initialFields?: InitialFields;
  /** True, or the options of `redact`. Off by default. */
  redact?: boolean | Editable<RedactOptions>;
}
