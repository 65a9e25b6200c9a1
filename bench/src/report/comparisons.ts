import type { Comparison } from "../comparison.js";
import { table, times, whole } from "./format.js";

type Results = Record<"servers" | "pairs" | "network" | "viewer", Comparison[]>;

/** The table of all work that has one peer and one target. */
export function comparisons({ servers, pairs, network, viewer }: Results): string {
  const rows = [...servers, ...pairs, ...network, ...viewer].map(
    ({ work, ours, theirs, unit, target }) => {
      const cost = (value: number): string =>
        `${value < 100 ? value.toPrecision(3) : whole(value)} ${unit}`;
      return [
        work,
        cost(ours),
        cost(theirs),
        times(theirs / ours),
        `${target}×`,
        theirs / ours >= target ? "met" : "**missed**",
      ];
    },
  );
  return table(["Work", "teelog", "The peer", "Ratio", "Target", ""], rows);
}
