import { AsyncLocalStorage } from "node:async_hooks";
import { once } from "node:events";
import { Agent, request } from "node:http";
import http2 from "node:http2";
import { setTimeout as sleep } from "node:timers/promises";
import { httpLogger } from "@teelog/adapter-http";
import { addContext, currentContext } from "@teelog/context";
import { captureLogger } from "@teelog/tooling/test-kit";
import express from "express";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { head, serve } from "./serve.js";

const UUID = expect.stringMatching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);

/** A logger whose `entries(count)` waits for that many, and gives all that there are. */
function capture(options) {
  const captured = captureLogger(options);
  const entries = async (count) => {
    await vi.waitUntil(() => captured.lines.length >= count, { timeout: 30_000, interval: 5 });
    return captured.records();
  };
  return { ...captured, entries };
}

describe.each([
  [
    "node:http",
    (logRequest, handler) => (req, res) => logRequest(req, res, () => handler(req, res)),
  ],
  ["Express", (logRequest, handler) => express().use(logRequest, handler)],
])("with %s", (_, mount) => {
  async function setUp(handler, options, loggerOptions) {
    const captured = capture(loggerOptions);
    return { ...captured, ...(await serve(mount(httpLogger(captured.log, options), handler))) };
  }
  const ok = (_req, res) => res.end("ok");

  test("a request gives one entry, with nothing of its query or headers", async () => {
    const { url, entries } = await setUp(ok, {}, { caller: true, stackLevel: "info" });
    const headers = { authorization: "Bearer secret", cookie: "id=secret" };
    await fetch(`${url}/cart?token=secret`, { method: "POST", headers, body: "secret" });
    expect(await entries(1)).toEqual([
      {
        level: "info",
        ts: expect.any(String),
        msg: "request completed",
        requestId: UUID,
        method: "POST",
        path: "/cart",
        status: 200,
        duration: expect.any(Number),
      },
    ]);
  });

  test.each([
    ["http://ann:secret@localhost/a/b?token=secret", "/a/b"],
    ["http://ann:secret@localhost?token=secret", "/"],
    ["/a#token=secret", "/a"],
    ["/go/http://localhost/a", "/go/http://localhost/a"],
    ["*", "*"],
  ])("the path of %s is %s", async (target, path) => {
    const { raw, entries } = await setUp(ok);
    raw(head(`OPTIONS ${target}`));
    expect(await entries(1)).toMatchObject([{ path }]);
  });

  test("the status picks the level", async () => {
    const { url, entries } = await setUp((req, res) => res.writeHead(+req.url.slice(1)).end());
    for (const status of [204, 399, 400, 499, 500]) await fetch(`${url}/${status}`);
    const levels = (await entries(5)).map((entry) => entry.level);
    expect(levels.join()).toBe("info,info,warn,warn,error");
  });

  test.each([
    ["a plain", ["abc-123"], "abc-123"],
    ["a load balancer's", ["Root=1-6789;Sampled=1"], "Root=1-6789;Sampled=1"],
    ["a huge", ["a".repeat(129)], UUID],
    ["an empty", [""], UUID],
    ["a tabbed", ["a\tb"], UUID],
    ["a C1", ["a\x9b2J"], UUID],
    ["a repeated", ["a", "b"], UUID],
  ])("%s id", async (_, values, requestId) => {
    const { raw, entries } = await setUp(ok);
    raw(head("GET /", ...values.map((value) => `X-Request-Id: ${value}`)));
    expect(await entries(1)).toMatchObject([{ requestId }]);
  });

  test("1,000 interleaved requests on reused connections keep their own context", async () => {
    const handler = (req, res) => {
      const n = req.url.slice(1);
      log.info("start", { n });
      req.once("data", () => log.info("data", { n }));
      req.on("end", async () => {
        addContext({ user: n });
        await sleep(n % 7);
        req.log.info("end", { n });
        res.on("finish", () => log.info("finish", { n })).end();
      });
      res.flushHeaders();
    };
    const { log, url, entries } = await setUp(handler, {}, { context: currentContext });
    const agent = new Agent({ keepAlive: true, maxSockets: 50 });
    onTestFinished(() => agent.destroy());
    for (let n = 0; n < 1000; n++) {
      const headers = { "x-request-id": `${n}` };
      // The body follows the answer's head, so that its events come straight from the socket.
      const sent = request(`${url}/${n}`, { method: "POST", agent, headers }, (res) => {
        res.resume();
        sent.end("body");
      });
      sent.flushHeaders();
    }
    const all = await entries(5000);
    expect(all).toHaveLength(5000);
    const wrong = all.filter(({ msg, path, n = path.slice(1), requestId, user }) => {
      return requestId !== n || user !== (msg === "start" || msg === "data" ? undefined : n);
    });
    expect(wrong).toEqual([]);
  });

  test("a response that another request ends is logged as its own", async () => {
    let parked;
    const { url, server, entries } = await setUp((req, res) => {
      addContext({ user: req.url });
      if (!parked) parked = res;
      else for (const response of [parked, res]) response.end();
    });
    const first = fetch(`${url}/a`);
    await once(server, "request");
    await Promise.all([first, fetch(`${url}/b`)]);
    const pairs = (await entries(2)).map(({ path, user }) => path + user);
    expect(pairs.sort()).toEqual(["/a/a", "/b/b"]);
  });

  test("the context of later middleware still reaches its listeners", async () => {
    const storage = new AsyncLocalStorage();
    const { url, entries } = await setUp((req, res) =>
      storage.run("theirs", () => res.on("finish", () => req.log.info(storage.getStore())).end()),
    );
    await fetch(url);
    expect((await entries(2))[1].msg).toBe("theirs");
  });

  describe("a client that goes away gives one entry", () => {
    const aborted = { level: "warn", msg: "request aborted", aborted: true, requestId: UUID };

    test.each([
      ["before the answer", head("GET /")],
      ["in the middle of its body", `${head("POST /", "content-length: 9")}abc`],
    ])("%s, with no status", async (_, text) => {
      let closed;
      const { raw, server, entries } = await setUp((_req, res) => {
        closed = once(res, "close").then(() => res.end("late"));
      });
      const socket = raw(text);
      await once(server, "request");
      socket.destroy();
      await closed;
      await sleep(0);
      const all = await entries(1);
      expect(all).toMatchObject([aborted]);
      expect(all[0]).not.toHaveProperty("status");
    });

    test.each(["write", "end"])("in the middle of a large res.%s", async (method) => {
      const { raw, entries } = await setUp((_req, res) => res[method](Buffer.alloc(64 << 20)));
      const socket = raw(head("GET /"));
      await once(socket, "data");
      socket.destroy();
      expect(await entries(1)).toMatchObject([{ ...aborted, status: 200 }]);
    });

    test("for each pipelined request", async () => {
      let seen = 0;
      const { raw, entries } = await setUp((req) => req.resume().on("end", () => seen++));
      const socket = raw(head("GET /").repeat(20));
      await vi.waitUntil(() => seen === 20, { timeout: 30_000 });
      socket.destroy();
      expect(await entries(20)).toMatchObject(Array(20).fill(aborted));
    });
  });

  test("a response that is destroyed with an error is an error", async () => {
    const { raw, entries } = await setUp((_req, res) => res.destroy(new Error("boom")));
    raw(head("GET /"));
    expect(await entries(1)).toMatchObject([
      { level: "error", aborted: true, error: { message: "boom" } },
    ]);
  });

  test("options pick the id, the level and more fields", async () => {
    const { url, entries } = await setUp(ok, {
      idHeader: "X-Trace",
      generateId: (req) => `new${req.url}`,
      levelFor: (req) => ({ "/health": "silent", "/poll": "debug" })[req.url],
      fields: (req) => ({ agent: req.headers["user-agent"] }),
    });
    await fetch(`${url}/health`);
    await fetch(`${url}/poll`, { headers: { "x-request-id": "ignored" } });
    await fetch(url, { headers: { "x-trace": "t1", "user-agent": "test" } });
    expect(await entries(2)).toMatchObject([
      { level: "debug", requestId: "new/poll" },
      { level: "info", requestId: "t1", agent: "test" },
    ]);
  });

  test("options that fail are reported, and the entry is written", async () => {
    const fail = () => {
      throw new Error("boom");
    };
    const options = { idHeader: false, generateId: fail, levelFor: () => "loud", fields: fail };
    const { url, entries, faults } = await setUp(ok, options);
    await fetch(url, { headers: { "x-request-id": "ignored" } });
    expect(await entries(1)).toMatchObject([{ level: "info", requestId: UUID }]);
    expect(faults.map((fault) => fault.message.slice(0, 7))).toEqual(["boom", "unknown", "boom"]);
  });
});

test("without next, req.log and the request's events have the id", async () => {
  const { log, entries } = capture({ context: currentContext });
  const logRequest = httpLogger(log);
  const { url } = await serve((req, res) => {
    logRequest(req, res);
    req.log.info("direct");
    req.resume().on("end", () => {
      log.info("end");
      res.end();
    });
  });
  await fetch(url, { headers: { "x-request-id": "r1" } });
  expect((await entries(3)).map((entry) => entry.requestId)).toEqual(["r1", "r1", "r1"]);
});

test("a request that ended before the middleware ran is logged", async () => {
  const { log, entries } = capture();
  const logRequest = httpLogger(log);
  const { raw, server } = await serve((req, res) => res.on("close", () => logRequest(req, res)));
  const socket = raw(head("GET /"));
  await once(server, "request");
  socket.destroy();
  expect(await entries(1)).toMatchObject([{ aborted: true }]);
});

test("an HTTP/2 request is aborted only when it was cancelled", async () => {
  const { log, entries } = capture();
  const logRequest = httpLogger(log);
  const server = http2.createServer((req, res) =>
    logRequest(req, res, () => (req.url === "/slow" ? res.write("a") : res.end("a"))),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  const client = http2.connect(`http://127.0.0.1:${server.address().port}`);
  onTestFinished(() => void server.close(client.destroy()));
  client.request({ ":path": "/" }).resume();
  await entries(1);
  const slow = client.request({ ":path": "/slow" });
  await once(slow, "data");
  slow.close(http2.constants.NGHTTP2_CANCEL);
  expect((await entries(2)).map((entry) => entry.aborted)).toEqual([undefined, true]);
});

describe("in Express", () => {
  test("a router keeps its mount point, and each logger writes once, with one id", async () => {
    const [outer, inner] = [capture(), capture()];
    const shared = httpLogger(outer.log);
    const router = express.Router().use(shared, httpLogger(inner.log));
    router.get("/:id", (_req, res) => res.json({}));
    const { url } = await serve(express().use(shared).use("/users", router));
    await fetch(`${url}/users/7?token=secret`);
    const [{ requestId }] = await inner.entries(1);
    for (const { records } of [outer, inner]) {
      expect(records()).toMatchObject([{ path: "/users/7", requestId }]);
    }
  });

  test("an error is whole in a failure, and brief in a client's mistake", async () => {
    const { log, entries } = capture();
    const app = express().use(httpLogger(log), express.json());
    app.get("/", async () => {
      throw new Error("boom", { cause: "db" });
    });
    app.use((error, _req, res, next) => {
      res.err = error;
      next(error);
    });
    const { url } = await serve(app);
    await fetch(url);
    const headers = { "content-type": "application/json" };
    await fetch(url, { method: "POST", headers, body: '{"password":"secret"' });
    await fetch(`${url}/missing`);
    const [failure, mistake, missing] = await entries(3);
    expect(failure).toMatchObject({ level: "error", status: 500, error: { cause: "db" } });
    expect(mistake).toMatchObject({ level: "warn", status: 400, error: { type: "SyntaxError" } });
    expect(JSON.stringify(mistake)).not.toContain("secret");
    expect(missing).toMatchObject({ level: "warn", status: 404 });
  });
});

test("a bad argument throws", () => {
  const { log } = capture();
  expect(() => httpLogger(log.core)).toThrow("must be a Logger");
  expect(() => httpLogger(log, { skip: true })).toThrow('unknown option "skip"');
  expect(() => httpLogger(log, { fields: {} })).toThrow("fields must be a function");
  expect(() => httpLogger(log, { idHeader: true })).toThrow("idHeader must be");
});
