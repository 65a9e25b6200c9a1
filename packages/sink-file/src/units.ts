type Units = readonly (readonly [name: RegExp, factor: number])[];

const SIZE_UNITS: Units = [
  [/^(b|bytes?)$/i, 1],
  [/^(kb?|kilobytes?)$/i, 1e3],
  [/^(mb?|megabytes?)$/i, 1e6],
  [/^(gb?|gigabytes?)$/i, 1e9],
  [/^(tb?|terabytes?)$/i, 1e12],
  [/^kib?$/i, 2 ** 10],
  [/^mib?$/i, 2 ** 20],
  [/^gib?$/i, 2 ** 30],
  [/^tib?$/i, 2 ** 40],
];

const TIME_UNITS: Units = [
  [/^(ms|millis|milliseconds?)$/i, 1],
  [/^(s|secs?|seconds?)$/i, 1000],
  // A capital M is refused: whoever types "6M" as an age may well mean months.
  [/^m$/, 60_000],
  [/^(mins?|minutes?)$/i, 60_000],
  [/^(h|hrs?|hours?)$/i, 3_600_000],
  [/^(d|days?)$/i, 86_400_000],
  [/^(w|weeks?)$/i, 604_800_000],
];

const QUANTITY = /^(\d+(?:\.\d+)?|\.\d+)\s*([a-z]*)\s*(.*)$/is;

/** Reads a size of at least one byte, such as `4096` or `"1.5 GiB"`. Throws, naming `subject`. */
export function parseSize(subject: string, value: number | string): number {
  const bytes = Math.floor(read(value, SIZE_UNITS));
  if (bytes >= 1) return bytes;
  throw refusal(subject, 'a number of bytes above 0, or a size such as "100MB"', value);
}

/** Reads milliseconds from `500`, `"12 hours"` or `"1h30m"`. Throws, naming `subject`. */
export function parseDuration(subject: string, value: number | string): number {
  const ms = read(value, TIME_UNITS);
  if (ms >= 0) return ms;
  throw refusal(subject, 'a number of milliseconds, or a time such as "28d" or "12 hours"', value);
}

/** Adds up the quantities in a text. Gives NaN for anything it does not understand. */
function read(value: unknown, units: Units): number {
  if (typeof value === "number") return value;
  if (typeof value !== "string") return Number.NaN;
  let rest = value.trim();
  if (/^(\d+(\.\d+)?|Infinity)$/.test(rest)) return Number(rest);
  let total = 0;
  do {
    const [, amount, name, tail = ""] = QUANTITY.exec(rest) ?? [];
    const unit = name ? units.find(([pattern]) => pattern.test(name)) : undefined;
    if (!unit) return Number.NaN;
    total += Number(amount) * unit[1];
    rest = tail;
  } while (rest);
  return total;
}

export function refusal(subject: string, expected: string, value: unknown): TypeError {
  const shown = typeof value === "string" ? JSON.stringify(value) : String(value);
  return new TypeError(`${subject} must be ${expected}, not ${shown}`);
}
