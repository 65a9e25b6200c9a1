import { fromEpoch } from "../rows/times.js";
import { UsageError } from "./usage-error.js";

const UNITS: Readonly<Record<string, number>> = {
  ms: 1,
  s: 1e3,
  m: 6e4,
  h: 36e5,
  d: 864e5,
  w: 6048e5,
};
const AGE_PART = /(\d+(?:\.\d+)?)(ms|[smhdw])/g;
const DATE_AND_TIME =
  /^(\d{4}-\d\d-\d\d)?[T ]?(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)? ?(Z|[+-]\d\d:?\d\d)?$/i;

/**
 * Reads an age such as `1h30m`, a date, a time of today, both, or an epoch number. A time with no zone
 * is in the zone that the command prints.
 */
export function readMoment(flag: string, text: string, isLocal: boolean): number {
  const age = text.replace(/^-/, "");
  if (age && age.replace(AGE_PART, "") === "") {
    const parts = [...age.matchAll(AGE_PART)].map(
      ([, count, unit]) => Number(count) * (UNITS[unit as string] as number),
    );
    return parts.reduce((moment, part) => moment - part, Date.now());
  }
  if (/^\d{9,}(\.\d+)?$/.test(text)) return fromEpoch(Number(text));
  const [, date, time, zone = isLocal ? "" : "Z"] = DATE_AND_TIME.exec(text) ?? [];
  const moment =
    date || time ? Date.parse(`${date ?? today(isLocal)}T${time ?? "00:00"}${zone}`) : Number.NaN;
  if (!Number.isNaN(moment)) return moment;
  throw new UsageError(
    `${flag}: cannot read "${text}"; write an age such as 15m or 2d, or a time such as 2026-01-31T12:00`,
  );
}

function today(isLocal: boolean): string {
  const offset = isLocal ? new Date().getTimezoneOffset() * 60_000 : 0;
  return new Date(Date.now() - offset).toISOString().slice(0, 10);
}
