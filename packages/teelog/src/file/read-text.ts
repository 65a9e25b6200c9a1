const MAX_BYTES = 1 << 20;

/** Returns a small file's text, whether it was saved as UTF-8 or UTF-16, with `\n` for line ends. */
export function readText(path: string | URL): string {
  const bytes = readAtMost(path, MAX_BYTES + 1);
  if (bytes.length > MAX_BYTES) throw new RangeError("a config file may not be over 1 MiB");
  return decode(bytes).replace(/\r\n?/g, "\n");
}

/** A pipe or a device has no size to ask for. */
function readAtMost(path: string | URL, limit: number): Buffer {
  const fs = process.getBuiltinModule("node:fs");
  const bytes = Buffer.allocUnsafe(limit);
  const descriptor = fs.openSync(path, "r");
  try {
    let length = 0;
    for (let count = 1; count > 0 && length < limit; length += count) {
      count = fs.readSync(descriptor, bytes, length, limit - length, null);
    }
    return bytes.subarray(0, length);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** UTF-16 shows in its byte-order mark, or else in the zero byte of its first, ASCII, character. */
function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  const bigEndian = first === 0 || (first === 0xfe && second === 0xff);
  const isWide = bigEndian || second === 0 || (first === 0xff && second === 0xfe);
  if (bigEndian && bytes.length % 2 === 0) bytes.swap16();
  // The decoder drops one mark, and a file that was saved twice may have two.
  const text = new TextDecoder(isWide ? "utf-16le" : "utf-8").decode(bytes).replace(/^\ufeff+/, "");
  const damage = text.search(/[\0\ufffd]/);
  if (damage < 0) return text;
  throw new TypeError(`line ${lineAt(text, damage)} is not valid text; save the file as UTF-8`);
}

export function lineAt(text: string, position: number): number {
  return text.slice(0, position).split("\n").length;
}
