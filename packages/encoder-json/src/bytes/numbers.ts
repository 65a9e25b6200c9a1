import { line } from "./line.js";

const BILLION = 1e9;
const MILLION = 1e6;

/** For 0 to 999: the three digits in the low bytes, then the counts of trailing and leading zeros. */
const TRIPLES = /* @__PURE__ */ makeTriples();

function makeTriples(): Int32Array {
  const triples = new Int32Array(1000);
  for (let value = 0; value < 1000; value++) {
    const ones = value % 10;
    const tens = ((value - ones) / 10) % 10;
    const hundreds = (value - (value % 100)) / 100;
    const trailing = ones > 0 ? 0 : tens > 0 ? 1 : 2;
    const leading = hundreds > 0 ? 0 : tens > 0 ? 1 : 2;
    triples[value] =
      0x303030 | hundreds | (tens << 8) | (ones << 16) | (trailing << 24) | (leading << 26);
  }
  return triples;
}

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
  return whole === size ? at : writeFraction(at, (micros - whole * MILLION) | 0);
}

function writeLongNumber(start: number, size: number): number {
  let at = start;
  if (Number.isSafeInteger(size)) {
    const low = (size % BILLION) | 0;
    at = writeWhole(at, ((size - low) / BILLION) | 0);
    at = writeThree(at, (low / MILLION) | 0);
    return writeThree(writeThree(at, ((low / 1000) | 0) % 1000), low % 1000);
  }
  const text = formatNumber(size);
  for (let index = 0; index < text.length; index++) line.bytes[at++] = text.charCodeAt(index);
  return at;
}

/** Takes millionths, from 1 to 999,999. */
function writeFraction(start: number, micros: number): number {
  const high = (micros / 1000) | 0;
  const low = micros - high * 1000;
  line.bytes[start] = 0x2e;
  const at = low === 0 ? start + 1 : writeThree(start + 1, high);
  const word = TRIPLES[low === 0 ? high : low] as number;
  line.view.setInt32(at, word, true);
  return at + 3 - ((word >> 24) & 3);
}

/** Takes a whole number below a billion. */
function writeWhole(start: number, value: number): number {
  const thousands = (value / 1000) | 0;
  const millions = (value / MILLION) | 0;
  const word = TRIPLES[millions || thousands || value] as number;
  const zeros = word >> 26;
  line.view.setInt32(start, word >> (zeros << 3), true);
  let at = (start + 3 - zeros) | 0;
  if (millions > 0) at = writeThree(at, thousands - millions * 1000);
  return thousands > 0 ? writeThree(at, value - thousands * 1000) : at;
}

function writeThree(at: number, value: number): number {
  line.view.setInt32(at, TRIPLES[value] as number, true);
  return (at + 3) | 0;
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
