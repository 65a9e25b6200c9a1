import { Level, parseLevel } from "@teelog/core";

/** pino's numbers by name, and its names by number. */
export interface LevelMapping {
  readonly values: Readonly<Record<string, number>>;
  readonly labels: Readonly<Record<number, string>>;
}

export const STANDARD = { trace: 10, debug: 20, info: 30, warn: 40, error: 50, fatal: 60 } as const;

export function mappingOf(values: Readonly<Record<string, number>>): LevelMapping {
  const labels = Object.fromEntries(Object.entries(values).map(([name, value]) => [value, name]));
  // Fastify looks up a route's level here. As in pino, "silent" is found but not listed.
  return {
    labels: Object.defineProperty(labels, Infinity, { value: "silent" }),
    values: Object.defineProperty({ ...values }, "silent", { value: Infinity }),
  };
}

export const STANDARD_LEVELS: LevelMapping = /* @__PURE__ */ mappingOf(STANDARD);

/** The level at which an entry with one of pino's numbers reaches a core. */
export function levelOf(value: number): Level {
  if (value >= STANDARD.fatal) return value === Infinity ? Infinity : Level.Fatal;
  return Math.max(Level.Trace, Math.floor(value / 10) - 3) | 0;
}

/** pino's number for one of our levels. */
export function pinoNumber(level: Level): number {
  return level > Level.Error ? (level === Infinity ? level : STANDARD.fatal) : (level + 3) * 10;
}

/** Reads a level from a name or number of `levels`, or else of ours. Throws at anything else. */
export function readLevel(
  level: string | number,
  { values, labels }: LevelMapping,
  isStrict: boolean,
): number {
  if (typeof level === "number" && Object.hasOwn(labels, level)) return level;
  const name = [`${level}`, `${level}`.toLowerCase()].find((each) => Object.hasOwn(values, each));
  if (name !== undefined) return values[name] as number;
  if (!isStrict) return pinoNumber(parseLevel(level));
  throw new Error(
    typeof level === "number" ? `unknown level value${level}` : `unknown level ${level}`,
  );
}

/** Returns `levels` with more. Throws if one has the name or number of another. */
export function addLevels(
  levels: LevelMapping,
  added: Readonly<Record<string, number>>,
): LevelMapping {
  for (const [name, value] of Object.entries(added)) {
    if (Object.hasOwn(levels.values, name)) throw new Error("levels cannot be overridden");
    if (Object.hasOwn(levels.labels, value))
      throw new Error("pre-existing level values cannot be used for new levels");
  }
  return mappingOf({ ...levels.values, ...added });
}
