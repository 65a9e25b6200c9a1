// A loopback server that logs two lines a request: one from the handler and one at the end, each
// with the request's id, the second with method, path, status and duration.
import { createServer } from "node:http";
import { join } from "node:path";
import { pinoDestination } from "../lines/peers.js";

const job = JSON.parse(process.argv[2]);
const path = join(job.folder, "out.log");
let requests = 0;

const SETUPS = {
  async teelog() {
    const { createLogger } = await import("teelog");
    const { httpLogger } = await import("@teelog/adapter-http");
    const log = createLogger({ level: "info", outputPaths: [path] });
    return {
      middleware: httpLogger(log, { generateId: () => `${++requests}` }),
      say: (req) => req.log.info("cart loaded", { items: req.url.length }),
      drain: () => log.flush(),
    };
  },

  async pino() {
    const { default: pino } = await import("pino");
    const { pinoHttp } = await import("pino-http");
    const { stream, drain } = await pinoDestination(pino, path, job.options);
    return {
      middleware: pinoHttp({
        logger: pino({ base: null }, stream),
        genReqId: () => `${++requests}`,
        quietReqLogger: true,
        wrapSerializers: false,
        serializers: {
          req: (req) => ({ method: req.method, path: req.url }),
          res: (res) => ({ status: res.statusCode }),
        },
      }),
      say: (req) => req.log.info({ items: req.url.length }, "cart loaded"),
      drain,
    };
  },

  none: () => ({ middleware: (_req, _res, next) => next(), say() {}, drain() {} }),
};

const { middleware, say, drain } = await SETUPS[job.logger]();
const server = createServer((req, res) =>
  middleware(req, res, () => {
    say(req);
    res.end("ok");
  }),
);
server.keepAliveTimeout = 0;
server.listen(0, "127.0.0.1", () => process.send(server.address().port));
process.on("message", async () => {
  await new Promise(setImmediate);
  await drain();
  process.exit();
});
process.on("disconnect", () => process.exit());
