import { formatLayout } from "./go-layout.js";

const DAY_MS = 86_400_000;
const YEAR_10000 = 253_402_300_800_000;

const tens = (value: number): number => 48 + (((value / 10) | 0) % 10);
const ones = (value: number): number => 48 + (value % 10);

/** What `toISOString` gives, several times faster: plain arithmetic, and one flat string. */
function isoUtc(time: number): string {
  if (!(time >= 0 && time < YEAR_10000)) return new Date(time).toISOString();
  const days = Math.floor(time / DAY_MS) | 0;
  const ms = (time - days * DAY_MS) | 0;
  // Counted from 1 March of year 0, a leap day is the last day of its year, century and era.
  const quarterDays = 4 * (days + 719_468) + 3;
  const inCentury = (quarterDays % 146_097) | 3;
  const inYear = 5 * ((inCentury % 1461) >> 2) + 2;
  const sinceMarch = (inYear / 153) | 0;
  const centuries = (quarterDays / 146_097) | 0;
  const year = centuries * 100 + ((inCentury / 1461) | 0) + (sinceMarch > 9 ? 1 : 0);
  const month = ((sinceMarch + 2) % 12) + 1;
  const day = (((inYear % 153) / 5) | 0) + 1;
  const century = (year / 100) | 0;
  const hour = (ms / 3_600_000) | 0;
  const minute = ((ms / 60_000) | 0) % 60;
  const second = ((ms / 1000) | 0) % 60;
  // biome-ignore format: the date on one line, the time on the next
  return String.fromCharCode(
    tens(century), ones(century), tens(year), ones(year), 45, tens(month), ones(month), 45, tens(day), ones(day), 84,
    tens(hour), ones(hour), 58, tens(minute), ones(minute), 58, tens(second), ones(second), 46,
    tens((ms / 10) | 0), tens(ms), ones(ms), 90,
  );
}

/** zap's time encoders. The numeric ones divide nanoseconds, to round exactly as zap does. */
export function timeEncoders(local: boolean): Record<string, (time: number) => unknown> {
  const layout = (text: string) => (time: number) => formatLayout(text, time, local);
  return {
    iso8601: local ? layout("2006-01-02T15:04:05.000Z0700") : isoUtc,
    rfc3339: layout("2006-01-02T15:04:05Z07:00"),
    rfc3339nano: layout("2006-01-02T15:04:05.999999999Z07:00"),
    epoch: (time) => nanos(time) / 1e9,
    millis: (time) => nanos(time) / 1e6,
    nanos,
  };
}

const nanos = (ms: number): number => Math.round(ms * 1e6);

/** Go's form of a duration, such as `250µs` or `1h2m3.5s`. */
function durationText(ms: number): unknown {
  const total = Math.abs(nanos(ms));
  if (!Number.isFinite(total)) return ms;
  const sign = ms < 0 ? "-" : "";
  if (total === 0) return "0s";
  if (total < 1e3) return `${sign}${total}ns`;
  if (total < 1e6) return `${sign}${total / 1e3}µs`;
  if (total < 1e9) return `${sign}${total / 1e6}ms`;
  const minutes = Math.floor(Math.abs(ms) / 60_000);
  const seconds = (nanos(Math.abs(ms) % 60_000) / 1e9).toFixed(9).replace(/\.?0+$/, "");
  const hours = minutes >= 60 ? `${Math.floor(minutes / 60)}h` : "";
  return `${sign}${hours}${minutes > 0 ? `${minutes % 60}m` : ""}${seconds}s`;
}

/** zap's duration encoders. `seconds` is left to the value rules, whose default it is. */
export const DURATION_ENCODERS: Record<string, ((ms: number) => unknown) | undefined> = {
  seconds: undefined,
  ms: (ms) => Math.trunc(ms) + 0,
  nanos,
  string: durationText,
};
