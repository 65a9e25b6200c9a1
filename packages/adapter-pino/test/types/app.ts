import { pinoFacade } from "@teelog/adapter-pino";
import { Logger, nopCore } from "@teelog/core";
import Fastify, { type FastifyBaseLogger, type FastifyInstance } from "fastify";
import type { BaseLogger } from "pino";

const log = new Logger<{ userId: number }>(nopCore);

const app = Fastify({ loggerInstance: pinoFacade(log) });
app.register(async (plugin: FastifyInstance) => plugin.log.info("registered"));
app.get("/", { logLevel: "debug" }, async (request) => {
  request.log.child({ a: 1 }, { level: "trace" }).debug({ b: 2 }, "%d items", 3);
  request.log.error(new Error("boom"));
  // @ts-expect-error: the facade has pino's levels only.
  request.log.panic("no");
});

export const plain: FastifyInstance = Fastify({
  loggerInstance: pinoFacade(log) as FastifyBaseLogger,
});
export const base: BaseLogger = pinoFacade(log, { serializers: { id: (id: number) => `#${id}` } });
