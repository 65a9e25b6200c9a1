// One feature at a time, beside the peer's way of doing the same.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { Comparison, Suite } from "../comparison.js";
import { built, newFolder } from "../files.js";
import { countLines } from "../log-files.js";
import { inNode, race } from "../race.js";
import { median } from "../statistics.js";
import { bestPinoSetting } from "./pino-setting.js";

interface Pair {
  readonly work: string;
  readonly target: number;
  readonly scenario: string;
  readonly ours: object;
  readonly theirs: object;
}

const pair = (
  work: string,
  target: number,
  scenario: string,
  ours: string,
  theirs: string | object,
  both = {},
): Pair => ({
  work,
  target,
  scenario,
  ours: { logger: ours, ...both },
  theirs: { ...(typeof theirs === "string" ? { logger: theirs } : theirs), ...both },
});

const PAIRS: readonly Pair[] = [
  pair("The pino facade, ten fields", 3, "fields", "facade", "pino"),
  pair("The pino facade, a new child for each line", 2, "child", "facade", "pino"),
  pair(
    "Nested fields, redacted, against pino's `redact`",
    2,
    "nested",
    "redactedPaths",
    "pinoRedact",
  ),
  pair(
    "Request context, against a `mixin` over AsyncLocalStorage",
    3.5,
    "fields",
    "requestContext",
    "pinoMixin",
  ),
  pair("`@teelog/pino` against pino, both by default", 2, "fields", "dropIn", "pinoAsItComes"),
  pair("logfmt, against pino's JSON", 2.5, "fields", "logfmt", "pino"),
  pair("Ten fields to a pipe", 3, "fields", "teelog", "pino", { toPipe: true }),
  pair("With the caller, against V8's bare stack capture", 0.75, "message", "caller", {
    logger: "stringify",
    scenario: "stackCapture",
  }),
];

const FIRST_LINES = 2000;

function timeStart(logger: string): number {
  const folder = newFolder();
  const args = [built("lines/first-lines.js"), logger, join(folder, "out.log"), `${FIRST_LINES}`];
  const ms = Number(execFileSync(process.execPath, args));
  if (countLines(folder) !== FIRST_LINES) throw new Error(`${logger} lost some of its first lines`);
  return ms;
}

function coldStart(rounds: number): Comparison {
  const runs = Array.from({ length: rounds * 8 }, () => [timeStart("teelog"), timeStart("pino")]);
  const [ours = 0, theirs = 0] = [0, 1].map((side) => median(runs.map((run) => run[side])));
  return {
    work: "Import and the first 2,000 lines, in a new process",
    ours,
    theirs,
    unit: "ms",
    target: 1,
  };
}

export const pairs: Suite = async (rounds) => {
  const comparisons: Comparison[] = [];
  for (const { work, target, scenario, ours, theirs } of PAIRS) {
    const options = await bestPinoSetting(scenario);
    const contenders = {
      ours: inNode({ scenario, ...ours }),
      theirs: inNode({ scenario, options, ...theirs }),
    };
    const figures = await race(rounds, contenders);
    comparisons.push({
      work,
      target,
      ours: figures.ours.ns,
      theirs: figures.theirs.ns,
      unit: "ns",
    });
  }
  return [...comparisons, coldStart(rounds)];
};
