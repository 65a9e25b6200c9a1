import { once } from "node:events";
import { createWriteStream, readFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { Writable } from "node:stream";
import { text } from "node:stream/consumers";
import { setImmediate as nextTurn } from "node:timers/promises";
import { createCore, defineEncoder, Logger } from "@teelog/core";
import { streamSink } from "@teelog/sink-stderr";
import { checkSink } from "@teelog/testing";
import { runScript, tempDir } from "@teelog/tooling/test-kit";
import { describe, expect, onTestFinished, test } from "vitest";

function setUp(stream, options = {}) {
  const faults = [];
  const sink = streamSink(stream, options);
  const encoder = defineEncoder((entry) => `${entry.message}\n`);
  const log = new Logger(createCore({ encoder, sink }), { onError: (e) => faults.push(e.message) });
  return { sink, log, faults };
}

/** Both ends of a TCP connection on loopback. The far end reads nothing until it is told to. */
async function socketPair() {
  const server = createServer({ pauseOnConnect: true }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const near = connect(server.address().port, "127.0.0.1");
  const [[far]] = await Promise.all([once(server, "connection"), once(near, "connect")]);
  server.close();
  onTestFinished(() => void [near.destroy(), far.destroy()]);
  return { near, far };
}

/** A stream that finishes a write only when `step` is called. */
function manualStream(options = {}) {
  const [lines, callbacks] = [[], []];
  const write = (chunk, _, callback) => {
    lines.push(String(chunk));
    callbacks.push(callback);
  };
  const stream = new Writable({ highWaterMark: 1, write, ...options });
  return { stream, lines, step: (error) => callbacks.shift()(error) };
}

const numbered = (count, padding = "") => Array.from({ length: count }, (_, i) => `${i}${padding}`);

test("keeps the Sink contract", async () => {
  const subject = () => {
    const chunks = [];
    const write = (chunk, _, callback) => setImmediate(callback, void chunks.push(chunk));
    return { sink: streamSink(new Writable({ write })), read: () => Buffer.concat(chunks) };
  };
  await expect(checkSink(subject)).resolves.toBeUndefined();
});

describe("on a TCP socket", () => {
  test("delivers every line in order, and leaves the socket open", async () => {
    const { near, far } = await socketPair();
    const { log, sink, faults } = setUp(near);
    const received = text(far);
    for (const line of numbered(20_000, " é")) log.info(line);
    await log.close();
    expect(sink.stats()).toEqual({ written: 20_000, dropped: 0 });
    near.end("end");
    expect((await received).split("\n")).toEqual([...numbered(20_000, " é"), "end"]);
    expect(faults).toEqual([]);
  });

  test("drops, counts and reports beyond maxBuffered, then resumes", async () => {
    const { near, far } = await socketPair();
    const { log, sink, faults } = setUp(near, { maxBuffered: "100kB", flushTimeout: "1m" });
    let logged = 0;
    while (sink.stats().dropped < 100) {
      log.info("x".repeat(9999));
      if (++logged % 5 === 0) await nextTurn();
    }
    const { written, dropped } = sink.stats();
    expect(logged - written - dropped).toBeLessThanOrEqual(15);
    const received = text(far);
    await sink.flush();
    log.info("resumed");
    await sink.flush();
    near.end();
    const lines = (await received).split("\n");
    expect(lines.slice(-2)).toEqual(["resumed", ""]);
    expect(sink.stats()).toEqual({ written: lines.length - 1, dropped });
    expect(lines.length - 2 + dropped).toBe(logged);
    expect(faults).toEqual([expect.stringMatching(/maxBuffered, 100000 bytes/)]);
  });

  test("survives a reset", async () => {
    const { near, far } = await socketPair();
    const { log, sink, faults } = setUp(near);
    far.resetAndDestroy();
    await new Promise((resolve) => near.on("close", resolve));
    log.info("a");
    log.info("b");
    await log.close();
    expect(sink.stats()).toEqual({ written: 0, dropped: 2 });
    expect(faults).toEqual([expect.stringMatching(/ECONNRESET/)]);
  });
});

test("gives a full stream nothing more until it drains", async () => {
  const { stream, lines, step } = manualStream();
  const { log, sink } = setUp(stream);
  for (const line of numbered(3)) log.info(line);
  for (let i = 0; i < 3; i++) {
    expect(stream.writableLength).toBe(2);
    step();
    await nextTurn();
  }
  expect(lines).toEqual(["0\n", "1\n", "2\n"]);
  expect(sink.flush()).toBeUndefined();
});

test("flush() waits for the lines before it, and no others", async () => {
  const { stream, step } = manualStream();
  const { log, sink, faults } = setUp(stream);
  log.info("a");
  const flushes = [sink.flush(), sink.flush()];
  log.info("b");
  step();
  await Promise.all(flushes);
  expect(sink.stats().written).toBe(1);
  step();
  expect(faults).toEqual([]);
});

test("flush() gives up at its deadline, and says so", async () => {
  const { stream, step } = manualStream();
  const { log, faults } = setUp(stream, { flushTimeout: "20ms" });
  log.info("a");
  await log.flush();
  expect(faults).toEqual(["the stream has not taken 1 line after 20 ms"]);
  step();
});

test.each([
  ["fails", {}, ({ step }) => step(new Error("boom")), 0],
  ["fails and stays open", { autoDestroy: false }, ({ step }) => step(new Error("boom")), 0],
  ["is destroyed", {}, ({ stream }) => stream.destroy(), 0],
  ["is ended", {}, ({ stream, step }) => [stream.end(), step()], 1],
])("accounts for every line when the stream %s", async (_, options, stop, written) => {
  const manual = manualStream(options);
  const { log, sink, faults } = setUp(manual.stream);
  for (const line of numbered(3)) log.info(line);
  const flushed = sink.flush();
  stop(manual);
  await flushed;
  log.info("late");
  await nextTurn();
  expect(sink.stats()).toEqual({ written, dropped: 4 - written });
  expect(faults).toEqual([expect.stringMatching(/^dropping lines/)]);
});

test("survives a stream that throws", () => {
  const write = () => {
    throw new Error("boom");
  };
  const { log, sink, faults } = setUp(new Writable({ write }));
  log.info("a");
  expect(sink.stats()).toEqual({ written: 0, dropped: 1 });
  expect(faults).toEqual([expect.stringMatching(/boom/)]);
});

test("takes a line larger than maxBuffered when nothing waits", async () => {
  const path = join(tempDir(), "app.log");
  const stream = createWriteStream(path);
  const { log } = setUp(stream, { maxBuffered: 4 });
  log.info("a long line");
  await log.flush();
  expect(readFileSync(path, "utf8")).toBe("a long line\n");
  stream.end();
});

test("many sinks on one stream share their order and their listeners", async () => {
  const lines = [];
  const write = (chunk, _, callback) => setImmediate(callback, void lines.push(`${chunk}`.trim()));
  const stream = new Writable({ highWaterMark: 8, write });
  const sinks = numbered(1000).map((line) => {
    const { log, sink } = setUp(stream);
    log.info(line);
    return sink;
  });
  await sinks[0].flush();
  expect(lines).toEqual(numbered(1000));
  expect(sinks.every((sink) => sink.stats().written === 1)).toBe(true);
  expect(stream.listenerCount("error")).toBe(1);
});

test.each([
  ["reports the backlog of a slow stream", "", /^teelog: .*exited with up to 2 lines unsent/],
  ["is silent about a synchronous stream", "done()", /^$/],
])("at exit it %s", async (_, finish, expected) => {
  const { stderr } = await runScript(`
    import { Writable } from "node:stream";
    import { streamSink } from "@teelog/sink-stderr";
    const sink = streamSink(new Writable({ highWaterMark: 1, write(chunk, _, done) { ${finish} } }));
    for (const line of ["a", "b"]) sink.write(Buffer.from(line));
    process.exit();`);
  expect(stderr).toMatch(expected);
});

test("refuses bad arguments", () => {
  const { stream } = manualStream();
  expect(() => streamSink({})).toThrow(/must be a Node Writable/);
  expect(() => streamSink(stream, { maxBuffered: "lots" })).toThrow(/maxBuffered must be/);
  expect(() => streamSink(stream, { buffer: false })).toThrow(/unknown option "buffer"/);
});
