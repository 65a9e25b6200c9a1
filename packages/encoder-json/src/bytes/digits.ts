import { line } from "./line.js";

export const MILLION = 1e6;
export const BILLION = 1e9;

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

/** Takes a whole number below a billion. */
export function writeWhole(start: number, value: number): number {
  const thousands = (value / 1000) | 0;
  const millions = (value / MILLION) | 0;
  const word = TRIPLES[millions || thousands || value] as number;
  const zeros = word >> 26;
  line.view.setInt32(start, word >> (zeros << 3), true);
  let at = (start + 3 - zeros) | 0;
  if (millions > 0) at = writeThree(at, thousands - millions * 1000);
  return thousands > 0 ? writeThree(at, value - thousands * 1000) : at;
}

/** Writes a whole number below a billion as nine digits, with its leading zeros. */
export function writeNine(start: number, value: number): number {
  const at = writeThree(start, (value / MILLION) | 0);
  return writeThree(writeThree(at, ((value / 1000) | 0) % 1000), value % 1000);
}

/** Writes the point and the decimals of 1 to 999,999 millionths. */
export function writeMillionths(start: number, micros: number): number {
  const high = (micros / 1000) | 0;
  const low = micros - high * 1000;
  line.bytes[start] = 0x2e;
  const at = low === 0 ? start + 1 : writeThree(start + 1, high);
  const word = TRIPLES[low === 0 ? high : low] as number;
  line.view.setInt32(at, word, true);
  return at + 3 - ((word >> 24) & 3);
}

function writeThree(at: number, value: number): number {
  line.view.setInt32(at, TRIPLES[value] as number, true);
  return (at + 3) | 0;
}
