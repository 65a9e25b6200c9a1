import { isRunning, signature } from "./owner.js";
import { fs, withFile } from "./platform.js";

/** A lock is held for a few system calls. One that stays this long has lost its holder. */
const PATIENCE_MS = 5000;
/** The same for a lock without a signature, which is written straight after the file is made. */
const UNSIGNED_PATIENCE_MS = 1000;

/** Runs `action` while no other process or thread holds the lock file at `path`. */
export function withLock<Result>(path: string, action: () => Result): Result {
  const fd = acquire(path);
  try {
    return action();
  } finally {
    try {
      removeIfOpenAs(path, fd);
    } finally {
      fs.closeSync(fd);
    }
  }
}

function acquire(path: string): number {
  const owner = signature();
  for (;;) {
    let fd: number;
    try {
      fd = fs.openSync(path, "wx");
    } catch (fault) {
      if ((fault as NodeJS.ErrnoException).code !== "EEXIST") throw fault;
      const waited = withFile(path, "r", (held) => outlast(path, held));
      // A link to nowhere can be neither made nor opened.
      if (!waited && fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) throw fault;
      continue;
    }
    try {
      fs.writeSync(fd, owner);
    } catch {
      // On a full disk the lock still works, and rotating is what may free some room.
    }
    return fd;
  }
}

/** Waits until the lock that is open as `fd` is released, and breaks it if its holder is gone. */
function outlast(path: string, fd: number): true {
  const start = process.uptime();
  const cell = new Int32Array(new SharedArrayBuffer(4));
  const text = Buffer.alloc(64);
  for (let pause = 0.1; isOpenAs(path, fd); pause = Math.min(pause * 2, 10)) {
    const owner = text.toString("latin1", 0, fs.readSync(fd, text, 0, text.length, 0));
    const patience = owner ? PATIENCE_MS : UNSIGNED_PATIENCE_MS;
    if (isRunning(owner) === false || (process.uptime() - start) * 1000 >= patience) {
      // Under a lock of its own, or a second waiter could remove the lock that the first then takes.
      withLock(`${path}.break`, () => removeIfOpenAs(path, fd));
    } else {
      Atomics.wait(cell, 0, 0, pause);
    }
  }
  return true;
}

function isOpenAs(path: string, fd: number): boolean {
  const named = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
  return named?.ino === fs.fstatSync(fd, { bigint: true }).ino;
}

function removeIfOpenAs(path: string, fd: number): void {
  if (isOpenAs(path, fd)) fs.unlinkSync(path);
}
