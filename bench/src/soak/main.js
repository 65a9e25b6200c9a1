// Four processes write numbered lines to one rotating, compressed log while three of them are killed
// and restarted at random. Then every file is read back. Exits with 1 if anything is amiss.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { audit } from "./audit.js";
import { runWriter } from "./writers.js";

const WRITERS = 4;
/** How much the memory of the writer that is never killed may grow, in bytes. */
const MEMORY_SLACK = 2e6;

const { values } = parseArgs({
  options: {
    lines: { type: "string", default: "1000000" },
    kills: { type: "string", default: "24" },
    seconds: { type: "string", default: "180" },
  },
});
const [lines, kills, seconds] = [values.lines, values.kills, values.seconds].map(Number);
if (!(lines >= 1000 && kills >= 0 && seconds > 0)) {
  console.error("usage: soak [--lines 1000000 (at least 1000)] [--kills 24] [--seconds 180]");
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), "teelog-soak-"));
const job = {
  path: join(folder, "app.log"),
  // About a hundred rotations, whatever the number of lines.
  maxSize: Math.ceil(lines * 1.2),
  share: Math.ceil(lines / WRITERS),
  signal: AbortSignal.timeout(seconds * 1000),
};

/** Runs one writer's share, starting a new process where each killed one had last flushed. */
async function runShare(index) {
  const count = index === 0 ? 0 : Math.round(kills / (WRITERS - 1));
  const killPoints = Array.from({ length: count }, () => Math.random() * job.share);
  const runs = [];
  for (const killAt of [...killPoints.sort((a, b) => a - b), Infinity]) {
    const from = runs.at(-1)?.flushed ?? 0;
    runs.push(await runWriter({ ...job, id: `${index}.${runs.length}`, from, killAt }));
  }
  return runs;
}

const started = performance.now();
const shares = await Promise.all(Array.from({ length: WRITERS }, (_, index) => runShare(index)));
// One more start, which has to finish whatever the killed ones left undone.
const runs = [...shares.flat(), await runWriter({ ...job, id: "last", from: job.share })];
const result = audit(folder, runs);

const [early, late] = shares[0][0].memory;
const problems = [...runs.flatMap((run) => run.problems), ...result.problems];
if (job.signal.aborted) problems.unshift(`not finished in ${seconds} s`);
if (!(late - early <= MEMORY_SLACK)) problems.push("memory is not flat");

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
console.log(`flushed lines  ${result.flushed}, of which ${result.foundOnce} found exactly once`);
console.log(`kills          ${runs.filter((run) => run.killed).length}`);
console.log(`half lines     ${result.halfLines} (a kill may leave one)`);
console.log(`archives       ${result.archives}`);
console.log(`memory         ${megabytes(early)} after a tenth, ${megabytes(late)} at the end`);
console.log(`time           ${((performance.now() - started) / 1000).toFixed(1)} s`);

if (problems.length === 0) {
  rmSync(folder, { recursive: true });
  console.log("passed");
} else {
  console.error(`FAILED, files kept in ${folder}\n${problems.slice(0, 20).join("\n")}`);
  process.exitCode = 1;
}
