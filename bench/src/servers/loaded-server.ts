import { fork, spawn } from "node:child_process";
import { once } from "node:events";
import { connect, type Socket } from "node:net";
import { text } from "node:stream/consumers";
import { built } from "../files.js";

const CONNECTIONS = 32;
const WARM_UP_MS = 3000;
const REQUEST = Buffer.from("GET /cart HTTP/1.1\r\nHost: shop\r\n\r\n");
const LAST_BYTE = "k".charCodeAt(0);

/** Microseconds so far: of CPU time, and in writes of a single line. */
interface Usage {
  readonly cpu: number;
  readonly direct: number;
}

/** A server whose output goes to a pipe, with raw sockets to load it, which cost less than it does. */
export interface LoadedServer {
  /** Keeps it busy for a while, and gives its CPU time for a request, in microseconds. */
  load(ms: number): Promise<number>;
  /**
   * Brings it to the state of a server that has run for long. Node itself serves a request more
   * slowly after full collections, and chance would give those to some processes only.
   */
  warmUp(): Promise<void>;
  usage(): Promise<Usage>;
  /** Ends it, and gives the lines that it wrote for each request. */
  stop(): Promise<number>;
}

export async function startServer(framework: string, logger: string): Promise<LoadedServer> {
  const child = fork(built("servers/serve.js"), [framework, logger], {
    stdio: ["ignore", "pipe", "inherit", "ipc"],
    execArgv: ["--expose-gc"],
  });
  const counter = spawn("wc", ["-l"], { stdio: [child.stdout, "pipe", "inherit"] });
  child.stdout?.destroy();
  const lines = text(counter.stdout as NodeJS.ReadableStream);
  const ask = async (request: "usage" | "collect"): Promise<Usage> => {
    child.send(request);
    return (await once(child, "message"))[0];
  };
  const cpuTime = async (): Promise<number> => (await ask("usage")).cpu;
  const [port] = await once(child, "message");
  const sockets = Array.from({ length: CONNECTIONS }, () => connect(port, "127.0.0.1"));
  let requests = 0;

  const keepBusy = (socket: Socket, end: number): Promise<void> =>
    new Promise((resolve) => {
      const onData = (chunk: Buffer): void => {
        if (chunk.at(-1) !== LAST_BYTE) return;
        requests++;
        if (performance.now() < end) socket.write(REQUEST);
        else resolve(void socket.off("data", onData));
      };
      socket.on("data", onData).write(REQUEST);
    });

  const load = async (ms: number): Promise<number> => {
    const [before, first, end] = [await cpuTime(), requests, performance.now() + ms];
    await Promise.all(sockets.map((socket) => keepBusy(socket, end)));
    return ((await cpuTime()) - before) / (requests - first);
  };

  return {
    load,
    usage: () => ask("usage"),
    async warmUp() {
      for (let turn = 0; turn < 3; turn++) {
        await load(WARM_UP_MS / 10);
        for (let collection = 0; collection < 4; collection++) await ask("collect");
      }
      await load(WARM_UP_MS);
    },
    async stop() {
      for (const socket of sockets) socket.destroy();
      child.disconnect();
      return Number(await lines) / requests;
    },
  };
}
