// One logger on one scenario, in a process of its own.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { serve } from "../contender.js";
import { PEERS } from "./peers.js";
import { openPipe } from "./pipe.js";
import { PROBES, SCENARIOS } from "./scenarios.js";

const job = JSON.parse(process.argv[2]);
const { folder, sliceLines, linesPerTurn = 1000 } = job;

const open = PEERS[job.logger] ?? (await import("./ours.js")).OURS[job.logger];
const pipe = job.toPipe ? openPipe(folder) : undefined;
const api = await open(pipe ? pipe.path : join(folder, "out.log"), job.options);
const { pause = () => new Promise(setImmediate), around = (work) => work() } = api;
const pool = JSON.parse(readFileSync(job.poolPath, "utf8"));
const prepare = PROBES[job.scenario] ?? SCENARIOS[job.scenario].prepare;
const write = prepare(api, api.log, pool, job.size);
let written = 0;

function writeTurn() {
  const end = written + linesPerTurn;
  for (let index = written; index < end; index++) write(index);
  written = end;
}

/** Writes for some milliseconds or up to a count, the last write included. Gives the count. */
async function writeFor(ms, count) {
  const first = written;
  const end = performance.now() + ms;
  do {
    around(writeTurn);
    await pause();
  } while (count ? written - first < count : performance.now() < end);
  await api.drain();
  return written - first;
}

await serve(job, {
  warmUp: (ms) => writeFor(ms),
  slice: (ms) => writeFor(ms, sliceLines),
  async settle() {
    await pipe?.drained();
    return /^(disabled|stackCapture)$/.test(job.scenario) ? 0 : written;
  },
});
