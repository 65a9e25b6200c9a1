const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/**
 * Gives the median of each figure of some runs, and as `spread` how far the first figure typically
 * lies from its median, as a share of it.
 */
function summarise(runs) {
  const medians = mapValues(runs[0], (_, figure) => median(runs.map((run) => run[figure])));
  const [[figure, middle]] = Object.entries(medians);
  const spread = median(runs.map((run) => Math.abs(run[figure] - middle))) / middle;
  return { ...medians, spread };
}

/** Plays `round` several times. It gives figures by contender, and this gives their summaries. */
export async function repeat(rounds, round) {
  const results = [];
  for (let played = 0; played < rounds; played++) results.push(await round(played));
  return mapValues(results[0], (_, name) => summarise(results.map((result) => result[name])));
}

/** Returns the items, starting at another one for each `turn`. */
export const rotated = (items, turn) => items.map((_, at) => items[(at + turn) % items.length]);
