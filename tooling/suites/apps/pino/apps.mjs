// Four apps that know only pino. The one named serves a good and a bad request to itself.
import { once } from "node:events";
import { createServer } from "node:http";

const CART = { items: 3, card: "4242" };
const failure = () =>
  Object.assign(new RangeError("no stock"), { stack: "RangeError: no stock\n    at cart" });

const APPS = {
  async fastify() {
    const app = (await import("fastify")).default({ logger: true });
    app.get("/good", async (request) => request.log.info(CART, "cart of %s", "Ann") ?? "ok");
    app.get("/bad", () => Promise.reject(failure()));
    await app.ready();
    return app.server;
  },
  async "pino-http"() {
    const { pinoHttp } = await import("pino-http");
    const logRequest = pinoHttp({
      redact: ["req.headers.cookie", "card"],
      customProps: (req) => ({ route: req.url }),
    });
    return createServer((req, res) => {
      logRequest(req, res);
      req.log.info(CART, "cart");
      if (req.url === "/bad") Object.assign(res, { err: failure(), statusCode: 500 });
      res.end("ok");
    });
  },
  async "nestjs-pino"() {
    const { Controller, Get, Module } = await import("@nestjs/common");
    const { NestFactory } = await import("@nestjs/core");
    const { Logger, LoggerModule, PinoLogger } = await import("nestjs-pino");
    class Cart {
      async good() {
        const log = await app.resolve(PinoLogger);
        log.assign({ user: 7 });
        log.info(CART, "cart");
      }
      bad() {
        throw failure();
      }
    }
    class Shop {}
    for (const name of ["good", "bad"])
      Get(name)(Cart.prototype, name, Object.getOwnPropertyDescriptor(Cart.prototype, name));
    Controller()(Cart);
    Module({ imports: [LoggerModule.forRoot({ assignResponse: true })], controllers: [Cart] })(
      Shop,
    );
    const app = await NestFactory.create(Shop, { logger: false });
    app.useLogger(app.get(Logger));
    await app.init();
    return app.getHttpServer();
  },
  async "hono-pino"() {
    const { createAdaptorServer } = await import("@hono/node-server");
    const { Hono } = await import("hono");
    const { pinoLogger } = await import("hono-pino");
    const app = new Hono()
      .use(pinoLogger({ pino: { level: "debug" } }))
      .onError((_, c) => c.text("no", 500));
    app.get("/good", (c) => {
      c.var.logger.assign({ user: 7 }).debug(CART, "cart");
      return c.text("ok");
    });
    app.get("/bad", () => Promise.reject(failure()));
    return createAdaptorServer(app);
  },
};

const server = await APPS[process.argv[2]]();
await once(server.listen(0, "127.0.0.1"), "listening");
for (const path of ["good", "bad"]) {
  await (
    await fetch(`http://127.0.0.1:${server.address().port}/${path}`, { headers: { cookie: "a=b" } })
  ).text();
}
server.close();
server.closeAllConnections();
