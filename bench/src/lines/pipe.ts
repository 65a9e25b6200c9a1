import { execFileSync, spawn } from "node:child_process";
import { openSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

export interface Pipe {
  readonly path: string;
  /** Waits until the reader has passed on all that was written. */
  drained(): Promise<void>;
}

/** Makes a named pipe in `folder`, whose reader copies it to out.log, as a log agent would. */
export function openPipe(folder: string): Pipe {
  const path = join(folder, "pipe");
  const log = join(folder, "out.log");
  execFileSync("mkfifo", [path]);
  // Held open, so that no logger has to wait for the reader to start.
  openSync(path, "r+");
  spawn("cat", [path], { stdio: ["ignore", openSync(log, "a"), "inherit"] }).unref();
  return {
    path,
    async drained() {
      for (let size = -1; size !== statSync(log).size; await sleep(100)) size = statSync(log).size;
    },
  };
}
