import { closeSync, openSync, readdirSync, readSync, truncateSync } from "node:fs";
import { join } from "node:path";

const chunk = Buffer.allocUnsafe(1 << 20);

/** The paths of a folder's logs and their backups. */
export function logsIn(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => name.endsWith(".log"));
  return names.map((name) => join(folder, name));
}

/** Counts the lines of a folder's logs, in fixed memory. */
export function countLines(folder: string): number {
  return logsIn(folder).reduce((count, path) => count + linesOf(path), 0);
}

/** Empties logs that nobody is writing to, and gives the number of lines that they had. */
export function takeLines(paths: readonly string[]): number {
  let count = 0;
  for (const path of paths) {
    count += linesOf(path);
    truncateSync(path);
  }
  return count;
}

function linesOf(path: string): number {
  const fd = openSync(path, "r");
  let count = 0;
  for (let size = readSync(fd, chunk); size > 0; size = readSync(fd, chunk)) {
    const read = chunk.subarray(0, size);
    for (let at = read.indexOf(10); at >= 0; at = read.indexOf(10, at + 1)) count++;
  }
  closeSync(fd);
  return count;
}
