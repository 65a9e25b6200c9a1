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

/** Other loggers' names for the levels, and pino's numbers. */
const ALIASES: readonly (readonly [names: RegExp, level: Level])[] = [
  [/^(10|silly|all)$/, Level.Trace],
  [/^(20|verbose|http)$/, Level.Debug],
  [/^(30|notice|log|information(al)?)$/, Level.Info],
  [/^(40|warning)$/, Level.Warn],
  [/^(50|err|severe|crit(ical)?)$/, Level.Error],
  [/^(60|alert|emerg(ency)?)$/, Level.Fatal],
  [/^(silent|off|none|disabled)$/, Infinity],
];

/** Returns the lower-case name of a level. */
export function levelName(level: Level): string {
  return LEVEL_NAMES[level - Level.Trace] ?? (level === Infinity ? "silent" : `level(${level})`);
}

/** Reads a level from its name or number, ignoring case and spaces. Throws at anything else. */
export function parseLevel(level: string | Level): Level {
  if (level === Infinity || (typeof level === "number" && level - Level.Trace in LEVEL_NAMES)) {
    return level;
  }
  const name = unquoted(String(level)).toLowerCase();
  // As numbers, pino's would be taken for levels above fatal, so they count only as text.
  const found = typeof level === "number" ? undefined : levelNamed(name);
  if (found !== undefined) return found;
  throw new RangeError(`unknown level "${name}"; use one of ${LEVEL_NAMES.join(", ")}, silent`);
}

export function levelNamed(word: string): Level | undefined {
  const name = word.toLowerCase();
  const index = LEVEL_NAMES.findIndex((known, at) => name === known || name === `${at - 2}`);
  return index >= 0 ? index + Level.Trace : ALIASES.find(([names]) => names.test(name))?.[1];
}

/** Docker's env files leave the quotes around a value in place. */
export function unquoted(text: string): string {
  return text
    .trim()
    .replace(/^(["'])(.*)\1$/s, "$2")
    .trim();
}
