// A contender's side of the protocol of race.js.
import { closeSync, openSync, readdirSync, readSync, writeSync } from "node:fs";
import { join } from "node:path";

/** Runs the work as it is told to. `slice` gives how many items it did; `verify` throws at a loss. */
export async function serve(job, { warmUp, slice, verify }) {
  await warmUp(job.warmUpMs);
  let totalMs = 0;
  let items = 0;
  // The event loop stands still while this waits, so a line left in a buffer ends up missing.
  while (writeSync(1, "\n") && readSync(0, Buffer.alloc(1)) > 0) {
    const start = performance.now();
    items += await slice(job.sliceMs);
    totalMs += performance.now() - start;
  }
  const peakMb = process.resourceUsage().maxRSS / 1024;
  await verify();
  writeSync(1, `${JSON.stringify({ ns: (totalMs * 1e6) / items, peakMb })}\n`);
  process.exit();
}

/** Counts the lines of a folder's logs and their backups, in fixed memory. */
export function countLines(folder) {
  const chunk = Buffer.allocUnsafe(1 << 20);
  let count = 0;
  for (const name of readdirSync(folder).filter((name) => name.endsWith(".log"))) {
    const fd = openSync(join(folder, name));
    for (let size = readSync(fd, chunk); size > 0; size = readSync(fd, chunk)) {
      const read = chunk.subarray(0, size);
      for (let at = read.indexOf(10); at >= 0; at = read.indexOf(10, at + 1)) count++;
    }
    closeSync(fd);
  }
  return count;
}
