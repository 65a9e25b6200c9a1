// Times contenders against each other. Each has a process of its own, and they take turns in short
// slices, so that a machine whose speed drifts treats them all alike.
//
// A contender gets its job as JSON and warms up. Then it prints an empty line whenever it is idle,
// works for a slice on each byte of input, and at the end of input prints its figures as JSON,
// with the number of lines that its logs must have had.
import { spawn } from "node:child_process";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { built, newFolder, scratch } from "./files.js";
import { poolJson } from "./lines/data.js";
import { SCENARIOS } from "./lines/scenarios.js";
import { countLines, logsIn, takeLines } from "./log-files.js";
import { repeat, rotated } from "./statistics.js";

export const TIMING = { warmUpMs: 500, sliceMs: 40, slices: 12 };
const JOB_TIMEOUT_MS = 300_000;

function savePool(scenario = "all") {
  const path = join(scratch, `${scenario}.json`);
  if (!existsSync(path)) writeFileSync(path, poolJson(SCENARIOS[scenario]?.uses));
  return path;
}

/** A contender that runs a job of lines/run.js. */
export const inNode = (job, node = process.execPath) => ({
  command: [node, built("lines/run.js")],
  job,
});

async function start({ command: [program, ...args], job }) {
  const folder = newFolder();
  const input = JSON.stringify({ ...TIMING, ...job, folder, poolPath: savePool(job.scenario) });
  const stdio = ["pipe", "pipe", "inherit"];
  const child = spawn(program, [...args, input], { stdio, timeout: JOB_TIMEOUT_MS });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const reply = async () => {
    const { done, value } = await lines.next();
    if (done) throw new Error(`a contender ended early: ${JSON.stringify(job)}`);
    return value;
  };
  // A virtual machine's host is slow, and uneven, to give it memory that it has not used lately. So
  // logs are emptied between slices, except one that rotates by size.
  const kept = job.logger === "rotation" ? join(folder, "out.log") : undefined;
  let taken = 0;
  const awaitIdle = async () => {
    await reply();
    taken += takeLines(logsIn(folder).filter((path) => path !== kept));
  };
  await awaitIdle();
  return {
    slice() {
      child.stdin.write("\n");
      return awaitIdle();
    },
    async finish() {
      child.stdin.end();
      const { lines: written, ...figures } = JSON.parse(await reply());
      const found = taken + countLines(folder);
      if (found !== written)
        throw new Error(`${found} of ${written} lines were written: ${JSON.stringify(job)}`);
      rmSync(folder, { recursive: true });
      return figures;
    },
  };
}

/** Races the contenders in fresh processes for each round, and gives a summary for each. */
export function race(rounds, contenders, slices = TIMING.slices) {
  return repeat(rounds, async (round) => {
    const running = [];
    for (const [name, contender] of rotated(Object.entries(contenders), round)) {
      running.push({ name, ...(await start(contender)) });
    }
    for (let turn = 0; turn < slices; turn++) {
      for (const { slice } of rotated(running, turn)) await slice();
    }
    const figures = {};
    for (const { name, finish } of running) figures[name] = await finish();
    return figures;
  });
}
