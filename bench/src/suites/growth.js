// How time and memory grow with the work.
import { inNode, race } from "../race.js";

const SLICES = 100;

function byLines(rounds, scenario, counts) {
  const contenderOf = (lines) => inNode({ logger: "teelog", scenario, sliceLines: lines / SLICES });
  return race(
    rounds,
    Object.fromEntries(counts.map((lines) => [lines, contenderOf(lines)])),
    SLICES,
  );
}

/** With batched pino beside it, which shows how much of the growth is the runtime's own. */
async function besidePino(rounds, scenario, sizes) {
  const pairOf = (size) =>
    ["teelog", "pinoBatch"].map((logger) => [
      `${logger} ${size}`,
      inNode({ logger, scenario, size, linesPerTurn: 10 }),
    ]);
  const results = await race(rounds, Object.fromEntries(sizes.flatMap(pairOf)));
  const resultOf = (size) => ({ ...results[`teelog ${size}`], pino: results[`pinoBatch ${size}`] });
  return Object.fromEntries(sizes.map((size) => [size, resultOf(size)]));
}

export async function growth(rounds) {
  return {
    fields: await besidePino(rounds, "manyFields", [100, 1000, 10_000]),
    characters: await besidePino(rounds, "longString", [1000, 10_000, 100_000]),
    lines: await byLines(rounds, "message", [1_000_000, 10_000_000]),
    "new keys, names and children": await byLines(rounds, "distinct", [1_000_000, 3_000_000]),
  };
}
