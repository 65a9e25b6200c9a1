// Every logger on every scenario.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { runtimePath } from "@teelog/tooling/runtimes";
import { scratch, source } from "../files.js";
import { SCENARIOS } from "../lines/scenarios.js";
import { inNode, race } from "../race.js";
import { bestPinoSetting } from "./pino-setting.js";

const versionOf = (program, flag) => execFileSync(program, [flag], { encoding: "utf8" }).trim();

/** Builds the Go program against Debian's zap package. Gives undefined where either is missing. */
function buildZap() {
  const program = join(scratch, "zap");
  const env = { ...process.env, GOPATH: "/usr/share/gocode", GO111MODULE: "off" };
  try {
    execFileSync("go", ["build", "-o", program], { cwd: source("zap"), env, stdio: "pipe" });
    return program;
  } catch {
    console.error("Go or the package golang-go.uber-zap-dev is missing, so zap is left out.");
    return undefined;
  }
}

async function raceScenarios(rounds, node, loggers, zap) {
  const scenarios = {};
  for (const scenario of Object.keys(SCENARIOS)) {
    const setting = await bestPinoSetting(scenario, node);
    const contenders = {
      ...Object.fromEntries(loggers.map((logger) => [logger, inNode({ logger, scenario }, node)])),
      pinoBuffered: inNode({ logger: "pino", scenario, options: setting }, node),
      pinoAlike: inNode({ logger: "pinoAlike", scenario, options: setting }, node),
      ...(zap && { zap: { command: [zap], job: { scenario } } }),
    };
    scenarios[scenario] = { setting, ...(await race(rounds, contenders)) };
  }
  return { node: versionOf(node, "--version"), scenarios };
}

export async function lines(rounds) {
  const ours = ["teelog", "unbuffered", "mixed", "redaction"];
  const peers = ["pino", "pinoBatch", "winston", "logtape", "stringify"];
  const zap = buildZap();
  const results = await raceScenarios(rounds, process.execPath, [...ours, ...peers], zap);
  return { ...results, go: zap && versionOf("go", "version").split(" ")[2] };
}

export function node24(rounds) {
  return raceScenarios(rounds, runtimePath("node24"), ["teelog", "pinoBatch"]);
}
