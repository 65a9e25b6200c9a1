// Processes append without a lock, so a write can land in a file that another has just rotated.
// That is harmless until the file is compressed and deleted. Three rules keep such a write:
// 1. A backup is left alone for GRACE_MS, so a write that ends that soon after its file was seen
//    at the path needs no check.
// 2. An archive replaces its source under the lock, and only if the source has not grown.
// 3. The deleted source then gets a seal, which says how much of it was archived. A slower writer
//    reads that through its open descriptor, and repeats what came too late.
import { fs } from "./platform.js";

export const GRACE_MS = 25;

const SEAL = "\0teelog archived up to ";
const NEWLINE = 10;

/** Tells those who still have a deleted backup open that its first `length` bytes are archived. */
export function seal(fd: number, length: number): void {
  try {
    fs.writeSync(fd, `${SEAL}${length}\0`);
  } catch {
    // Without a seal a late writer repeats its lines, so none is lost.
  }
}

/** Whether the bytes up to `end` of a rotated file are, or will be, in a backup. Hold the lock. */
export function isKept(fd: number, end: number): boolean {
  const { nlink, size } = fs.fstatSync(fd);
  if (nlink > 0) return true;
  const rest = Buffer.allocUnsafe(Math.max(size - end, 0));
  const later = rest.subarray(0, fs.readSync(fd, rest, 0, rest.length, end));
  const at = later.lastIndexOf(SEAL);
  const digits = at + SEAL.length;
  return at >= 0 && end <= Number.parseInt(later.toString("latin1", digits, digits + 20), 10);
}

let scratch: Uint8Array | undefined;

/** Returns where the last write through `fd` ended. Node has no `lseek`, so it reads to the end. */
export function endOfLastWrite(fd: number): number {
  scratch ??= new Uint8Array(64 * 1024);
  for (let passed = 0; ; ) {
    const { size } = fs.fstatSync(fd);
    const count = fs.readSync(fd, scratch, 0, scratch.length, null);
    if (count === 0) return size - passed;
    passed += count;
  }
}

/** Whether `position` is in the middle of a line, as a process killed in a write leaves it. */
export function isMidLine(fd: number, position: number): boolean {
  if (position <= 0) return false;
  const byte = Uint8Array.of(NEWLINE);
  fs.readSync(fd, byte, 0, 1, position - 1);
  return byte[0] !== NEWLINE;
}

/** Whether the entry that ends at `end` is a line of text, as an encoder need not make it. */
export function endsLine(bytes: Uint8Array, end: number): boolean {
  return bytes[end - 1] === NEWLINE;
}
