// Other loggers count in megabytes, hours and days. Read as bytes and milliseconds, their numbers
// would have backups deleted within moments, so a number that makes no sense that way is read theirs.
import { notice } from "@teelog/core";

type Given = number | string;

const bare = (value: Given): number => (/^\s*\d+(\.\d+)?\s*$/.test(`${value}`) ? Number(value) : 0);

function reread(option: string, amount: number, unit: string, otherwise: string): string {
  const text = `${amount}${unit}`;
  notice(
    `${option} ${amount} has no unit, and was read as ${text}; write "${text}", or "${amount}${otherwise}"`,
  );
  return text;
}

/** In code, a small size may be meant to force rotations, so it stands unless backups are deleted. */
export function sizeMeant(value: Given, deletesBackups: boolean): Given {
  const amount = bare(value);
  const isText = typeof value === "string";
  if (!(amount > 0 && (isText ? amount <= 1024 : amount >= 5 && amount < 1000))) return value;
  return isText || deletesBackups
    ? reread("maxSize", amount, "MB", "B")
    : reread("maxSize", amount, "B", "MB");
}

export function intervalMeant(value: Given): Given {
  const amount = bare(value);
  return amount > 0 && amount <= 168 ? reread("interval", amount, "h", "ms") : value;
}

export function ageMeant(value: Given): Given {
  const amount = bare(value);
  if (amount > 0 && amount < 60_000) return reread("maxAge", amount, "d", "ms");
  const isDaysInSeconds = amount % 86_400 === 0 && amount % 60_000 !== 0;
  return isDaysInSeconds ? reread("maxAge", amount, "s", "ms") : value;
}
