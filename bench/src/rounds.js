// Runs jobs in fresh processes, one at a time and interleaved, and sums up their results.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { poolJson } from "./lines/data.js";
import { SCENARIOS } from "./lines/scenarios.js";

const JOB_TIMEOUT_MS = 60_000;

/** A folder for this run, removed at exit. */
export const scratch = mkdtempSync(join(tmpdir(), "teelog-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

function savePool(scenario = "all") {
  const path = join(scratch, `${scenario}.json`);
  if (!existsSync(path)) writeFileSync(path, poolJson(SCENARIOS[scenario]?.uses));
  return path;
}

/** The path of a file under bench/src. */
export const source = (name) => fileURLToPath(new URL(name, import.meta.url));

/** Gives a command its job as JSON, with an empty folder, and parses what it prints. */
export function runJob([command, ...args], job) {
  const folder = mkdtempSync(join(scratch, "job-"));
  try {
    const input = JSON.stringify({ ...job, folder, poolPath: savePool(job.scenario) });
    return JSON.parse(
      execFileSync(command, [...args, input], { encoding: "utf8", timeout: JOB_TIMEOUT_MS }),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Returns a function that runs a job of lines/run.js. */
export const linesJob =
  (job, node = process.execPath) =>
  () =>
    runJob([node, source("lines/run.js")], job);

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/**
 * Runs each contender once a round, starting with another one each time. For each it gives the
 * median of every figure, and as `spread` the median distance from the median of the first figure.
 */
export async function interleave(rounds, contenders) {
  const names = Object.keys(contenders);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const at of names.keys()) {
      const name = names[(at + round) % names.length];
      samples[name].push(await contenders[name]());
    }
  }
  return mapValues(samples, (runs) => {
    const medians = mapValues(runs[0], (_, figure) => median(runs.map((run) => run[figure])));
    const [[figure, middle]] = Object.entries(medians);
    const spread = median(runs.map((run) => Math.abs(run[figure] - middle))) / middle;
    return { ...medians, spread };
  });
}

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
