import { Level, levelName, parseLevel } from "@teelog/core";

/** A line's level. */
export interface Severity {
  /** Undefined for a level that no known logger has. */
  readonly rank: Level | undefined;
  /** Our name for it, unless that would say less than its own. */
  readonly label: string;
}

/** Syslog's and Google Cloud's, which lie between ours or above error. */
const OTHERS = new Map<string, Level>([
  ["default", Level.Info],
  ["notice", Level.Info],
  ["critical", Level.DPanic],
  ["crit", Level.DPanic],
  ["alert", Level.Panic],
  ["emergency", Level.Fatal],
  ["emerg", Level.Fatal],
]);
/** Google Cloud's numbers, by hundreds. */
const HUNDREDS = "default debug info notice warn error critical alert emergency".split(" ");
// biome-ignore lint/suspicious/noControlCharactersInRegex: zap's colour encoders wrap a level in these.
export const COLOR_CODE = /\x1b\[[\d;]*m/g;

/** Returns undefined for text that cannot be a level. */
export function severityOf(written: string): Severity | undefined {
  const label = written.replace(COLOR_CODE, "").trim().toLowerCase();
  if (!/^[\w+.()-]{1,32}$/.test(label)) return undefined;
  if (OTHERS.has(label)) return { rank: OTHERS.get(label), label };
  const number = Number(label);
  if (number >= 100 && number <= 800 && number % 100 === 0)
    return severityOf(HUNDREDS[number / 100] as string);
  if (number >= 10) {
    // A custom level of pino's counts as the usual one beneath it.
    const rank = parseLevel(`${Math.min(Math.floor(number / 10), 6) * 10}`);
    return { rank, label: number % 10 === 0 && number <= 60 ? levelName(rank) : label };
  }
  // slog writes a level between two others as INFO+2, and has four steps to each.
  const [, name = "", steps] = /^([a-z]+)([+-]\d+)?$/.exec(label) ?? [];
  const rank = rankOf(name);
  if (rank === undefined || !steps)
    return { rank, label: rank === undefined ? label : levelName(rank) };
  return {
    rank: Math.max(Level.Trace, Math.min(Level.Fatal, rank + Math.floor(Number(steps) / 4))),
    label,
  };
}

function rankOf(name: string): Level | undefined {
  try {
    const rank = parseLevel(name);
    return rank === Infinity ? undefined : rank;
  } catch {
    return undefined;
  }
}
