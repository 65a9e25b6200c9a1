// The CPU time that logging adds to a request, over the same server with no logging.
import type { Comparison, Suite } from "../comparison.js";
import { type LoadedServer, startServer } from "../servers/loaded-server.js";
import { median } from "../statistics.js";

type Row = [work: string, ours: string, theirs: string, target: number];

const WARM_UP_MS = 1500;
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

async function compare(
  framework: string,
  lines: number,
  rows: Row[],
  rounds: number,
): Promise<Comparison[]> {
  const names = new Set(["idle", ...rows.flatMap(([, ours, theirs]) => [ours, theirs])]);
  const servers = new Map<string, LoadedServer>();
  for (const name of names) servers.set(name, await startServer(framework, name));
  for (const server of servers.values()) await server.load(WARM_UP_MS);

  const slices: Map<string, number>[] = [];
  while (slices.length < rounds * SLICES_A_ROUND) {
    const costs = new Map<string, number>();
    for (const [name, server] of servers) costs.set(name, await server.load(SLICE_MS));
    slices.push(costs);
  }
  for (const [name, server] of servers) {
    const written = await server.stop();
    if (name !== "idle" && written < lines - 0.01)
      throw new Error(`${name} wrote ${written} lines a request`);
  }
  const added = (name: string): number =>
    median(slices.map((costs) => Number(costs.get(name)) - Number(costs.get("idle"))));
  return rows.map(([work, ours, theirs, target]) => ({
    work,
    target,
    ours: added(ours),
    theirs: added(theirs),
    unit: "µs",
  }));
}

export const servers: Suite = async (rounds) => {
  const comparisons: Comparison[] = [];
  const only = process.env.FRAMEWORK;
  for (const [framework, [lines, rows]] of Object.entries(FRAMEWORKS)) {
    if (!only || only === framework)
      comparisons.push(...(await compare(framework, lines, rows, rounds)));
  }
  return comparisons;
};

/** The share of a busy server's CPU time that goes to writing single lines at once. */
export async function quiet(rounds: number): Promise<number> {
  const server = await startServer("fastify", "timed");
  await server.load(WARM_UP_MS);
  const before = await server.usage();
  await server.load(rounds * SLICE_MS * SLICES_A_ROUND);
  const after = await server.usage();
  await server.stop();
  return (after.direct - before.direct) / (after.cpu - before.cpu);
}
