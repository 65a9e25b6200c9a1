import type { Caller, ErrorEncoder, Level, Limits } from "@teelog/core";

/** One of `Names`, in any letter case. */
type Named<Names extends string> = Names | (string & {});

/** What every built-in encoder accepts, in zap's names. A key of `""` omits its part. */
export interface EncoderConfig {
  /** `msg` by default. */
  readonly messageKey?: string;
  /** `level` by default. */
  readonly levelKey?: string;
  /** `ts` by default. */
  readonly timeKey?: string;
  /** `logger` by default. */
  readonly nameKey?: string;
  /** `caller` by default. */
  readonly callerKey?: string;
  /** Off by default. */
  readonly functionKey?: string;
  /** `stacktrace` by default. */
  readonly stacktraceKey?: string;
  /** `\n` by default. */
  readonly lineEnding?: string;
  readonly skipLineEnding?: boolean;
  /** Between the console encoder's columns; a tab by default. */
  readonly consoleSeparator?: string;
  /** `lowercase` by default. */
  readonly levelEncoder?:
    | Named<"lowercase" | "capital" | "color" | "capitalColor">
    | ((level: Level) => unknown);
  /** For the entry's time and for Dates; `iso8601` by default. A function gets epoch milliseconds. */
  readonly timeEncoder?:
    | Named<"iso8601" | "rfc3339" | "rfc3339nano" | "epoch" | "millis" | "nanos">
    | { readonly layout: string }
    | ((time: number) => unknown);
  /** `seconds` by default. A function gets milliseconds. */
  readonly durationEncoder?:
    | Named<"seconds" | "ms" | "nanos" | "string">
    | ((ms: number) => unknown);
  /** `short`, which is `folder/file:line`, by default. */
  readonly callerEncoder?: Named<"short" | "full"> | ((caller: Caller) => unknown);
  /** `full` by default. */
  readonly nameEncoder?: Named<"full"> | ((name: string) => unknown);
  /** `structured` by default. */
  readonly errorEncoder?: ErrorEncoder | (string & {});
  readonly limits?: Partial<Limits>;
  /** `utc` by default. */
  readonly timeZone?: Named<"utc" | "local">;
}
