import { codeOf } from "./failure.js";
import { fs } from "./platform.js";

export const NEWLINE = 10;

/** Whether a regular file ends in the middle of a line. One that cannot be read is trusted. */
export function endsMidLine(fd: number): boolean {
  try {
    const { size } = fs.fstatSync(fd);
    if (size === 0 || byteAt(fd, size - 1) === NEWLINE) return false;
    // Another process may be in the middle of a write. An empty one waits for it to finish.
    fs.writeSync(fd, "");
    return fs.fstatSync(fd).size === size;
  } catch {
    return false;
  }
}

function byteAt(fd: number, position: number): number | undefined {
  const byte = Uint8Array.of(NEWLINE);
  try {
    fs.readSync(fd, byte, 0, 1, position);
  } catch (fault) {
    if (codeOf(fault) !== "EBADF") throw fault;
    // The shell opens a redirection for writing only, but Linux can open the same file again.
    const readable = fs.openSync(`/proc/self/fd/${fd}`, "r");
    try {
      fs.readSync(readable, byte, 0, 1, position);
    } finally {
      fs.closeSync(readable);
    }
  }
  return byte[0];
}
