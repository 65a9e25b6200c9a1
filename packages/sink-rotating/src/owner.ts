import { fs } from "./platform.js";

let scope: string | undefined;

/** Names the set of processes in which our pid has its meaning: one container on one host. */
function pidScope(): string {
  if (scope !== undefined) return scope;
  let text = process.getBuiltinModule("node:os").hostname();
  try {
    text += fs.readlinkSync("/proc/self/ns/pid");
  } catch {
    // Only Linux has pid namespaces.
  }
  const hash = [...text].reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) >>> 0, 0);
  scope = hash.toString(36);
  return scope;
}

/** What this process signs its locks and drafts with. */
export function signature(): string {
  return `${pidScope()}-${process.pid}`;
}

/** Whether the process behind a signature is running. Gives nothing when that cannot be told. */
export function isRunning(owner: string): boolean | undefined {
  const [, ownerScope, digits] = /^(\w+)-([1-9]\d*)$/.exec(owner) ?? [];
  // Our own pid may be that of another thread, or of the run before a restart.
  if (ownerScope !== pidScope() || Number(digits) === process.pid) return undefined;
  try {
    return process.kill(Number(digits), 0);
  } catch (fault) {
    return (fault as NodeJS.ErrnoException).code === "ESRCH" ? false : undefined;
  }
}
