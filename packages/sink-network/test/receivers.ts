import { once } from "node:events";
import { createServer as createHttpServer } from "node:http";
import { createServer } from "node:net";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { createCore, jsonEncoder, Logger } from "teelog";
import { onTestFinished } from "vitest";
import { parseLines, TIME } from "../../../tooling/test-kit/index.js";

export const range = (count) => Array.from({ length: count }, (_, n) => n);
export const numbersIn = (text) => parseLines(text).map(({ n }) => n);

export function loggerOver(sink, encoder = jsonEncoder()) {
  const faults = [];
  const log = new Logger(createCore({ encoder, sink, level: "trace" }), {
    clock: () => TIME,
    onError: ({ message }) => void faults.push(message),
  });
  return { log, faults, sink };
}

/** Keeps what it is sent. It can be stopped, and started again on the same address. */
export async function socketReceiver({ path, reads = true } = {}) {
  const sockets = new Set();
  const server = createServer((socket) => {
    sockets.add(socket.on("error", () => {}));
    if (reads) socket.setEncoding("utf8").on("data", (text) => (receiver.text += text));
  });
  const receiver = {
    text: "",
    port: 0,
    start: () =>
      once(path ? server.listen(path) : server.listen(receiver.port, "127.0.0.1"), "listening"),
    async stop() {
      const closed = new Promise((resume) => server.close(resume));
      // Each end waits for the sink's, so the sink has heard of it.
      for (const socket of sockets) reads ? socket.end() : socket.destroy();
      await closed;
    },
  };
  await receiver.start();
  receiver.port = server.address().port;
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return receiver;
}

/** `answer` may set a status or take the response over. Requests that got 200 are in `taken`. */
export async function httpReceiver(answer = () => {}) {
  const requests = [];
  const server = createHttpServer(async (req, res) => {
    const bytes = await buffer(req).catch(() => Buffer.alloc(0));
    const body = `${req.headers["content-encoding"] === "gzip" ? gunzipSync(bytes) : bytes}`;
    const request = { url: req.url, headers: req.headers, body, at: Date.now(), isTaken: false };
    requests.push(request);
    if (answer(res, request, requests.length) !== undefined) return;
    request.isTaken = true;
    res.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const taken = () =>
    requests
      .filter(({ isTaken }) => isTaken)
      .map(({ body }) => body)
      .join("");
  return { url: `http://127.0.0.1:${server.address().port}`, requests, taken };
}
