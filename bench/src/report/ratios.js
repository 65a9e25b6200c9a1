import { SEVEN } from "../lines/scenarios.js";
import { geometricMean } from "../statistics.js";

/** How many times as fast `ours` is as `theirs`, in each of the named scenarios. */
export function speedUps({ scenarios }, ours, theirs, names = SEVEN) {
  return names.map((name) => scenarios[name][theirs].ns / scenarios[name][ours].ns);
}

export const meanSpeedUp = (...args) => geometricMean(speedUps(...args));
