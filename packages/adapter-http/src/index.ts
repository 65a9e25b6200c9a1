import type { Logger } from "@teelog/core";

export { errorLogger, type HttpLogger, type HttpLoggerOptions, httpLogger } from "./http-logger.js";
export { type LevelHandlerOptions, levelHandler } from "./level-handler.js";

declare module "http" {
  interface IncomingMessage {
    /** Set by `httpLogger`: its logger, with this request's `requestId`. */
    log: Logger;
  }
  interface ServerResponse {
    /** Why the request failed. `httpLogger` adds it to the request's entry. */
    err?: unknown;
  }
}
