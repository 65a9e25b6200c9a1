/** One piece of work, done by teelog and by a peer in the same run. */
export interface Comparison {
  /** What was done and who the peer is, as the row of a table says it. */
  readonly work: string;
  /** What the work cost each side, in `unit`. */
  readonly ours: number;
  readonly theirs: number;
  readonly unit: "ns" | "µs" | "ms" | "s";
  /** The ratio to reach: the peer's cost over ours. */
  readonly target: number;
}

/** Measures some work over several rounds, and throws if either side lost a line. */
export type Suite = (rounds: number) => Promise<Comparison[]>;
