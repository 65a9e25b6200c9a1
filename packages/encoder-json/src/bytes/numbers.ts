import type { ByteBuffer } from "@teelog/core";
import { writeAscii } from "./strings.js";

const BILLION = 1e9;
const MILLION = 1e6;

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

/** Appends what `formatNumber` gives. Common numbers are written digit by digit, with no string. */
export function writeNumber(out: ByteBuffer, value: number): void {
  out.reserve(24);
  if (value > 0 && value < BILLION && value === (value | 0)) writeDigits(out, value | 0, 1);
  else writeOtherNumber(out, value);
}

function writeOtherNumber(out: ByteBuffer, value: number): void {
  if (value < 0 || Object.is(value, -0)) out.writeByte(0x2d);
  const size = Math.abs(value);
  if (size < BILLION) {
    // Below 16 digits, a decimal that reads back exactly is also the shortest one that does.
    const micros = Math.round(size * MILLION);
    if (micros / MILLION === size) {
      const whole = size | 0;
      writeDigits(out, whole, 1);
      if (whole !== size) writeFraction(out, (micros - whole * MILLION) | 0);
      return;
    }
  } else if (Number.isSafeInteger(size)) {
    const low = size % BILLION;
    writeDigits(out, ((size - low) / BILLION) | 0, 1);
    writeDigits(out, low | 0, 9);
    return;
  }
  writeAscii(out, formatNumber(size));
}

function writeFraction(out: ByteBuffer, micros: number): void {
  const { bytes } = out;
  bytes[out.length++] = 0x2e;
  writeDigits(out, micros, 6);
  while (bytes[out.length - 1] === 0x30) out.length--;
}

/** Appends a number below a billion, padded with zeros to `minDigits`. Room is already reserved. */
function writeDigits(out: ByteBuffer, value: number, minDigits: number): void {
  let digits = 1;
  for (let bound = 10; bound <= value; bound *= 10) digits++;
  const { bytes, length: start } = out;
  let at = start + Math.max(digits, minDigits);
  out.length = at;
  for (let rest = value; at > start; ) {
    const next = (rest / 10) | 0;
    bytes[--at] = 0x30 + rest - next * 10;
    rest = next;
  }
}
