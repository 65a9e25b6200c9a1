// How time and memory grow with the work.
import { inNode, race } from "../race.js";

function bySize(rounds, sizes, jobOf, slices) {
  const contenders = sizes.map((size) => [size, inNode({ logger: "teelog", ...jobOf(size) })]);
  return race(rounds, Object.fromEntries(contenders), slices);
}

export async function growth(rounds) {
  const sized = (scenario) => (size) => ({ scenario, size, linesPerTurn: 10 });
  const inSlices = (scenario) => (lines) => ({ scenario, sliceLines: lines / 100 });
  return {
    fields: await bySize(rounds, [100, 1000, 10_000], sized("manyFields")),
    characters: await bySize(rounds, [1000, 10_000, 100_000], sized("longString")),
    lines: await bySize(1, [1_000_000, 10_000_000], inSlices("message"), 100),
    "new keys, names and children": await bySize(
      1,
      [1_000_000, 3_000_000],
      inSlices("distinct"),
      100,
    ),
  };
}
