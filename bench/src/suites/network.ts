// Lines to a TCP receiver, timed until the last has arrived.
import { fork } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import type { Suite } from "../comparison.js";
import { built } from "../files.js";
import { median } from "../statistics.js";

const LINES = 300_000;

/** Gives nanoseconds a line. */
async function timeOf(logger: string): Promise<number> {
  let left = LINES;
  const server = createServer((socket) => {
    socket
      .on("error", () => {})
      .on("data", (chunk) => {
        for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) left--;
        if (left === 0) server.emit("arrived");
      });
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const sender = fork(
    built("lines/to-socket.js"),
    [logger, `${(server.address() as AddressInfo).port}`, `${LINES}`],
    { execArgv: [] },
  );
  await once(sender, "message");
  const start = performance.now();
  sender.send("go");
  await once(server, "arrived", { signal: AbortSignal.timeout(120_000) });
  const ms = performance.now() - start;
  sender.kill("SIGKILL");
  server.close();
  return (ms * 1e6) / LINES;
}

export const network: Suite = async (rounds) => {
  const runs: number[][] = [];
  while (runs.length < rounds)
    runs.push([await timeOf("teelog"), await timeOf("pinoInWorker"), await timeOf("pinoInThread")]);
  const [ours = 0, ...theirs] = [0, 1, 2].map((side) => median(runs.map((run) => run[side])));
  return [
    {
      work: "Ten fields to a TCP receiver, against pino-socket",
      ours,
      theirs: Math.min(...theirs),
      unit: "ns",
      target: 2,
    },
  ];
};
