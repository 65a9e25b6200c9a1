// Each export fills the block of its name in the docs.
import { readFileSync } from "node:fs";
import { cpus, release, totalmem, type } from "node:os";
import { source } from "../files.js";
import { SCENARIOS } from "../lines/scenarios.js";
import { TIMING } from "../race.js";
import { kilobytes, nanoseconds, percent, table, times, whole, withSpread } from "./format.js";
import { meanSpeedUp, speedUps } from "./ratios.js";

export { comparisons } from "./comparisons.js";
export { targets } from "./targets.js";

const RIVALS = {
  pinoBuffered: "pino, buffered",
  pinoBatch: "pino, batched",
  pinoAlike: "pino, same format",
  pino: "pino, unbuffered",
  winston: "winston",
  logtape: "LogTape",
  stringify: "`JSON.stringify`",
  zap: "Go's zap",
};

/** One row a scenario, then the mean of the first seven against each rival, then peak memory. */
function comparison({ scenarios }) {
  const present = Object.keys(RIVALS).filter((name) => name in scenarios.message);
  const loggers = ["teelog", ...present];
  const peak = (logger) => Math.max(...Object.values(scenarios).map((all) => all[logger].peakMb));
  return table(
    ["Nanoseconds a line", "teelog", ...present.map((name) => RIVALS[name])],
    [
      ...Object.entries(scenarios).map(([name, all]) => [
        SCENARIOS[name].title,
        ...loggers.map((logger) => nanoseconds(all[logger])),
      ]),
      [
        "teelog's speed, mean of the first seven",
        "",
        ...present.map((name) => times(meanSpeedUp({ scenarios }, "teelog", name))),
      ],
      ["Peak memory, MiB", ...loggers.map((logger) => whole(peak(logger)))],
    ],
  );
}

export const lines = (results) => comparison(results.lines);

export const node24 = (results) => comparison(results.node24);

/** teelog's speed in each scenario, in the pairings that the first table has no room for. */
export function pairings({ lines }) {
  const rowOf = ([name, { setting }]) => {
    const against = (ours, theirs) => times(speedUps(lines, ours, theirs, [name])[0]);
    return [
      SCENARIOS[name].title,
      `${setting.sync ? "sync" : "async"}, ${setting.minLength}`,
      against("teelog", "pinoBuffered"),
      against("redaction", "pinoBuffered"),
      against("unbuffered", "pino"),
    ];
  };
  const heads = [
    "Scenario",
    "pino's best `minLength`",
    "Default, against that",
    "Redacting, against that",
    "`buffer: false`, against unbuffered pino",
  ];
  return table(heads, Object.entries(lines.scenarios).map(rowOf));
}

export function features({ features }) {
  const titles = {
    teelog: "JSON, by default",
    console: "The console encoder, without colour",
    logfmt: "The logfmt encoder",
    sampler: "A sampler that keeps every entry",
    redaction: "Default redaction",
    requestContext: "Two fields from `withContext`",
    caller: "The caller",
    rotation: "Rotation at 10 MB, without gzip",
  };
  const rowOf = ([name, title]) => [
    title,
    nanoseconds(features[name]),
    percent(features[name].ns / features.teelog.ns - 1),
  ];
  return table(
    ["Ten fields at the call", "Nanoseconds a line", "Change"],
    Object.entries(titles).map(rowOf),
  );
}

export function situations({ disabled, sparse, imports }) {
  const tenths = (figure) => (result) => withSpread(result[figure].toFixed(1), result);
  const row = (title, show, ours, theirs) => [title, show(ours), show(theirs)];
  return table(
    ["", "teelog", "pino"],
    [
      row(
        "A disabled call, with the loop around it: ns",
        tenths("ns"),
        disabled.liveLevel,
        disabled.pino,
      ),
      row(
        "One line a turn, teelog by default and pino unbuffered: ns",
        nanoseconds,
        sparse.teelog,
        sparse.pino,
      ),
      row(
        "One line a turn, both buffered across turns: ns",
        nanoseconds,
        sparse.timedBuffer,
        sparse.pinoBuffered,
      ),
      row("`import`: ms", tenths("ms"), imports.teelog, imports.pino),
    ],
  );
}

export function growth({ growth }) {
  const rowsOf = ([unit, bySize]) =>
    Object.entries(bySize).map(([size, result]) => [
      `${whole(size)} ${unit}`,
      whole(result.ns),
      whole(result.peakMb),
      result.pino ? whole(result.pino.ns) : "",
    ]);
  return table(
    ["Size", "Nanoseconds a line", "Peak memory, MiB", "Batched pino, nanoseconds"],
    Object.entries(growth).flatMap(rowsOf),
  );
}

export function bundle({ bundle }) {
  const rows = [
    ["`createLogger` with redaction, for a page", kilobytes(bundle.page)],
    ["Every export of core and the JSON encoder", kilobytes(bundle.whole)],
    ["`Logger`, `createCore` and `jsonEncoder`", kilobytes(bundle.used)],
  ];
  return table(["Bundled by esbuild", "Minified and gzipped"], rows);
}

export function machine({ lines, node24, rounds }) {
  const versionOf = (name) =>
    JSON.parse(readFileSync(source(`../node_modules/${name}/package.json`))).version;
  const peers = [
    "pino",
    "pino-http",
    "hono-pino",
    "pino-socket",
    "pino-pretty",
    "winston",
    "@logtape/logtape",
  ].map((name) => `${name} ${versionOf(name)}`);
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return [
    `- Machine: ${cpus().length} cores of ${cpus()[0].model.trim()}, ${memory}, ${type()} ${release().split("-")[0]}.`,
    `- Runtimes: Node ${lines.node}, Node ${node24.node}${lines.go ? `, ${lines.go} with Debian's zap` : ""}.`,
    `- Peers: ${peers.join(", ")}.`,
    `- Timing: ${rounds} rounds, each in fresh processes, of ${TIMING.warmUpMs} ms of warm-up and ${TIMING.slices} slices of ${TIMING.sliceMs} ms.`,
  ].join("\n");
}

export function headline({ lines, pairs, servers }) {
  const ratioOf = (start) => {
    const { ours, theirs } = [...pairs, ...servers].find(({ work }) => work.startsWith(start));
    return times(theirs / ours);
  };
  return table(
    ["", "teelog against buffered pino", "`@teelog/pino` against pino, both by default"],
    [
      [
        "A line to a file",
        times(meanSpeedUp(lines, "teelog", "pinoBuffered")),
        ratioOf("`@teelog/pino`"),
      ],
      ["The logging of a Fastify request", ratioOf("Fastify, through"), ratioOf("Fastify on")],
      ["The logging of a `node:http` request, against pino-http", ratioOf("`httpLogger`"), ""],
    ],
  );
}
