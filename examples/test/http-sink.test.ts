import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { createCore, Logger } from "@teelog/core";
import { jsonEncoder } from "@teelog/encoder-json";
import { checkSink } from "@teelog/testing";
import { parseLines, runScript } from "@teelog/tooling/test-kit";
import { expect, onTestFinished, test, vi } from "vitest";
import { httpSink } from "../http-sink.js";

/** A loopback collector. `answer` gives the status of the nth request, or "reset". */
async function collector(answer = () => 200) {
  const batches = [];
  let requests = 0;
  const server = createServer(async (request, response) => {
    const body = await text(request);
    const status = await answer(requests++);
    if (status === "reset") return request.socket.destroy();
    if (status === 200) batches.push(body);
    response.writeHead(status, { location: "/" }).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const read = () => batches.join("");
  return {
    url: `http://127.0.0.1:${server.address().port}/logs`,
    batches,
    read,
    requests: () => requests,
    messages: () => parseLines(read()).map((line) => line.msg),
  };
}

const moody = (n) => [503, setTimeout(20, 200), 200, "reset", 429, 200][n % 6];

function shipping(url, options) {
  const faults = [];
  const sink = httpSink(url, { retryDelays: [1, 1, 1], timeout: 30_000, ...options });
  const onError = (error) => faults.push(error.message);
  return {
    sink,
    faults,
    log: new Logger(createCore({ encoder: jsonEncoder(), sink }), { onError }),
  };
}

test("keeps the contract against a server that is sometimes slow and sometimes fails", async () => {
  const factory = async () => {
    const { url, read } = await collector(moody);
    return { sink: shipping(url).sink, read };
  };
  await expect(checkSink(factory, { timeout: 30_000 })).resolves.toBeUndefined();
});

test("delivers every line once and in order, in batches", async () => {
  const { url, batches, messages } = await collector(moody);
  const { log, sink, faults } = shipping(url, { batchBytes: 4096 });
  const sent = Array.from({ length: 1000 }, (_, n) => `line ${n}`);
  for (const message of sent) log.error(message);
  await sink.flush();
  expect(messages()).toEqual(sent);
  expect(batches.length).toBeLessThan(25);
  expect([sink.stats(), faults]).toEqual([{ written: 1000, dropped: 0 }, []]);
  expect(sink.flush()).toBeUndefined();
});

test("sends an error without waiting for the interval", async () => {
  const { url, messages } = await collector();
  const { log } = shipping(url, { interval: 3_600_000 });
  log.info("a");
  log.error("b");
  await vi.waitFor(() => expect(messages()).toEqual(["a", "b"]), 30_000);
});

test.each([
  [500, 4],
  [400, 1],
  [302, 1],
])(
  "counts and reports a batch that gets %d, in %d attempts, then goes on",
  async (status, attempts) => {
    const { url, requests, messages } = await collector((n) => (n < attempts ? status : 200));
    const { log, sink, faults } = shipping(url);
    log.info("lost");
    await sink.flush();
    expect(requests()).toBe(attempts);
    log.info("kept");
    await sink.flush();
    expect([messages(), sink.stats()]).toEqual([["kept"], { written: 1, dropped: 1 }]);
    expect(faults).toEqual([expect.stringContaining(`did not take 1 lines: status ${status}`)]);
  },
);

test("gives up on a server that never answers, with a bounded queue", async () => {
  const { url } = await collector(() => new Promise(() => {}));
  const { log, sink, faults } = shipping(url, { timeout: 20, maxQueuedBytes: 1000 });
  for (let n = 0; n < 100; n++) log.info("m");
  const overflow = sink.stats().dropped;
  expect(overflow).toBeGreaterThan(80);
  await sink.flush();
  expect(sink.stats()).toEqual({ written: 0, dropped: 100 });
  expect(faults).toEqual([
    expect.stringContaining(`did not take ${100 - overflow} lines`),
    expect.stringContaining(`dropped ${overflow} lines`),
  ]);
});

test("a program that just ends sends its last lines", async () => {
  const { url, messages } = await collector(moody);
  const source = `
    import { createCore, Logger } from "@teelog/core";
    import { jsonEncoder } from "@teelog/encoder-json";
    import { httpSink } from "${new URL("../http-sink.ts", import.meta.url)}";
    new Logger(createCore({ encoder: jsonEncoder(), sink: httpSink("${url}") })).info("last");
  `;
  const { code, stderr } = await runScript(source, {
    flags: ["--import", import.meta.resolve("tsx")],
  });
  expect([code, stderr, messages()]).toEqual([0, "", ["last"]]);
});

test("a bad address throws where the sink is made", () => {
  expect(() => httpSink("logs")).toThrow("Invalid URL");
  expect(() => httpSink("file:///logs")).toThrow("http or https");
});
