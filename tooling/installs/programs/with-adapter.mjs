import { pinoFacade } from "@teelog/adapter-pino";
import { duration } from "@teelog/core";
import { createLogger } from "teelog";

const logger = pinoFacade(createLogger({ outputPaths: ["stdout"] }));
logger.child({ module: "cart" }).info({ took: duration(1500) }, "hello");
