import type { IncomingMessage, ServerResponse } from "node:http";
import type { Logger } from "@teelog/core";
import { type HttpLoggerOptions, nodeMiddleware } from "./http-logger.js";
import { RequestLog } from "./request-log.js";

/** What is used of Koa's context. */
interface KoaContext {
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
  log?: Logger;
}

/**
 * Returns Koa middleware that does what `httpLogger` does, and sets `ctx.log`. Its options get
 * Node's request and response. Add it first.
 */
export function koaLogger(
  log: Logger,
  options: HttpLoggerOptions = {},
): (ctx: KoaContext, next: () => Promise<unknown>) => Promise<void> {
  const logRequest = nodeMiddleware(new RequestLog("koaLogger", log, options));
  return async (ctx, next) => {
    try {
      await logRequest(ctx.req, ctx.res, () => {
        ctx.log = ctx.req.log;
        return next();
      });
    } catch (error) {
      ctx.res.err = error;
      throw error;
    }
  };
}
