import { isControl, textCodecs } from "@teelog/core";
import { HIGH_BITS, plainBits, writeEach, writeEscape } from "./characters.js";
import { line, reserve } from "./line.js";

const CHUNK_BYTES = 8192;
const SPACES = 0x20202020;
/** What the platform writes for a lone surrogate. */
const REPLACEMENT = 0xfffd;

// V8 reads a constant view with the fewest checks, so a longer text goes through it in chunks.
const storage = /* @__PURE__ */ new ArrayBuffer(CHUNK_BYTES + 8);
const source = /* @__PURE__ */ new DataView(storage);
const chunk = /* @__PURE__ */ new Uint8Array(storage, 0, CHUNK_BYTES);
/** Made at its first use, so that the import needs no TextEncoder. */
let encoder: TextEncoder | undefined;

/** Writes text that needs no escaping, and makes room for it. */
export function writeRaw(at: number, text: string): number {
  reserve(at, text.length * 3);
  encoder ??= new (textCodecs().TextEncoder)();
  return at + encoder.encodeInto(text, line.bytes.subarray(at)).written;
}

/** Writes what `writeEach` does, but lets the platform make the UTF-8. */
export function writeLong(start: number, text: string): number {
  encoder ??= new (textCodecs().TextEncoder)();
  let at = start;
  for (let rest = text; ; ) {
    const { read, written } = encoder.encodeInto(rest, chunk);
    const end = copyChunk(at, written);
    if (end < 0) return writeEach(at, rest, 0);
    if (read === rest.length) return end;
    at = end;
    rest = rest.slice(read);
  }
}

/** Copies eight bytes a step, escaping ASCII. Returns -1 if another character may need an escape. */
function copyChunk(start: number, count: number): number {
  const { view } = line;
  const length = count | 0;
  // Spaces fill the last step, since they need no escape.
  source.setInt32(length, SPACES);
  source.setInt32((length + 4) | 0, SPACES);
  let at = start | 0;
  let index = 0;
  while (index < length) {
    const low = source.getInt32(index, true);
    const high = source.getInt32((index + 4) | 0, true);
    view.setFloat64(at, source.getFloat64(index, true), true);
    // The top bit of a byte is set where the copy must stop.
    let inLow = ~plainBits(low & ~HIGH_BITS);
    let inHigh = ~plainBits(high & ~HIGH_BITS);
    if (((low | high) & HIGH_BITS) !== 0) {
      inLow = (inLow & ~low) | suspectLeads(low);
      inHigh = (inHigh & ~high) | suspectLeads(high);
    }
    if (((inLow | inHigh) & HIGH_BITS) === 0) {
      at = (at + 8) | 0;
      index = (index + 8) | 0;
      continue;
    }
    const plain = (inLow & HIGH_BITS) !== 0 ? firstMarked(inLow) : 4 + firstMarked(inHigh);
    const byte = source.getUint8((index + plain) | 0);
    if (byte < 0x80) at = writeEscape((at + plain) | 0, byte) | 0;
    else if (mayNeedEscape((index + plain) | 0)) return -1;
    else at = (at + plain + 1) | 0;
    index = (index + plain + 1) | 0;
  }
  // The last step may have taken some of the spaces.
  return (at + length - index) | 0;
}

/** The index of the first byte whose top bit is set. */
function firstMarked(word: number): number {
  const marks = word & HIGH_BITS;
  return (31 - Math.clz32(marks & -marks)) >> 3;
}

/** Sets the top bit of the first byte that is C2, E2 or EF, which start the controls and U+FFFD. */
function suspectLeads(word: number): number {
  const c2OrE2 = (word & ~SPACES) ^ 0xc2c2c2c2;
  const ef = word ^ 0xefefefef;
  return ((c2OrE2 - 0x01010101) & ~c2OrE2) | ((ef - 0x01010101) & ~ef);
}

function mayNeedEscape(index: number): boolean {
  const lead = source.getUint8(index);
  const second = source.getUint8(index + 1);
  const third = source.getUint8(index + 2);
  const code = lead === 0xc2 ? second : ((lead & 15) << 12) | ((second & 63) << 6) | (third & 63);
  return code === REPLACEMENT || isControl(code);
}
