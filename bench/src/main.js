// Runs every suite and writes the figures into the docs. With names of suites, it runs only those
// and prints their figures.
import { parseArgs } from "node:util";
import { comparisons } from "./report/comparisons.js";
import { targets } from "./report/targets.js";
import { writeReport } from "./report/write.js";
import { bundle, imports } from "./suites/footprint.js";
import { growth } from "./suites/growth.js";
import { lines, node24 } from "./suites/lines.js";
import { network } from "./suites/network.js";
import { pairs } from "./suites/pairs.js";
import { quiet, servers } from "./suites/servers.js";
import { disabled, features, sparse } from "./suites/situations.js";
import { viewer, viewerMemory } from "./suites/viewer.js";

const SUITES = {
  lines,
  node24,
  pairs,
  servers,
  quiet,
  network,
  viewer,
  viewerMemory,
  features,
  disabled,
  sparse,
  growth,
  imports,
  bundle,
};

const { values, positionals } = parseArgs({
  options: { rounds: { type: "string", default: "5" } },
  allowPositionals: true,
});
const rounds = Number(values.rounds);
if (!(rounds >= 1) || positionals.some((name) => !Object.hasOwn(SUITES, name))) {
  console.error(`usage: bench [--rounds 5] [${Object.keys(SUITES).join(" | ")}]...`);
  process.exit(2);
}

const results = { rounds };
for (const name of positionals.length > 0 ? positionals : Object.keys(SUITES)) {
  console.error(`Running ${name}…`);
  results[name] = await SUITES[name](rounds);
}

if (positionals.length > 0) console.dir(results, { depth: null });
else {
  writeReport(results);
  console.log(
    `${comparisons(results)}\n\n${targets(results)}\n\nThe figures are in docs/performance.md.`,
  );
}
