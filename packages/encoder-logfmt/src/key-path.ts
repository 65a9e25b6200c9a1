import { ByteBuffer } from "@teelog/core";

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const DOT = 0x2e;
const UNDERSCORE = 0x5f;

/** The dotted key of the value being written. Lower `length` to go back to a parent. */
export class KeyPath extends ByteBuffer {
  /** Set once a name holds a dot or is changed: only then can two paths give the same key. */
  isAmbiguous = false;

  /**
   * Appends the JSON string at `start` and returns its end. A logfmt key cannot be quoted, so each
   * character that it may not hold becomes an underscore.
   */
  pushName(json: Uint8Array, start: number): number {
    if (this.length > 0) this.writeByte(DOT);
    let at = start + 1;
    if (json[at] === QUOTE) this.#substitute();
    for (let byte = json[at] as number; byte !== QUOTE; byte = json[at] as number) {
      const barred = barredLength(json, at, byte);
      if (barred > 0) this.#substitute();
      else this.writeByte(json[byte === BACKSLASH ? ++at : at] as number);
      if (byte === DOT) this.isAmbiguous = true;
      at += barred || 1;
    }
    return at + 1;
  }

  pushIndex(index: number): void {
    this.writeByte(DOT);
    const digits = `${index}`;
    for (let at = 0; at < digits.length; at++) this.writeByte(digits.charCodeAt(at));
  }

  #substitute(): void {
    this.writeByte(UNDERSCORE);
    this.isAmbiguous = true;
  }
}

/** The bytes taken by a space, `=`, `"`, a control or U+FFFD, which go-logfmt refuses; else 0. */
function barredLength(json: Uint8Array, at: number, byte: number): number {
  if (byte === BACKSLASH) return json[at + 1] === BACKSLASH ? 0 : json[at + 1] === 0x75 ? 6 : 2;
  if (byte === 0xef) return json[at + 1] === 0xbf && json[at + 2] === 0xbd ? 3 : 0;
  return byte === 0x20 || byte === 0x3d ? 1 : 0;
}
