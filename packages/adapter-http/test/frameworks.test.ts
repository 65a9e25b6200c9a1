// One app in each framework, and the same expectations of all.
import { once } from "node:events";
import { createServer } from "node:http";
import { getRequestListener } from "@hono/node-server";
import { errorLogger, httpLogger } from "@teelog/adapter-http";
import { withRequestLog } from "@teelog/adapter-http/fetch";
import { honoLogger } from "@teelog/adapter-http/hono";
import { koaLogger } from "@teelog/adapter-http/koa";
import { currentContext } from "@teelog/context";
import express from "express";
import { Hono } from "hono";
import Koa from "koa";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { captureLogger } from "../../../tooling/test-kit/index.js";

const overNode = (fetch) => getRequestListener(fetch, { overrideGlobalObjects: false });
const asResponse = (body) =>
  new Response(body, {
    headers: { "content-type": typeof body === "string" ? "text/plain" : "text/event-stream" },
  });

function hono(log, options, answer) {
  return new Hono()
    .use(honoLogger(log, options))
    .onError((_, c) => c.text("handled", 500))
    .get("*", async (c) => asResponse(await answer(c.req.path)));
}

/** `answer` gives a path's body: text or a web stream. */
const APPS = {
  Express: (log, options, answer) =>
    express()
      .use(httpLogger(log, options))
      .use(async (req, res) => {
        const body = await answer(req.path);
        for await (const part of typeof body === "string" ? [body] : body) res.write(part);
        res.end();
      })
      .use(errorLogger())
      .use((_error, _req, res, _next) => res.status(500).send("handled")),
  Koa(log, options, answer) {
    const app = new Koa().use(koaLogger(log, options)).use(async (ctx) => {
      ctx.body = await answer(ctx.path);
    });
    return app.on("error", () => {}).callback();
  },
  "Hono on Node": (...args) => overNode(hono(...args).fetch),
  "Hono elsewhere"(...args) {
    const app = hono(...args);
    return overNode((request) => app.fetch(request));
  },
  "a fetch handler": (log, options, answer) =>
    overNode(
      withRequestLog(
        log,
        async (request) => asResponse(await answer(new URL(request.url).pathname)),
        options,
      ),
    ),
};

describe.for(Object.keys(APPS))("%s", (name) => {
  async function serve(answer, options = {}) {
    const { log, records, text, faults } = captureLogger({ context: currentContext });
    const server = createServer(APPS[name](log, options, (path) => answer(log, path))).listen(
      0,
      "127.0.0.1",
    );
    onTestFinished(() => {
      server.close().closeAllConnections();
      expect(faults).toEqual([]);
    });
    await once(server, "listening");
    const get = (path, init) => fetch(`http://127.0.0.1:${server.address().port}${path}`, init);
    const lines = (count) => vi.waitUntil(() => records().length >= count && records(), 5000);
    return { get, lines, records, text };
  }

  test("a request gets one line, and its id is on the handler's lines too", async () => {
    const { get, lines, text } = await serve(
      async (log, path) => {
        await new Promise((resume) => setTimeout(resume, 5));
        log.info("inside", { at: path });
        return "ok";
      },
      { fields: () => ({ team: "shop" }) },
    );
    const headers = (id) => ({
      "x-request-id": id,
      cookie: "s=hunter2",
      authorization: "Bearer hunter2",
    });
    await Promise.all(
      ["a", "b"].map(async (id) =>
        (await get(`/${id}?key=hunter2`, { headers: headers(id) })).text(),
      ),
    );
    const all = await lines(4);
    for (const id of ["a", "b"]) {
      expect(all.filter(({ requestId }) => requestId === id)).toMatchObject([
        { msg: "inside", at: `/${id}` },
        {
          level: "info",
          msg: "request completed",
          method: "GET",
          path: `/${id}`,
          status: 200,
          duration: expect.any(Number),
          team: "shop",
        },
      ]);
    }
    expect(text()).not.toContain("hunter2");
  });

  test("what a handler throws is on the line, and the framework still answers", async () => {
    const { get, lines } = await serve(() => Promise.reject(new RangeError("no stock")));
    const response = await get("/");
    expect(response.status).toBe(500);
    if (/Express|Hono/.test(name)) expect(await response.text()).toBe("handled");
    expect(await lines(1)).toMatchObject([
      { level: "error", status: 500, error: { type: "RangeError", message: "no stock" } },
    ]);
  });

  test.for(["completed", "aborted"])(
    "a stream streams, and gets its line when it has %s",
    async (ending) => {
      let stream: ReadableStreamDefaultController;
      const start = (controller) => {
        stream = controller;
        stream.enqueue(Buffer.from("first"));
      };
      const { get, lines, records } = await serve(() => new ReadableStream({ start }));
      const reader = (await get("/")).body.getReader();
      expect(`${Buffer.from((await reader.read()).value)}`).toBe("first");
      expect(records()).toEqual([]);
      if (ending === "aborted") await reader.cancel();
      else stream.close();
      expect(await lines(1)).toMatchObject([
        { msg: `request ${ending}`, requestId: expect.any(String) },
      ]);
    },
  );

  test("a request whose client leaves gets its line, though the handler never returns", async () => {
    const client = new AbortController();
    const { get, lines } = await serve(() => new Promise(() => client.abort()));
    await expect(get("/slow", { signal: client.signal })).rejects.toThrow();
    expect(await lines(1)).toMatchObject([
      { level: "warn", msg: "request aborted", path: "/slow", aborted: true },
    ]);
  });
});
