import { once } from "node:events";
import { createServer } from "node:http";
import { pinoFacade } from "@teelog/adapter-pino";
import { hooks } from "@teelog/core";
import { captureLogger } from "@teelog/tooling/test-kit";
import Fastify from "fastify";
import { expect, onTestFinished, test } from "vitest";

/** Starts an app on loopback, requests `paths`, stops it, and gives the requests' entries. */
async function visit(paths, build, { options, ...loggerOptions } = {}) {
  const { log, records, faults } = captureLogger({ level: "info", ...loggerOptions });
  const app = Fastify({ loggerInstance: pinoFacade(log, options) });
  onTestFinished(() => app.close());
  build(app);
  const url = await app.listen({ host: "127.0.0.1", port: 0 });
  const headers = { authorization: "Bearer secret", cookie: "id=secret" };
  for (const path of paths) await (await fetch(url + path, { headers })).text();
  await app.close();
  expect(faults).toEqual([]);
  return records().filter((entry) => entry.reqId);
}

test("a request is logged in Fastify's shape, without its query or headers", async () => {
  const entries = await visit(["/cart?token=secret"], (app) => app.get("/cart", async () => "ok"));
  const req = { method: "GET", url: "/cart", remoteAddress: "127.0.0.1" };
  expect(entries).toMatchObject([
    { level: "info", msg: "incoming request", reqId: "req-1", req },
    { level: "info", msg: "request completed", reqId: "req-1", responseTime: expect.any(Number) },
  ]);
  expect(entries[1].res).toEqual({ statusCode: 200 });
  expect(JSON.stringify(entries)).not.toContain("secret");
});

test("a route's logLevel is honoured, in both directions", async () => {
  const handler = async (request) => {
    request.log.debug("detail");
    request.log.warn("odd");
    return "ok";
  };
  const entries = await visit(["/debug", "/silent", "/warn", "/"], (app) => {
    for (const logLevel of ["debug", "silent", "warn"]) {
      app.get(`/${logLevel}`, { logLevel }, handler);
    }
    app.get("/", handler);
  });
  const own = entries.filter((entry) => !entry.req && !entry.res);
  expect(own.map(({ reqId, level }) => `${reqId} ${level}`)).toEqual([
    "req-1 debug",
    "req-1 warn",
    "req-3 warn",
    "req-4 warn",
  ]);
  expect(entries).toHaveLength(8);
});

test("serializers of the facade, a plugin and a route all apply", async () => {
  const plugin = async (scope) =>
    scope.get("/", { logSerializers: { cart: (cart) => cart.length } }, async (request) => {
      request.log.info({ user: { id: 7, password: "secret" }, cart: [1, 2] }, "own");
      return "ok";
    });
  const entries = await visit(
    ["/?page=2"],
    (app) => app.register(plugin, { logSerializers: { user: (user) => user.id } }),
    { options: { serializers: { req: (request) => request.url } } },
  );
  expect(entries).toMatchObject([{ req: "/?page=2" }, { user: 7, cart: 2 }, { res: {} }]);
});

test("a handler's error reaches cores as the real Error", async () => {
  const error = new Error("boom", { cause: new Error("db") });
  const seen = [];
  const entries = await visit(["/"], (app) => app.get("/", () => Promise.reject(error)), {
    wrap: (core) => hooks(core, (_entry, { err }) => err && seen.push(err)),
  });
  expect(seen[0]).toBe(error);
  expect(entries[1]).toMatchObject({ level: "error", err: { cause: { message: "db" } } });
});

test("outside Fastify, a live request or response is summarised too", async () => {
  const { log, records, text } = captureLogger();
  const facade = pinoFacade(log);
  const server = createServer((req, res) => {
    facade.info(req);
    facade.info(res);
    facade.child({ req }).info({ res }, "m");
    res.end();
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, "listening");
  const headers = { cookie: "id=secret" };
  await fetch(`http://127.0.0.1:${server.address().port}/a?token=secret`, { headers });
  const [req, res] = [{ method: "GET", url: "/a" }, { statusCode: 200 }];
  expect(records()).toMatchObject([{ req }, { res }, { req, res }]);
  expect(text()).not.toContain("secret");
});
