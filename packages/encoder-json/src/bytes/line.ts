import { ByteBuffer } from "@teelog/core";

/** Enough for nearly any line. Megabytes would bring on a full collection while an app starts. */
const CAPACITY = 1 << 18;
/** Every reservation leaves this much more: enough for a cached key, a number and an overrun. */
const SLACK = 512;

/**
 * Where JSON is written. The functions in this folder take a position in it, and return the next.
 * They add positions with `| 0`, which spares V8 a test for overflow.
 */
interface Line {
  buffer: ByteBuffer;
  bytes: Uint8Array;
  view: DataView;
  /** The last position that leaves the slack free. */
  safeEnd: number;
  /** What the line before has left at the start, for the next to build on. */
  head: { readonly length: number } | undefined;
  /** Whether a line is half made, or on loan to a sink. Other work must then go `aside`. */
  isBusy: boolean;
}

/**
 * One for all encoders. While its storage is never replaced, V8 takes that for a constant, and a
 * store costs a third of what it does through a parameter.
 */
export const line: Line = /* @__PURE__ */ lineIn(/* @__PURE__ */ new ByteBuffer(CAPACITY));

function lineIn(buffer: ByteBuffer): Line {
  const { bytes, view } = buffer;
  return { buffer, bytes, view, safeEnd: bytes.length - SLACK, head: undefined, isBusy: false };
}

/** Makes room for `count` bytes at position `at`. It may replace `bytes` and `view`. */
export function reserve(at: number, count: number): void {
  if (at + count > line.safeEnd) grow(at, count);
}

function grow(at: number, count: number): void {
  const { buffer, head, isBusy } = line;
  buffer.length = at;
  buffer.reserve(count + SLACK);
  Object.assign(line, lineIn(buffer), { head, isBusy });
}

/** The first position that work between lines may use. */
export function afterHead(): number {
  return line.head === undefined ? 0 : line.head.length;
}

/** Runs `work` on another line, since a getter may log while its own is half made. */
export function aside<T>(work: () => T): T {
  const outer = { ...line };
  Object.assign(line, lineIn(new ByteBuffer()));
  try {
    return work();
  } finally {
    Object.assign(line, outer);
  }
}
