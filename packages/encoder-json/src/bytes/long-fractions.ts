// Fractions that take every digit of a double, as a measured time or a ratio does. V8's own
// conversion costs more than the rest of such a line, and keeps each result alive in a cache.
import { BILLION, writeNine, writeWhole } from "./digits.js";
import { line } from "./line.js";

/** 1 to 1e22: the powers of ten that a double holds exactly. */
const POWERS = /* @__PURE__ */ Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
/** Seventeen digits tell any two doubles apart. */
const DIGITS = 17;
const LOWEST = 1e16;
/** Far more than the error of the arithmetic below, in units of the last digit. */
const DOUBT = 1e-5;
const ZERO = 0x30;
const POINT = 0x2e;

/**
 * Writes the shortest decimal that reads back as `size`, which is positive and not whole. Returns
 * -1, for the platform to decide, if it is below a millionth or the choice of digits is close.
 */
export function writeLongFraction(start: number, size: number): number {
  // The distance to the next double. Below a power of two it is half that, which is left out here.
  const step = size + size * (0.625 * Number.EPSILON) - size;
  if (size < 1e-6 || step === size * Number.EPSILON) return -1;
  let places = POWERS.length - 1;
  while (size * (POWERS[places - 1] as number) >= LOWEST) places--;
  const power = POWERS[places] as number;

  // `size * power` is `high` billions and `exact`. All within `reach` of it reads back as `size`.
  const product = size * power;
  const high = Math.floor(product / BILLION);
  const exact = product - high * BILLION + roundingError(size, power, product);
  const low = roundest(exact, (step / 2) * power);
  if (!(low >= 0 && low < BILLION && high >= LOWEST / BILLION)) return -1;

  const { bytes } = line;
  const whole = DIGITS - places;
  const first = whole > 0 ? start + 1 : start + 2 - whole;
  let end = writeNine(writeWhole(first, high | 0), low | 0);
  if (whole > 0) for (let at = start; at < start + whole; at++) bytes[at] = bytes[at + 1] as number;
  else for (let at = start; at < first; at++) bytes[at] = ZERO;
  bytes[start + Math.max(whole, 1)] = POINT;
  while (bytes[end - 1] === ZERO) end--;
  return end;
}

/**
 * Returns the nearest multiple of 100, else of 10, else of 1, that is within `reach`; -1 in doubt.
 * `reach` is from 0.55 to 12, so the last always is, and no second multiple of 100 can be.
 */
function roundest(exact: number, reach: number): number {
  for (let unit = 100; ; unit /= 10) {
    const nearest = Math.floor(exact / unit + 0.5) * unit;
    const distance = Math.abs(nearest - exact);
    if (distance > reach + DOUBT) continue;
    return distance < Math.min(reach, unit / 2) - DOUBT ? nearest : -1;
  }
}

/** What `product` lacks of `a * b`, exactly. It is Dekker's method: halves multiply without loss. */
function roundingError(a: number, b: number, product: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}
