import { checkOptions } from "@teelog/core";
import type { LocalSinkOptions } from "./local-sink.js";
import { parseDuration, parseSize, refusal } from "./units.js";

/** When a batch is written: at `size` bytes, or else after `interval` or at the end of the turn. */
export interface Buffering {
  readonly size: number;
  readonly interval?: number;
}

export const UNBUFFERED: Buffering = { size: 0 };
export const BY_TURN: Buffering = { size: 64 * 1024 };

const MAX_SIZE = 2 ** 30;
/** A timer set for any longer fires at once. */
const MAX_INTERVAL = 2 ** 31 - 1;

/** Reads the `buffer` option. Gives nothing when the choice is left to the sink. */
export function readBuffering(buffer: LocalSinkOptions["buffer"]): Buffering | undefined {
  if (buffer === undefined) return undefined;
  if (typeof buffer === "boolean") return buffer ? BY_TURN : UNBUFFERED;
  if (typeof buffer !== "object" || buffer === null) {
    throw refusal("buffer", "true, false or { size, interval }", buffer);
  }
  checkOptions("buffer", buffer, ["size", "interval"]);
  const size = parseSize("buffer.size", buffer.size ?? 256 * 1024);
  if (size > MAX_SIZE) throw refusal("buffer.size", "at most 1 GiB", buffer.size);
  const interval = parseDuration("buffer.interval", buffer.interval ?? 30_000);
  return { size, interval: Math.min(interval, MAX_INTERVAL) };
}
