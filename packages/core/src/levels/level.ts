/** The levels, from the most verbose to the most severe. */
export const Level = {
  Trace: -2,
  Debug: -1,
  Info: 0,
  Warn: 1,
  Error: 2,
  DPanic: 3,
  Panic: 4,
  Fatal: 5,
} as const;

/** One of the `Level` constants. As a threshold it may also be `Infinity`, which is "silent". */
export type Level = number;

export const LEVEL_NAMES = [
  "trace",
  "debug",
  "info",
  "warn",
  "error",
  "dpanic",
  "panic",
  "fatal",
] as const;

/** The name of a level, and of its method on a logger. */
export type LevelName = (typeof LEVEL_NAMES)[number];

const ALIASES: Record<string, Level> = {
  warning: Level.Warn,
  critical: Level.Error,
  notice: Level.Info,
  silent: Infinity,
  off: Infinity,
};

/** Returns the lower-case name of a level. */
export function levelName(level: Level): string {
  return LEVEL_NAMES[level - Level.Trace] ?? (level === Infinity ? "silent" : `level(${level})`);
}

/** Reads a level from its name or number, ignoring case and spaces. Throws at anything else. */
export function parseLevel(level: string | Level): Level {
  if (level === Infinity || (typeof level === "number" && level - Level.Trace in LEVEL_NAMES)) {
    return level;
  }
  const name = String(level).trim().toLowerCase();
  const index = LEVEL_NAMES.findIndex((known, at) => name === known || name === `${at - 2}`);
  if (index >= 0) return index + Level.Trace;
  if (Object.hasOwn(ALIASES, name)) return ALIASES[name] as Level;
  throw new RangeError(`unknown level "${name}"; use one of ${LEVEL_NAMES.join(", ")}, silent`);
}
