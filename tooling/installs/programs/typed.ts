import { httpLogger } from "@teelog/adapter-http";
import { pinoFacade } from "@teelog/adapter-pino";
import { Logger as CoreLogger } from "@teelog/core";
import { observer } from "@teelog/testing";
import { AtomicLevel, type Config, createLogger, duration, type Logger, tee } from "teelog";

const log: Logger = createLogger({ level: new AtomicLevel("debug") });
log.info("query done", { took: duration(41.5) });
httpLogger(log);
pinoFacade(log).info({ n: 1 }, "hello");
export const either: Logger[] = [new CoreLogger(tee(log.core, observer().core))];

try {
  JSON.parse("{");
} catch (thrown) {
  log.error("failed", thrown);
  log.error(thrown);
}

interface Service {
  name: string;
}
export const loggerOf = (initialFields: Service): Logger => createLogger({ initialFields });

// Code that names a method's type gets a message and fields, not `unknown`.
export function forward(...args: Parameters<Logger["info"]>): [string | Error, object] {
  log.info(...args);
  return [args[0], { ...args[1] }];
}
export const standIn: Pick<Logger, "error"> = {
  error: (message) => console.log(typeof message === "string" ? message : message.stack),
};

export const switched: Config[] = [{ sampling: false }, { sampling: true }];
export function sampleLess(config: Config): number | undefined {
  if (config.sampling) config.sampling.thereafter = 1000;
  return config.sampling?.initial;
}

// @ts-expect-error: the message comes first.
log.info({ n: 1 }, "hello");
// @ts-expect-error: there is no such option.
createLogger({ levle: "info" });
// @ts-expect-error: a core is not a logger.
httpLogger(log.core);
