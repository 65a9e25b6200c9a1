// A contender's side of the protocol of race.js.
import { readSync, writeSync } from "node:fs";

/**
 * Runs the work as it is told to. `slice` gives how many items it did. `settle` waits, off the clock,
 * until they are in the log, and gives the number of lines so far.
 */
export async function serve(job, { warmUp, slice, settle }) {
  await warmUp(job.warmUpMs);
  let lines = await settle();
  let totalMs = 0;
  let items = 0;
  // The event loop stands still while this waits, so a line left in a buffer ends up missing.
  while (writeSync(1, "\n") && readSync(0, Buffer.alloc(1)) > 0) {
    const start = performance.now();
    items += await slice(job.sliceMs);
    totalMs += performance.now() - start;
    lines = await settle();
  }
  const peakMb = process.resourceUsage().maxRSS / 1024;
  writeSync(1, `${JSON.stringify({ ns: (totalMs * 1e6) / items, peakMb, lines })}\n`);
  process.exit();
}
