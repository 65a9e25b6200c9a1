import { httpLogger } from "@teelog/adapter-http";
import { pinoFacade } from "@teelog/adapter-pino";
import { Logger as CoreLogger } from "@teelog/core";
import { observer } from "@teelog/testing";
import { AtomicLevel, createLogger, duration, type Logger, tee } from "teelog";

const log: Logger = createLogger({ level: new AtomicLevel("debug") });
log.info("query done", { took: duration(41.5) });
httpLogger(log);
pinoFacade(log).info({ n: 1 }, "hello");
export const either: Logger[] = [new CoreLogger(tee(log.core, observer().core))];

// @ts-expect-error: the message comes first.
log.info({ n: 1 }, "hello");
// @ts-expect-error: there is no such option.
createLogger({ levle: "info" });
// @ts-expect-error: a core is not a logger.
httpLogger(log.core);
