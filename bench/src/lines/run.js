// One logger on one scenario, in a process of its own. Prints nanoseconds a line and peak memory.
import { closeSync, openSync, readdirSync, readFileSync, readSync } from "node:fs";
import { join } from "node:path";
import { PEERS } from "./peers.js";
import { SCALING, SCENARIOS } from "./scenarios.js";

const job = JSON.parse(process.argv[2]);
const { folder, linesPerTurn = 1000, warmUpMs = 250, measureMs = 400, lines = Infinity } = job;

/** Counts the lines of the log and its backups, in fixed memory. */
function countLines() {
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

const open = PEERS[job.logger] ?? (await import("./ours.js")).OURS[job.logger];
const api = await open(join(folder, "out.log"), job.options);
const { pause = () => new Promise(setImmediate), around = (work) => work() } = api;
const pool = JSON.parse(readFileSync(job.poolPath, "utf8"));
const prepare = SCALING[job.scenario] ?? SCENARIOS[job.scenario].prepare;
const write = prepare(api, api.log, pool, job.size);
let written = 0;

function writeTurn() {
  const end = written + linesPerTurn;
  for (let index = written; index < end; index++) write(index);
  written = end;
}

/** Writes for a time or up to a count, the last write included, and gives nanoseconds a line. */
async function run(ms, count) {
  const first = written;
  const start = performance.now();
  do {
    around(writeTurn);
    await pause();
  } while (count < Infinity ? written - first < count : performance.now() - start < ms);
  await api.drain();
  return ((performance.now() - start) * 1e6) / (written - first);
}

await run(warmUpMs, Infinity);
const ns = await run(measureMs, lines);
const peakMb = process.resourceUsage().maxRSS / 1024;

// Counted before the event loop turns again, so a line still in a buffer is a missing line.
const found = countLines();
if (found !== written) throw new Error(`${job.logger} wrote ${found} of ${written} lines`);
console.log(JSON.stringify({ ns, peakMb }));
process.exit();
