import { SCENARIOS, SEVEN } from "../lines/scenarios.js";
import { kilobytes, percent, table, times, whole } from "./format.js";
import { meanSpeedUp, speedUps } from "./ratios.js";

const ALL = Object.keys(SCENARIOS);

const atLeast = (work, bound, ratio) => [work, `${bound}× or more`, times(ratio), ratio >= bound];
const faster = (work, ratio) => [work, "faster", times(ratio), ratio > 1];

function slowest(lines, ours, theirs, names) {
  return Math.min(...speedUps(lines, ours, theirs, names));
}

/** The greatest growth in time a line from one size to the next, which is ten times as large. */
function steepest(bySize) {
  const costs = Object.values(bySize).map(({ ns }) => ns);
  return Math.max(...costs.slice(1).map((ns, at) => ns / costs[at]));
}

function linear(work, growth) {
  return [work, "10× the time at most", times(growth), growth <= 10];
}

/** The project's targets, each with what was measured and whether that meets it. */
export function targets({
  lines,
  disabled,
  quiet,
  viewerMemory,
  imports,
  bundle,
  growth,
  features,
}) {
  const buffered = (names) => meanSpeedUp(lines, "teelog", "pinoBuffered", names);
  const extraNs = disabled.liveLevel.ns - disabled.pino.ns;
  const mixed = meanSpeedUp(lines, "teelog", "mixed") - 1;
  const importShare = imports.teelog.ms / imports.pino.ms;
  const rotation = features.rotation.ns / features.teelog.ns - 1;
  const [million, tenMillion] = Object.values(growth.lines);
  const memory = tenMillion.peakMb / million.peakMb - 1;
  const rows = [
    atLeast("The first seven scenarios against buffered pino: mean", 4, buffered(SEVEN)),
    atLeast("The same: the worst", 3, slowest(lines, "teelog", "pinoBuffered", SEVEN)),
    atLeast("The same against batched pino: mean", 2.5, meanSpeedUp(lines, "teelog", "pinoBatch")),
    atLeast("An Error with a cause, against buffered pino", 2, buffered(["error"])),
    atLeast("zap's ten fields, against buffered pino", 2, buffered(["zap"])),
    faster(
      "`buffer: false` against unbuffered pino: the worst",
      slowest(lines, "unbuffered", "pino", ALL),
    ),
    faster(
      "Redaction on, against buffered pino with none: mean",
      meanSpeedUp(lines, "redaction", "pinoBuffered", ALL),
    ),
    ...(lines.go
      ? [faster("The first seven against Go's zap: mean", meanSpeedUp(lines, "teelog", "zap"))]
      : []),
    ["A disabled call, beyond pino's", "3 ns at most", `${extraNs.toFixed(1)} ns`, extraNs <= 3],
    [
      "JSON in a process that uses everything else too: mean",
      "+20% at most",
      percent(mixed),
      mixed <= 0.2,
    ],
    ["Rotation, beyond a plain file", "+15% at most", percent(rotation), rotation <= 0.15],
    [
      "A busy server's CPU time in direct writes",
      "1% at most",
      `${(quiet * 100).toFixed(2)}%`,
      quiet <= 0.01,
    ],
    [
      "`createLogger` with redaction, for a page",
      "15 KB at most",
      kilobytes(bundle.page),
      bundle.page <= 15_000,
    ],
    ...viewerMemory.map(({ call, small, large }) => [
      `Peak memory of \`${call}\`, from 100 MB to 1 GB`,
      "+25% at most",
      `${whole(small)} to ${whole(large)} MiB`,
      large <= small * 1.25,
    ]),
    [
      "Import time, as a share of pino's",
      "0.5 at most",
      importShare.toFixed(2),
      importShare <= 0.5,
    ],
    [
      "Core and the JSON encoder for a browser",
      "12 KB at most",
      kilobytes(bundle.whole),
      bundle.whole <= 12_000,
    ],
    linear("Ten times the fields: the steepest step", steepest(growth.fields)),
    linear("Ten times the characters: the steepest step", steepest(growth.characters)),
    linear("Ten times the lines", (10 * tenMillion.ns) / million.ns),
    ["Peak memory from 1 to 10 million lines", "+5% at most", percent(memory), memory <= 0.05],
  ];
  const withVerdict = ([work, target, measured, met]) => [
    work,
    target,
    measured,
    met ? "met" : "**missed**",
  ];
  return table(["Work", "Target", "Measured", ""], rows.map(withVerdict));
}
