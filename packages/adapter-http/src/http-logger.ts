import type { IncomingMessage, ServerResponse } from "node:http";
import { withContext } from "@teelog/context";
import type { Logger } from "@teelog/core";
import { onRequestEnd, outcomeOf } from "./request-end.js";
import { pathOf, RequestLog, type RequestLogOptions } from "./request-log.js";
import { RequestScope } from "./request-scope.js";

/** Options of `httpLogger`. A function that throws is reported, and the default is used. */
export interface HttpLoggerOptions<Req = IncomingMessage, Res = ServerResponse>
  extends RequestLogOptions<Req, Res> {}

/** Middleware for `node:http` and Express. It runs `next` in the request's context. */
export type HttpLogger<Req = IncomingMessage, Res = ServerResponse> = (
  req: Req,
  res: Res,
  next?: () => unknown,
) => void;

/** On a request: its id, and the middleware that has seen it. */
const TRACKED = Symbol.for("teelog.request");
interface Tracked {
  [TRACKED]?: { readonly requestId: string; readonly by: unknown[] };
  /** Express takes a router's mount point off `url`. */
  readonly originalUrl?: string;
}

/**
 * Returns middleware that sets `req.log`, puts `requestId` in context, and writes one entry when
 * the request ends. It logs no header, query or body.
 */
export function httpLogger<
  Req extends IncomingMessage = IncomingMessage,
  Res extends ServerResponse = ServerResponse,
>(log: Logger, options: HttpLoggerOptions<Req, Res> = {}): HttpLogger<Req, Res> {
  return nodeMiddleware(new RequestLog("httpLogger", log, options));
}

/** What `next` returns is passed on, so that a rejection reaches whoever awaits it. */
export function nodeMiddleware<Req extends IncomingMessage, Res extends ServerResponse>(
  requests: RequestLog<Req, Res>,
): (req: Req, res: Res, next?: () => unknown) => unknown {
  const { idHeader } = requests;
  return function logRequest(req: Req & Tracked, res, next) {
    req[TRACKED] ??= { requestId: requests.idOf(req, idHeader && req.headers[idHeader]), by: [] };
    const { requestId, by } = req[TRACKED];
    // Mounted on an app and on its router too, it still writes one entry.
    if (by.includes(logRequest)) return next?.();
    by.push(logRequest);
    const context = { requestId };
    const arrival = {
      method: req.method,
      path: pathOf(req.originalUrl ?? req.url ?? ""),
      start: performance.now(),
    };
    req.log = requests.log.with(context);
    return withContext(context, () => {
      const scope = new RequestScope(requestId);
      scope.hold(req);
      scope.hold(res);
      const write = (aborted: boolean): void =>
        requests.end(req, res, arrival, outcomeOf(res, aborted));
      onRequestEnd(req, res, (aborted) => scope.runInAsyncScope(write, undefined, aborted));
      return next?.();
    });
  };
}

/**
 * Returns Express error middleware that puts the error on the request's entry, and passes it on.
 * Add it after the routes, and before your own error handlers.
 */
export function errorLogger(): (
  error: unknown,
  req: IncomingMessage,
  res: ServerResponse,
  next: (error: unknown) => void,
) => void {
  return (error, _req, res, next) => {
    res.err = error;
    next(error);
  };
}
