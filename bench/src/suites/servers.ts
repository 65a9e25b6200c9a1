// The CPU time that logging adds to a request, over the same server with no logging.
import type { Comparison, Suite } from "../comparison.js";
import { type LoadedServer, startServer } from "../servers/loaded-server.js";
import { median } from "../statistics.js";

type Row = [work: string, ours: string, theirs: string, target: number];

const SLICE_MS = 200;
const SLICES_A_ROUND = 10;

/** By framework: the lines that a request gives, and what is compared. */
const FRAMEWORKS: Record<string, [lines: number, rows: Row[]]> = {
  fastify: [
    3,
    [
      ["Fastify, through the pino facade", "teelog", "pino", 2],
      ["The same, with redaction on our side only", "redacting", "pino", 1.5],
      ["Fastify on `@teelog/pino` against pino, both by default", "dropIn", "pinoAsItComes", 2],
    ],
  ],
  hono: [2, [["`honoLogger`, against hono-pino", "teelog", "pino", 2]]],
  http: [2, [["`httpLogger`, against pino-http", "teelog", "pino", 2.5]]],
};

/** Gives each server's cost in each slice. Two processes of one server differ, so each round has new ones. */
async function playRound(
  framework: string,
  lines: number,
  names: Set<string>,
): Promise<Map<string, number>[]> {
  const servers = new Map<string, LoadedServer>();
  for (const name of names) servers.set(name, await startServer(framework, name));
  for (const server of servers.values()) await server.warmUp();

  const slices: Map<string, number>[] = [];
  while (slices.length < SLICES_A_ROUND) {
    const costs = new Map<string, number>();
    for (const [name, server] of servers) costs.set(name, await server.load(SLICE_MS));
    slices.push(costs);
  }
  for (const [name, server] of servers) {
    const written = await server.stop();
    if (name !== "idle" && written < lines - 0.01)
      throw new Error(`${name} wrote ${written} lines a request`);
  }
  return slices;
}

export const servers: Suite = async (rounds) => {
  const comparisons: Comparison[] = [];
  for (const [framework, [lines, rows]] of Object.entries(FRAMEWORKS)) {
    const names = new Set(["idle", ...rows.flatMap(([, ours, theirs]) => [ours, theirs])]);
    const slices: Map<string, number>[] = [];
    for (let round = 0; round < rounds; round++)
      slices.push(...(await playRound(framework, lines, names)));
    const added = (name: string): number =>
      median(slices.map((costs) => Number(costs.get(name)) - Number(costs.get("idle"))));
    for (const [work, ours, theirs, target] of rows)
      comparisons.push({ work, target, ours: added(ours), theirs: added(theirs), unit: "µs" });
  }
  return comparisons;
};

/** The share of a busy server's CPU time that goes to writing single lines at once. */
export async function quiet(rounds: number): Promise<number> {
  const server = await startServer("fastify", "timed");
  await server.warmUp();
  const before = await server.usage();
  await server.load(rounds * SLICE_MS * SLICES_A_ROUND);
  const after = await server.usage();
  await server.stop();
  return (after.direct - before.direct) / (after.cpu - before.cpu);
}
