const BILLION = 1e9;
const MILLION = 1e6;

/** The room that `writeNumber` needs: the longest double without an exponent, and some. */
export const MAX_NUMBER_BYTES = 336;

/** For 0 to 999: the three digits in the low bytes, and the count of leading zeros in the top one. */
const TRIPLES = /* @__PURE__ */ makeTriples();

function makeTriples(): Int32Array {
  const triples = new Int32Array(1000);
  for (let value = 0; value < 1000; value++) {
    const ones = value % 10;
    const tens = ((value - ones) / 10) % 10;
    const hundreds = (value - (value % 100)) / 100;
    const zeros = value < 10 ? 2 : value < 100 ? 1 : 0;
    triples[value] = 0x303030 | hundreds | (tens << 8) | (ones << 16) | (zeros << 24);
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

/** Writes what `formatNumber` gives. Common numbers go three digits at a time, with no string. */
export function writeNumber(view: DataView, at: number, value: number): number {
  const isSmall = value === (value | 0) && value > 0 && value < BILLION;
  return isSmall ? writeWhole(view, at, value | 0) : writeOtherNumber(view, at, value);
}

function writeOtherNumber(view: DataView, start: number, value: number): number {
  let at = start;
  if (value < 0 || Object.is(value, -0)) view.setUint8(at++, 0x2d);
  const size = Math.abs(value);
  if (size < BILLION) {
    // Below 16 digits, a decimal that reads back exactly is also the shortest one that does.
    const micros = Math.floor(size * MILLION + 0.5);
    if (micros / MILLION === size) {
      const whole = size | 0;
      at = writeWhole(view, at, whole);
      return whole === size ? at : writeFraction(view, at, (micros - whole * MILLION) | 0);
    }
  } else if (Number.isSafeInteger(size)) {
    const low = (size % BILLION) | 0;
    at = writeWhole(view, at, ((size - low) / BILLION) | 0);
    return writeSix(view, writeThree(view, at, (low / MILLION) | 0), low % MILLION);
  }
  const text = formatNumber(size);
  for (let index = 0; index < text.length; index++) view.setUint8(at++, text.charCodeAt(index));
  return at;
}

function writeFraction(view: DataView, start: number, micros: number): number {
  view.setUint8(start, 0x2e);
  let at = writeSix(view, start + 1, micros);
  while (view.getUint8(at - 1) === 0x30) at--;
  return at;
}

/** Takes a whole number below a billion. */
function writeWhole(view: DataView, at: number, value: number): number {
  if (value < 1000) return writeLeading(view, at, value);
  const thousands = (value / 1000) | 0;
  const millions = (thousands / 1000) | 0;
  const next =
    millions === 0
      ? writeLeading(view, at, thousands)
      : writeThree(view, writeLeading(view, at, millions), thousands - millions * 1000);
  return writeThree(view, next, value - thousands * 1000);
}

function writeLeading(view: DataView, at: number, value: number): number {
  const word = TRIPLES[value] as number;
  const zeros = word >> 24;
  view.setInt32(at, word >> (zeros << 3), true);
  return at + 3 - zeros;
}

function writeThree(view: DataView, at: number, value: number): number {
  view.setInt32(at, TRIPLES[value] as number, true);
  return at + 3;
}

function writeSix(view: DataView, at: number, value: number): number {
  const thousands = (value / 1000) | 0;
  return writeThree(view, writeThree(view, at, thousands), value - thousands * 1000);
}
