import { Level, parseLevel } from "@teelog/core";

/** pino's levels, from the most verbose, with ours and pino's number for each. */
export const LEVELS = [
  { name: "trace", level: Level.Trace, value: 10 },
  { name: "debug", level: Level.Debug, value: 20 },
  { name: "info", level: Level.Info, value: 30 },
  { name: "warn", level: Level.Warn, value: 40 },
  { name: "error", level: Level.Error, value: 50 },
  { name: "fatal", level: Level.Fatal, value: 60 },
] as const;

export const SILENT = { name: "silent", level: Infinity, value: Infinity } as const;

export const LEVEL_MAPPING = {
  // Fastify looks up a route's level here. As in pino, "silent" is found but not listed.
  values: Object.defineProperty(
    Object.fromEntries(LEVELS.map(({ name, value }) => [name, value])),
    SILENT.name,
    { value: SILENT.value },
  ),
  labels: Object.fromEntries(LEVELS.map(({ name, value }) => [value, name])),
};

/** Reads a level from its name or pino's number. Throws at anything else. */
export function readLevel(level: string | number): Level {
  return LEVELS.find(({ value }) => value === level)?.level ?? parseLevel(level);
}
