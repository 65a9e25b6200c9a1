import { type Level, type LevelName, type Logger, parseLevel } from "@teelog/core";

/** Checks the arguments that every bridge takes, and returns the level as a number. */
export function entryLevel(owner: string, log: Logger, level: LevelName | Level = "info"): Level {
  if (typeof log?.withOptions !== "function") {
    throw new TypeError(`${owner}: the first argument must be a Logger`);
  }
  const number = parseLevel(level);
  if (number === Infinity) throw new RangeError(`${owner}: entries cannot have the level "silent"`);
  return number;
}
