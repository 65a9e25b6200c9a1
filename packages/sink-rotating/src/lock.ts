import { isRunning, signature } from "./owner.js";
import { fs, withFile } from "./platform.js";

/** A lock is held for a few system calls. One that is this old has lost its holder. */
const STALE_MS = 5000;
/** The same for a lock without a signature, which is written straight after the file is made. */
const UNSIGNED_STALE_MS = 500;
/** How long a lock is waited for by work that can be put off. */
export const SHORT_WAIT_MS = 250;

/** What `withLock` gives when it has not waited long enough. */
export const BUSY = Symbol("busy");

/** A lock file as it was seen. Nobody keeps it open, since Windows keeps the name of an open file. */
interface Seen {
  readonly identity: string;
  readonly owner: string;
  readonly madeAt: number;
}

/** When each path's present lock was first seen here, for a lock that is stamped in the future. */
const firstSeen = /* @__PURE__ */ new Map<string, { identity: string; at: number }>();

/**
 * Runs `action` while no other process or thread holds the lock file at `path`. Gives `BUSY` in
 * place of waiting for a lock that is older than `patience`, and not yet old enough to break.
 */
export function withLock<Result>(
  path: string,
  patience: number,
  action: () => Result,
): Result | typeof BUSY {
  const identity = acquire(path, patience);
  if (identity === undefined) return BUSY;
  try {
    return action();
  } finally {
    removeIf(path, identity);
  }
}

function acquire(path: string, patience: number): string | undefined {
  const start = process.uptime();
  for (let pause = 0.1; ; pause = Math.min(pause * 2, 10)) {
    try {
      return create(path);
    } catch (fault) {
      const { code } = fault as NodeJS.ErrnoException;
      const isPassing = isBeingDeleted(fault) && (process.uptime() - start) * 1000 < STALE_MS;
      if (code !== "EEXIST" && !isPassing) throw fault;
      // A link to nowhere can be neither made nor opened.
      if (!isPassing && isLink(path) && !fs.existsSync(path)) throw fault;
    }
    const seen = look(path);
    const age = seen ? ageOf(path, seen) : 0;
    if (
      seen &&
      (isRunning(seen.owner) === false || age >= (seen.owner ? STALE_MS : UNSIGNED_STALE_MS))
    ) {
      // Under a lock of its own, or a second waiter could remove the lock that the first then takes.
      if (withLock(`${path}.break`, patience, () => removeIf(path, seen.identity)) === BUSY)
        return undefined;
    } else if (seen?.owner && age >= patience) return undefined;
    else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
  }
}

function create(path: string): string {
  const fd = fs.openSync(path, "wx");
  try {
    fs.writeSync(fd, signature());
  } catch {
    // On a full disk the lock still works, and rotating is what may free some room.
  }
  try {
    return identityOf(fd);
  } finally {
    fs.closeSync(fd);
  }
}

function identityOf(fd: number): string {
  const { ino, mtimeNs } = fs.fstatSync(fd, { bigint: true });
  return `${ino}:${mtimeNs}`;
}

function look(path: string): Seen | undefined {
  try {
    return withFile(path, "r", (fd) => {
      const text = Buffer.alloc(64);
      const owner = text.toString("latin1", 0, fs.readSync(fd, text, 0, text.length, 0));
      return { identity: identityOf(fd), owner, madeAt: fs.fstatSync(fd).mtimeMs };
    });
  } catch (fault) {
    if (isBeingDeleted(fault)) return undefined;
    throw fault;
  }
}

function ageOf(path: string, { identity, madeAt }: Seen): number {
  const now = process.uptime() * 1000;
  const known = firstSeen.get(path);
  if (known?.identity !== identity) firstSeen.set(path, { identity, at: now });
  const watched = known?.identity === identity ? now - known.at : 0;
  // Unlike `Date.now()`, this is not moved by fake timers.
  const age = performance.timeOrigin + now - madeAt;
  return Math.max(watched, Math.min(age, Date.now() - madeAt));
}

function removeIf(path: string, identity: string): void {
  if (look(path)?.identity === identity) fs.unlinkSync(path);
}

function isLink(path: string): boolean {
  try {
    return fs.lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}

/** Windows refuses a name whose file is deleted while another process has it open. */
function isBeingDeleted(fault: unknown): boolean {
  return (
    process.platform === "win32" &&
    /^(EPERM|EACCES|EBUSY)$/.test(`${(fault as NodeJS.ErrnoException).code}`)
  );
}
