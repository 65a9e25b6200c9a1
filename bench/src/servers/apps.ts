// The servers of the benchmark. Each logs to standard output; `idle` is the same with no logging.
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { FastifyBaseLogger, FastifyServerOptions } from "fastify";
import type { Context, MiddlewareHandler } from "hono";
import type { Logger as Pino } from "pino";
import type { Config, Logger } from "teelog";
import { timedStdout } from "./direct-writes.js";

type Middleware = (req: IncomingMessage, res: ServerResponse, next: () => void) => void;

const CART = { items: 3, total: 12.5, currency: "EUR" };
let requests = 0;
const nextId = (): string => `${++requests}`;

async function teelog(config: Config = {}): Promise<Logger> {
  return (await import("teelog")).createLogger({ outputPaths: ["stdout"], ...config });
}

/** pino's best setting here: a larger `minLength` gains it nothing. */
async function bufferedPino(options: object = {}): Promise<Pino> {
  const { default: pino } = await import("pino");
  return pino(options, pino.destination({ dest: 1, sync: true, minLength: 4096 }));
}

async function facade(config: Config = {}): Promise<FastifyBaseLogger> {
  const { pinoFacade } = await import("@teelog/adapter-pino");
  return pinoFacade(await teelog({ encoderConfig: { format: "pino" }, ...config }));
}

function silentLogger(): FastifyBaseLogger {
  const nothing = (): void => {};
  const levels = { trace: nothing, debug: nothing, info: nothing, warn: nothing, error: nothing };
  const log: FastifyBaseLogger = {
    ...levels,
    fatal: nothing,
    silent: nothing,
    level: "info",
    child: () => log,
  };
  return log;
}

async function fastify(loggerInstance: FastifyServerOptions["loggerInstance"]): Promise<Server> {
  const app = (await import("fastify")).default({ loggerInstance });
  app.get("/cart", (request, reply) => {
    request.log.info(CART, "cart loaded");
    reply.send("ok");
  });
  await app.ready();
  return app.server;
}

async function hono(middleware: MiddlewareHandler, say: (c: Context) => void): Promise<Server> {
  const [{ Hono }, { getRequestListener }] = [
    await import("hono"),
    await import("@hono/node-server"),
  ];
  const app = new Hono().use(middleware).get("/cart", (c) => {
    say(c);
    return c.text("ok");
  });
  return createServer(getRequestListener(app.fetch));
}

function plain(middleware: Middleware, say: (log: never) => void): Server {
  return createServer((req, res) =>
    middleware(req, res, () => {
      say((req as unknown as { log: never }).log);
      res.end("ok");
    }),
  );
}

/** By framework, then by logger. */
export const APPS: Record<string, Record<string, () => Promise<Server>>> = {
  fastify: {
    idle: () => fastify(silentLogger()),
    pino: async () => fastify(await bufferedPino()),
    teelog: async () => fastify(await facade()),
    redacting: async () => fastify(await facade({ redact: true })),
    pinoAsItComes: async () => fastify((await import("pino")).pino()),
    dropIn: async () => fastify((await import("@teelog/pino")).pino()),
    timed: async () => fastify(await facade({ outputPaths: [await timedStdout()] })),
  },
  hono: {
    idle: () =>
      hono(
        (_c, next) => next(),
        () => {},
      ),
    async pino() {
      const { pinoLogger } = await import("hono-pino");
      const middleware = pinoLogger({
        pino: await bufferedPino({ base: null }),
        http: {
          reqId: nextId,
          onReqBindings: ({ req }) => ({ method: req.method, path: req.path }),
          onResBindings: ({ res }) => ({ status: res.status }),
        },
      });
      return hono(middleware, (c) => c.get("logger").info(CART, "cart loaded"));
    },
    async teelog() {
      const { honoLogger } = await import("@teelog/adapter-http/hono");
      return hono(honoLogger(await teelog(), { generateId: nextId }), (c) =>
        c.get("log").info("cart loaded", CART),
      );
    },
  },
  http: {
    idle: async () =>
      plain(
        (_req, _res, next) => next(),
        () => {},
      ),
    async pino() {
      const { pinoHttp } = await import("pino-http");
      const middleware = pinoHttp({
        logger: await bufferedPino({ base: null }),
        genReqId: nextId,
        quietReqLogger: true,
        wrapSerializers: false,
        serializers: {
          req: (req: IncomingMessage) => ({ method: req.method, path: req.url }),
          res: (res: ServerResponse) => ({ status: res.statusCode }),
        },
      });
      return plain(middleware, (log: Pino) => log.info(CART, "cart loaded"));
    },
    async teelog() {
      const { httpLogger } = await import("@teelog/adapter-http");
      const middleware = httpLogger(await teelog(), { generateId: nextId });
      return plain(middleware, (log: Logger) => log.info("cart loaded", CART));
    },
  },
};

/** Starts a server on loopback, and gives its port. */
export async function listen(framework: string, logger: string): Promise<number> {
  const server = await APPS[framework]?.[logger]?.();
  if (!server) throw new Error(`no ${framework} server logs with ${logger}`);
  server.keepAliveTimeout = 0;
  await once(server.listen(0, "127.0.0.1"), "listening");
  return (server.address() as { port: number }).port;
}
