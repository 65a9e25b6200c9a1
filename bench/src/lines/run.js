// One logger on one scenario, in a process of its own, by the protocol of race.js.
import { closeSync, openSync, readdirSync, readFileSync, readSync, writeSync } from "node:fs";
import { join } from "node:path";
import { PEERS } from "./peers.js";
import { SCALING, SCENARIOS } from "./scenarios.js";

const job = JSON.parse(process.argv[2]);
const { folder, warmUpMs, sliceMs, sliceLines, linesPerTurn = 1000 } = job;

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

/** Writes until `isOver`, the last write included, and gives the milliseconds that it took. */
async function run(isOver) {
  const first = written;
  const start = performance.now();
  do {
    around(writeTurn);
    await pause();
  } while (!isOver(performance.now() - start, written - first));
  await api.drain();
  return performance.now() - start;
}

await run((ms) => ms >= warmUpMs);
const warmUpLines = written;
let totalMs = 0;
// The event loop stands still while this waits, so a line left in a buffer ends up missing.
while (writeSync(1, "\n") && readSync(0, Buffer.alloc(1)) > 0) {
  totalMs += await run((ms, lines) => (sliceLines ? lines >= sliceLines : ms >= sliceMs));
}
const peakMb = process.resourceUsage().maxRSS / 1024;

const found = countLines();
if (found !== written) throw new Error(`${job.logger} wrote ${found} of ${written} lines`);
writeSync(1, `${JSON.stringify({ ns: (totalMs * 1e6) / (written - warmUpLines), peakMb })}\n`);
process.exit();
