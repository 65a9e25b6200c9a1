// An `import` of node:fs runs all its lazy getters, which costs milliseconds at start-up.
export const fs = /* @__PURE__ */ process.getBuiltinModule("node:fs");
export const paths = /* @__PURE__ */ process.getBuiltinModule("node:path");

const timers = /* @__PURE__ */ process.getBuiltinModule("node:timers");
const { setTimeout: atImport } = timers;

/** Fake timers, at the import or later, must not hold up `close()`. */
export function delay(ms: number): Promise<void> {
  return new Promise((resolve) => {
    for (const set of new Set([atImport, timers.setTimeout])) set(resolve, ms);
  });
}

/** Whether a fault says that a file is not there, as is normal among processes that share it. */
export function isMissing(fault: unknown): boolean {
  return (fault as NodeJS.ErrnoException).code === "ENOENT";
}

/** Runs `use` on an open file and closes it. Gives nothing if there is no such file. */
export function withFile<Result>(
  path: string,
  flags: string,
  use: (fd: number) => Result,
): Result | undefined {
  let fd: number;
  try {
    fd = fs.openSync(path, flags);
  } catch (fault) {
    if (isMissing(fault)) return undefined;
    throw fault;
  }
  try {
    return use(fd);
  } finally {
    fs.closeSync(fd);
  }
}
