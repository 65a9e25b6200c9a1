import { BILLION, MILLION, writeMillionths, writeNine, writeWhole } from "./digits.js";
import { line } from "./line.js";
import { writeLongFraction } from "./long-fractions.js";

/** Returns the shortest decimal that reads back as `value`. Like zap, it never uses an exponent. */
export function formatNumber(value: number): string {
  const text = String(value);
  if (!text.includes("e")) return Object.is(value, -0) ? "-0" : text;
  const [mantissa = "", exponent] = text.split("e");
  const digits = mantissa.replace(/\D/g, "");
  const power = Number(exponent);
  const plain = power > 0 ? digits.padEnd(power + 1, "0") : `0.${"0".repeat(-power - 1)}${digits}`;
  return value < 0 ? `-${plain}` : plain;
}

/**
 * Writes what `formatNumber` gives, in at most 336 bytes. Common numbers go three digits at a time,
 * with no string.
 */
export function writeNumber(at: number, value: number): number {
  const whole = value | 0;
  const isSmall = whole === value && whole > 0 && whole < BILLION;
  return isSmall ? writeWhole(at, whole) : writeOtherNumber(at, value);
}

function writeOtherNumber(start: number, value: number): number {
  let at = start;
  if (value < 0 || Object.is(value, -0)) line.bytes[at++] = 0x2d;
  const size = Math.abs(value);
  // Below 16 digits, a decimal that reads back exactly is also the shortest one that does.
  const micros = Math.floor(size * MILLION + 0.5);
  if (size >= BILLION || micros / MILLION !== size) return writeLongNumber(at, size);
  const whole = size | 0;
  at = writeWhole(at, whole);
  return whole === size ? at : writeMillionths(at, (micros - whole * MILLION) | 0);
}

function writeLongNumber(start: number, size: number): number {
  if (Number.isSafeInteger(size)) {
    const high = Math.floor(size / BILLION);
    return writeNine(writeWhole(start, high | 0), (size - high * BILLION) | 0);
  }
  const end = Number.isInteger(size) ? -1 : writeLongFraction(start, size);
  if (end >= 0) return end;
  const text = formatNumber(size);
  for (let index = 0; index < text.length; index++)
    line.bytes[start + index] = text.charCodeAt(index);
  return start + text.length;
}

// Four letters each, as one little-endian word.
const NULL = 0x6c6c756e;
const TRUE = 0x65757274;
const FALS = 0x736c6166;

export function writeLiteral(at: number, value: boolean | null): number {
  line.view.setInt32(at, value === null ? NULL : value === true ? TRUE : FALS, true);
  line.bytes[at + 4] = 0x65;
  return at + (value === false ? 5 : 4);
}
