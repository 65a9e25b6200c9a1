import fastify from "fastify";
import { pinoLogger } from "hono-pino";
import { LoggerModule } from "nestjs-pino";
import pino, { type Logger, type LoggerOptions, pino as named } from "pino";
import { pinoHttp } from "pino-http";

const options: LoggerOptions = {
  timestamp: pino.stdTimeFunctions.isoTime,
  serializers: { err: pino.stdSerializers.err },
};
const logger: Logger = named(options, pino.destination(1));
const custom: pino.Logger<"audit"> = pino({ customLevels: { audit: 35 } });
custom.child({ user: 7 }).audit({ n: 1 }, "seen by %s", "Ann");
// @ts-expect-error: there is no such level.
custom.other("no");

fastify({ loggerInstance: logger }).get("/", async (request) => request.log.info({ n: 1 }, "hi"));
fastify({
  logger: { level: "info", redact: ["req.headers.cookie"], transport: { target: "pino/file" } },
});
pinoHttp({
  logger,
  customProps: (req) => ({ url: req.url }),
  customLogLevel: () => "warn",
}).logger.info("hi");
LoggerModule.forRoot({
  pinoHttp: [{ level: "debug" }, pino.multistream([{ stream: process.stdout }])],
});
pinoLogger({ pino: logger });
