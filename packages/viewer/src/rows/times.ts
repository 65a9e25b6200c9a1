import { type Members, OPEN_OBJECT, QUOTE } from "./members.js";

/** The furthest that a Date reaches. */
const MAX_TIME = 8.64e15;
const ISO_LENGTH = '"2026-01-02T03:04:05.678Z"'.length;
const ISO =
  /^(\d{4})[-/](\d\d)[-/](\d\d)[T ](\d\d:\d\d:\d\d)(?:[.,](\d+))? ?(Z|[+-]\d\d:?\d\d)?(?: [A-Z]{3,5})?$/;
/** Date.parse finds a date in nearly any text, so it only gets text with a year, a clock and a month. */
const SPELT_OUT =
  /^(?=.*\b\d{4}\b)(?=.*\d\d:\d\d).*\b(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)/;

/** Reads seconds, milliseconds, microseconds or nanoseconds, which their size tells apart. */
export function fromEpoch(count: number): number {
  if (count < 1e11) return Math.round(count * 1e6) / 1e3;
  return count < 1e14 ? count : count < 1e17 ? count / 1e3 : count / 1e6;
}

/** Returns a member's value as epoch milliseconds, or NaN if it is no time. */
export function timeOf(members: Members, index: number): number {
  const { bytes } = members;
  const start = members.valueAt(index);
  const length = members.endOf(index) - start;
  let time = Number.NaN;
  if (length === ISO_LENGTH && bytes[start + 24] === 0x5a) time = fromIsoBytes(bytes, start + 1);
  else if (length <= 15 && bytes[start] !== QUOTE) time = epochTime(digits(bytes, start, length));
  if (!Number.isNaN(time) || length > 100) return time;
  const text = members.textOf(index);
  return bytes[start] === OPEN_OBJECT ? fromParts(JSON.parse(text)) : fromText(text);
}

/** A small number is some duration that happens to be called `time`. */
function epochTime(count: number): number {
  const time = fromEpoch(count);
  return count >= 1e8 && time < MAX_TIME ? time : Number.NaN;
}

function digits(bytes: Buffer, start: number, count: number): number {
  let value = 0;
  for (let at = start; at < start + count; at++) {
    const digit = (bytes[at] as number) - 0x30;
    if (digit < 0 || digit > 9) return Number.NaN;
    value = value * 10 + digit;
  }
  return value;
}

let lastDate = Number.NaN;
let lastMidnight = 0;

function fromIsoBytes(bytes: Buffer, at: number): number {
  const date =
    digits(bytes, at, 4) * 1e4 + digits(bytes, at + 5, 2) * 100 + digits(bytes, at + 8, 2);
  if (date !== lastDate) {
    lastDate = date;
    lastMidnight = Number.isNaN(date) ? date : Date.parse(bytes.toString("latin1", at, at + 10));
  }
  const seconds =
    digits(bytes, at + 11, 2) * 3600 + digits(bytes, at + 14, 2) * 60 + digits(bytes, at + 17, 2);
  return lastMidnight + seconds * 1000 + digits(bytes, at + 20, 3);
}

/** A time with no zone is local, as the loggers that write such times mean it. */
function fromText(text: string): number {
  if (/^\d+(\.\d+)?(e\+?\d+)?$/i.test(text)) return epochTime(Number(text));
  const [, year, month, day, clock, fraction = "0", zone = ""] = ISO.exec(text) ?? [];
  if (clock)
    return Date.parse(`${year}-${month}-${day}T${clock}${zone}`) + Number(`0.${fraction}e3`);
  return SPELT_OUT.test(text) ? Date.parse(text) : Number.NaN;
}

/** Google Cloud's other form. */
function fromParts({ seconds, nanos = 0 }: { seconds?: unknown; nanos?: unknown }): number {
  const isPlain = typeof seconds !== "object" && typeof nanos === "number" && Math.abs(nanos) < 1e9;
  return isPlain ? epochTime(Number(seconds)) + nanos / 1e6 : Number.NaN;
}
