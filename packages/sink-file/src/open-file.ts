import { expandPath } from "./expand-path.js";
import { codeOf } from "./failure.js";
import { fs, paths } from "./platform.js";
import { refusal } from "./units.js";

/** Makes a path absolute, so that a later `chdir` does not move the log. */
export function resolvePath(path: string | URL): string {
  if (typeof path === "string" && path !== "") return paths.resolve(expandPath(path));
  if (typeof path === "object" && path?.protocol === "file:") {
    return process.getBuiltinModule("node:url").fileURLToPath(path.href);
  }
  throw refusal("path", 'a file name such as "logs/app.log", or a file: URL', path);
}

/** Reads permission bits from a number, or from octal digits such as `"640"`. */
export function parseMode(mode: number | string | undefined): number | undefined {
  if (mode === undefined) return undefined;
  const octal = typeof mode === "string" ? /^(?:0o?)?([0-7]{3})$/.exec(mode)?.[1] : undefined;
  if (octal) return Number.parseInt(octal, 8);
  if (typeof mode === "number" && Number.isInteger(mode) && mode >= 0 && mode <= 0o777) return mode;
  throw refusal("mode", 'permission bits such as 0o640 or "640"', mode);
}

export interface Owner {
  readonly uid: number;
  readonly gid: number;
}

/** Opens a path for appending. A missing file is made with `mode` and `owner`, and its folders too. */
export function openForAppend(path: string, mode: number | undefined, owner?: Owner): number {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory()) {
    const example = paths.join(path, "app.log");
    const message = `it is a folder; name a file, such as ${example}`;
    throw Object.assign(new Error(message), { code: "EISDIR" });
  }
  // A pipe or device must not block the program, at the open or at a write.
  if (existing && !existing.isFile()) {
    const { O_WRONLY, O_APPEND, O_NONBLOCK, O_NOCTTY } = fs.constants;
    return fs.openSync(path, O_WRONLY | O_APPEND | O_NONBLOCK | O_NOCTTY);
  }
  if (!existing) fs.mkdirSync(paths.dirname(path), { recursive: true });
  const fd = openReadableIfAllowed(path, mode);
  try {
    if (!existing && mode !== undefined) fs.fchmodSync(fd, mode);
  } catch {
    // The file system has no modes, or another user made the file first. It is no wider than asked.
  }
  if (!existing && owner) handOver(fd, owner);
  return fd;
}

/** Gives a file to an owner. Only root may; others can still keep the group, if they are in it. */
export function handOver(fd: number, { uid, gid }: Owner): void {
  for (const user of [uid, -1]) {
    try {
      fs.fchownSync(fd, user, gid);
      return;
    } catch {
      // The file stays with its maker.
    }
  }
}

/** Reading is needed only to find a half line, so a write-only file will do. */
function openReadableIfAllowed(path: string, mode: number | undefined): number {
  try {
    return fs.openSync(path, "a+", mode);
  } catch (fault) {
    if (codeOf(fault) !== "EACCES") throw fault;
    return fs.openSync(path, "a", mode);
  }
}

/** Makes the names in a folder durable, where the system allows it. */
export function syncFolder(folder: string): void {
  let fd: number | undefined;
  try {
    fd = fs.openSync(folder, "r");
    fs.fsyncSync(fd);
  } catch {
    // Windows cannot, and a folder need not be readable.
  } finally {
    if (fd !== undefined) fs.closeSync(fd);
  }
}
