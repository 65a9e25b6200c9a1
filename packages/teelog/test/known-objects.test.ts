import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { createReadStream } from "node:fs";
import http from "node:http";
import http2 from "node:http2";
import net from "node:net";
import { createConsole } from "@teelog/adapter-console-redirect";
import { pinoFacade } from "@teelog/adapter-pino";
import { captureLogger } from "@teelog/tooling/test-kit";
import axios from "axios";
import express from "express";
import fastify from "fastify";
import NodeFormData from "form-data";
import got from "got";
import Redis from "ioredis";
import ky from "ky";
import Long from "long";
import pg from "pg";
import superagent from "superagent";
import { consoleEncoder, jsonEncoder, logfmtEncoder, redact, toPlain } from "teelog";
import { describe, expect, onTestFinished, test } from "vitest";

const SECRET = "plumXq9";
const headers = { authorization: `Bearer ${SECRET}`, cookie: `sid=${SECRET}` };

async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections?.();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

const refusing = () =>
  listen(
    http.createServer((req, res) => {
      if (req.url.startsWith("/slow")) return;
      res.writeHead(403, { "content-type": "application/json", "set-cookie": `sid=${SECRET}` });
      res.end(JSON.stringify({ reason: "plan expired", pad: "x".repeat(50_000) }));
    }),
  );

const CLIENTS = {
  axios: (url, timeout) =>
    axios.post(url, { password: SECRET }, { headers, timeout, proxy: false }),
  got: (url, request) =>
    got.post(url, {
      json: { password: SECRET },
      headers,
      timeout: { request },
      retry: { limit: 0 },
    }),
  ky: (url, timeout) => ky.post(url, { json: { password: SECRET }, headers, timeout, retry: 0 }),
  superagent: (url, timeout) =>
    superagent.post(url).set(headers).timeout(timeout).send({ password: SECRET }),
};

describe.each(Object.keys(CLIENTS))("an error of %s", (client) => {
  const failure = (url, timeout = 20_000) =>
    CLIENTS[client](`${url}?key=${SECRET}`, timeout).catch((error) => error);

  test("says what failed", async () => {
    const url = `${await refusing()}/prices`;
    const plain = toPlain(await failure(url));
    expect(plain).toMatchObject({ request: { method: "POST", url }, response: { status: 403 } });
    if (client !== "ky")
      expect(plain.response.body).toMatch(/^{"reason":"plan expired".*\[Truncated\]$/);
  });

  test.each(["prices", "slow"])(
    "is small and holds no secret, wherever it stands: %s",
    async (path) => {
      const error = await failure(`${await refusing()}/${path}`, path === "slow" ? 100 : undefined);
      const ways = [
        (log) => log.error("m", error),
        (log) => log.error(error),
        (log) => log.error("m", new Error("outer", { cause: error })),
        (log) => log.error("m", { deep: { list: [new AggregateError([error])] } }),
        (log) => log.with({ error }).namespace("n").info("m"),
        (log) => log.sugar().infof("failed: %v %j", { error }, 1),
        (log) => log.sugar().info("failed", error),
        (log) => pinoFacade(log).error("failed: %o", error),
        (log) => pinoFacade(log).error(error),
        (log) => createConsole(log).error("failed", { error }),
        (log) => createConsole(log).error(error),
        (log) => log.info("m", { response: error.response, request: error.request }),
      ];
      const encoders = [
        jsonEncoder(),
        jsonEncoder({ format: "ecs" }),
        logfmtEncoder(),
        consoleEncoder(),
      ];
      for (const [encoder, wrap] of encoders.flatMap((each) => [[each], [each, redact]])) {
        for (const way of ways) {
          const { log, text } = captureLogger({ encoder, wrap });
          way(log);
          expect(text(), `${way}`).not.toContain(SECRET);
          expect(text().length, `${way}`).toBeLessThan(8000);
        }
      }
    },
  );
});

describe("a live request and its response", () => {
  const request = {
    method: "GET",
    url: "/cart",
    remoteAddress: "127.0.0.1",
    remotePort: expect.any(Number),
  };
  const visit = async (url) => (await fetch(`${url}/cart?key=${SECRET}`, { headers })).json();

  test("of node:http", async () => {
    const url = await listen(
      http.createServer((req, res) => res.end(JSON.stringify(toPlain({ req, res })))),
    );
    expect(await visit(url)).toEqual({ req: request, res: { status: 200 } });
    const sent = http.get(`${url}/cart?key=${SECRET}`, { headers, auth: `app:${SECRET}` });
    const [answer] = await once(sent, "response");
    expect(toPlain({ sent, answer })).toEqual({
      sent: { ...request, url: `${url}/cart` },
      answer: { status: 200, url: `${url}/cart` },
    });
  });

  test("of Express and Fastify", async () => {
    const app = express().use("/cart", (req, res) => res.json(toPlain({ req, res })));
    const other = fastify().get("/cart", async (req, res) => toPlain({ req, res }));
    await other.ready();
    for (const server of [http.createServer(app), other.server]) {
      expect(await visit(await listen(server))).toEqual({ req: request, res: { status: 200 } });
    }
  });

  test("of HTTP/2", async () => {
    const server = http2.createServer((req, res) =>
      res.end(JSON.stringify(toPlain({ req, res, stream: req.stream }))),
    );
    const url = await listen(server);
    const session = http2.connect(url);
    onTestFinished(() => session.destroy());
    const sent = session.request({ ":path": `/cart?key=${SECRET}`, ...headers });
    expect(toPlain(sent)).toMatchObject({ method: "GET", url: `${url}/cart` });
    expect(JSON.parse(Buffer.concat(await sent.toArray()))).toEqual({
      req: request,
      res: { status: 200 },
      stream: { type: "ServerHttp2Stream" },
    });
    expect(toPlain(session)).toMatchObject({
      type: "ClientHttp2Session",
      remoteAddress: "127.0.0.1",
    });
  });

  test("of fetch", async () => {
    const url = await refusing();
    const sent = new Request(`${url}/cart?key=${SECRET}`, { headers });
    expect(toPlain([sent, await fetch(sent)])).toEqual([
      { method: "GET", url: `${url}/cart` },
      { status: 403, url: `${url}/cart` },
    ]);
  });
});

test("sockets, servers, agents, streams and processes are told by a few facts", async () => {
  const server = net.createServer((peer) => peer.destroy());
  await listen(server);
  const { port } = server.address();
  const socket = net.connect(port, "127.0.0.1");
  await once(socket, "connect");
  const child = spawn(process.execPath, ["-e", "", SECRET], { stdio: "ignore" });
  const file = createReadStream(import.meta.filename);
  expect(toPlain({ server, socket, child, file, agent: new http.Agent({ key: SECRET }) })).toEqual({
    server: { type: "Server", address: "127.0.0.1", port },
    socket: expect.objectContaining({ type: "Socket", remotePort: port }),
    child: { type: "ChildProcess", pid: child.pid, file: process.execPath },
    file: { type: "ReadStream", path: import.meta.filename },
    agent: { type: "Agent", protocol: "http:" },
  });
  for (const open of [socket, file]) open.destroy();
});

test("an emitter, such as a database client, is its own data", () => {
  const options = { host: "127.0.0.1", port: 1, password: SECRET };
  const clients = [
    new pg.Client(options),
    new pg.Pool(options),
    new Redis({ ...options, lazyConnect: true }),
  ];
  const { log, text } = captureLogger({ wrap: redact });
  for (const client of clients) log.info("m", { client });
  expect(text()).toContain('"host":"127.0.0.1"');
  expect(text()).not.toMatch(new RegExp(`_events|_readableState|${SECRET}`));
  expect(
    toPlain(
      Object.assign(
        new EventEmitter().on("a", () => {}),
        { id: 1 },
      ),
    ),
  ).toEqual({ id: 1 });
});

test("forms, files and Longs", () => {
  const [form, other] = [new FormData(), new NodeFormData()];
  for (const each of [form, other]) each.append("password", SECRET);
  const file = new File(["abc"], "notes.txt", { type: "text/plain" });
  const longs = [Long.fromString("-9007199254740993"), Long.MAX_UNSIGNED_VALUE];
  expect(toPlain({ form, other, file, longs })).toEqual({
    form: { type: "FormData", fields: ["password"] },
    other: { type: "FormData", fields: ["password"] },
    file: { name: "notes.txt", type: "text/plain", size: 3 },
    longs: ["-9007199254740993", "18446744073709551615"],
  });
});

test("toLog outranks the table, and an object that only has like names is left alone", () => {
  const response = Object.assign(new Response(""), { toLog: () => "mine" });
  class Job {
    method = "GET";
    status = 3;
    url = "/a?b";
  }
  expect(toPlain([response, new Job()])).toEqual([
    "mine",
    { method: "GET", status: 3, url: "/a?b" },
  ]);
});

test("what an error's toJSON leaves out stays out, also in a copy", () => {
  class DbError extends Error {
    code = "E1";
    query = SECRET;
    toJSON() {
      return { code: this.code };
    }
  }
  for (const wrap of [undefined, redact]) {
    const { log, records } = captureLogger({ wrap });
    log.with({ bound: new DbError("a") }).error("m", new DbError("b"));
    expect(Object.keys(records()[0].error)).toEqual(["type", "message", "stack", "code"]);
    expect(Object.keys(records()[0].bound)).toEqual(["type", "message", "stack", "code"]);
  }
});

test("an error with no message still says what happened", () => {
  const refused = Object.assign(new AggregateError([new Error("connect 127.0.0.1:5432")]), {
    code: "ECONNREFUSED",
  });
  const { log, records } = captureLogger();
  for (const each of [log, log.sugar(), pinoFacade(log), createConsole(log)]) each.error(refused);
  expect(records().map(({ msg }) => msg)).toEqual(
    Array(4).fill("ECONNREFUSED: connect 127.0.0.1:5432"),
  );
});

describe.each([jsonEncoder, logfmtEncoder])(
  "one fat value pushes nothing off the line: %o",
  (encoderOf) => {
    const fat = Array(50).fill("x".repeat(1000));
    const error = Object.assign(new Error("y".repeat(50_000), { cause: new Error("root") }), {
      fat,
      code: "E1",
    });

    test.each([
      ["a field", (log) => log.warn("said", { fat, after: "kept" })],
      ["a nested one", (log) => log.warn("said", { a: { fat, after: "kept" } })],
      ["a bound one", (log) => log.with({ fat }).warn("said", { after: "kept" })],
      [
        "one in a namespace",
        (log) => log.namespace("n").with({ fat }).warn("said", { after: "kept" }),
      ],
      ["the message", (log) => log.warn(`said${fat}`, { after: "kept" })],
      ["an error", (log) => log.warn("said", { error, after: "kept" }), /E1.*root/],
    ])("%s", (_, write, more = /./) => {
      const encoder = encoderOf({ limits: { line: 16_384 } });
      const { log, text } = captureLogger({ encoder, stackLevel: "warn" });
      write(log);
      for (const part of [/said/, /kept/, /\\n {4}at /, /\[Truncated/, more])
        expect(text()).toMatch(part);
      expect(text().length).toBeLessThanOrEqual(16_384);
    });
  },
);
