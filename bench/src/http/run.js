// Loads one server of server.js over raw sockets, which keeps the client cheaper than the server.
import { fork } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import { countLines, serve } from "../contender.js";

const CONNECTIONS = 32;
const job = JSON.parse(process.argv[2]);
const server = fork(new URL("server.js", import.meta.url), [process.argv[2]], {
  stdio: ["ignore", "ignore", "inherit", "ipc"],
});
const [port] = await once(server, "message");
const sockets = Array.from({ length: CONNECTIONS }, () => connect(port, "127.0.0.1"));
let requests = 0;

/** Sends one request after another until `end`. */
function keepBusy(socket, end) {
  return new Promise((resolve) => {
    const send = () => socket.write(`GET /cart/${++requests} HTTP/1.1\r\nHost: shop\r\n\r\n`);
    socket.on("data", function onData(chunk) {
      if (chunk.at(-1) !== "k".charCodeAt(0)) return;
      if (performance.now() < end) send();
      else resolve(socket.off("data", onData));
    });
    send();
  });
}

async function load(ms) {
  const first = requests;
  const end = performance.now() + ms;
  await Promise.all(sockets.map((socket) => keepBusy(socket, end)));
  return requests - first;
}

await serve(job, {
  warmUp: load,
  slice: load,
  async verify() {
    for (const socket of sockets) socket.on("error", () => {});
    server.send("stop");
    await once(server, "exit");
    const expected = job.logger === "none" ? 0 : 2 * requests;
    const found = countLines(job.folder);
    if (found !== expected) throw new Error(`${job.logger} wrote ${found} of ${expected} lines`);
  },
});
