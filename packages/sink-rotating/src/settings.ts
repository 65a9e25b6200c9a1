import { checkOptions } from "@teelog/core";
import { type FileSinkOptions, parseDuration, parseSize } from "@teelog/sink-file";
import { ageMeant, intervalMeant, sizeMeant } from "./bare-numbers.js";

/** Options of `rotatingSink`. */
export interface RotatingSinkOptions extends FileSinkOptions {
  /** Rotates before a file would pass this size: bytes, or text. `"100MB"` by default. */
  readonly maxSize?: number | string;
  /** Also rotates by the clock: `"hourly"`, `"daily"`, milliseconds, or a time such as `"15m"`. */
  readonly interval?: number | string;
  /** How many backups to keep. The default, 0, keeps all. */
  readonly maxBackups?: number;
  /** Deletes older backups: milliseconds, or a time such as `"28d"`. The default, 0, keeps all. */
  readonly maxAge?: number | string;
  /** Whether to gzip backups. Off by default. */
  readonly compress?: boolean;
  /** Whether backup names and intervals follow local time. By default they follow UTC. */
  readonly localTime?: boolean;
}

/** The checked options, in bytes and milliseconds. `Infinity` stands for no limit. */
export interface Settings {
  readonly maxSize: number;
  readonly interval: number;
  readonly maxBackups: number;
  readonly maxAge: number;
  readonly compress: boolean;
  readonly localTime: boolean;
}

const OWN_OPTIONS = ["maxSize", "interval", "maxBackups", "maxAge", "compress", "localTime"];

export function readSettings(options: RotatingSinkOptions): Settings {
  checkOptions("rotatingSink", options, [...OWN_OPTIONS, "buffer", "mode", "onError"]);
  const { maxBackups = 0, compress = false, localTime = false } = options;
  if (!(Number.isInteger(maxBackups) && maxBackups >= 0) && maxBackups !== Infinity) {
    throw new TypeError("maxBackups must be a whole number; 0 keeps all backups");
  }
  for (const [name, value] of Object.entries({ compress, localTime })) {
    if (typeof value !== "boolean") throw new TypeError(`${name} must be true or false`);
  }
  return {
    maxSize: parseSize(
      "maxSize",
      sizeMeant(options.maxSize ?? "100MB", maxBackups > 0 && maxBackups < Infinity),
    ),
    interval: readInterval(intervalMeant(options.interval ?? 0)),
    maxBackups: maxBackups || Infinity,
    maxAge: parseDuration("maxAge", ageMeant(options.maxAge ?? 0)) || Infinity,
    compress,
    localTime,
  };
}

function readInterval(interval: number | string): number {
  const name = String(interval).trim().toLowerCase();
  const time = name === "hourly" ? "1h" : name === "daily" ? "1d" : interval;
  return Math.ceil(parseDuration('interval, unless "hourly" or "daily",', time)) || Infinity;
}
