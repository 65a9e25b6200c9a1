import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { currentContext, withContext } from "@teelog/context";
import {
  createReporter,
  duration,
  type Fields,
  isError,
  Level,
  type LevelName,
  type Logger,
  mergeFields,
  nopCore,
  parseLevel,
} from "@teelog/core";
import { checkCallbacks } from "./options.js";
import { onRequestEnd } from "./request-end.js";
import { errorOf, pathOf, saneId } from "./request-facts.js";
import { RequestScope } from "./request-scope.js";

/** Options of `httpLogger`. A function that throws is reported, and the default is used. */
export interface HttpLoggerOptions<Req = IncomingMessage, Res = ServerResponse> {
  /** The header that may bring a request's id, or false to trust none. `x-request-id` by default. */
  readonly idHeader?: string | false;
  /** Makes the id of a request that brought none; a random UUID by default. */
  readonly generateId?: (req: Req) => string;
  /** Picks the level of a request's entry: "silent" for none, undefined to go by the status. */
  readonly levelFor?: (req: Req, res: Res) => LevelName | "silent" | Level | undefined;
  /** Gives more fields for a request's entry, when the request has ended. */
  readonly fields?: (req: Req, res: Res) => Fields | undefined;
}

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
}

/**
 * Returns middleware that sets `req.log`, puts `requestId` in context, and writes one entry when
 * the request ends. It logs no header, query or body.
 */
export function httpLogger<
  Req extends IncomingMessage = IncomingMessage,
  Res extends ServerResponse = ServerResponse,
>(log: Logger, options: HttpLoggerOptions<Req, Res> = {}): HttpLogger<Req, Res> {
  checkArguments(log, options);
  const { idHeader = "x-request-id", generateId, levelFor, fields } = options;
  const header = idHeader === false ? undefined : idHeader.toLowerCase();
  const base = log.withOptions({ context: currentContext });
  // The caller and the stack of a request's entry would only ever point into this package.
  const access = base.withOptions({ caller: false, stackLevel: "silent" });
  // A core that is put under a logger is told the logger's `onError`.
  const { report, reportTo } = createReporter();
  log.withOptions({ wrapCore: () => ({ ...nopCore, reportTo }) });

  const attempt = <T>(callback: () => T): T | undefined => {
    try {
      return callback();
    } catch (fault) {
      report(fault);
      return undefined;
    }
  };

  const idOf = (req: Req): string =>
    (header && saneId(req.headers[header])) ||
    (generateId && attempt(() => generateId(req))) ||
    randomUUID();

  const logWhenEnded = (req: Req, res: Res, scope: RequestScope): void => {
    const start = performance.now();
    const { method } = req;
    const path = pathOf(req);
    const write = (aborted: boolean): void => {
      const status = aborted && !res.headersSent ? undefined : res.statusCode;
      const error = errorOf(res);
      const usual = levelOf(status, aborted, error);
      const level = levelFor ? attempt(() => parseLevel(levelFor(req, res) ?? usual)) : usual;
      if (level === Infinity || !access.enabled(level ?? usual)) return;
      const facts = {
        method,
        path,
        status,
        duration: duration(Math.round((performance.now() - start) * 1000) / 1000),
        aborted: aborted || undefined,
        error: usual === Level.Error ? error : summarise(error),
      };
      const more = fields && attempt(() => fields(req, res));
      const message = aborted ? "request aborted" : "request completed";
      access.log(level ?? usual, message, more ? mergeFields(facts, more) : facts);
    };
    onRequestEnd(req, res, (aborted) => scope.runInAsyncScope(write, undefined, aborted));
  };

  return function logRequest(req: Req & Tracked, res, next) {
    req[TRACKED] ??= { requestId: idOf(req), by: [] };
    const { requestId, by } = req[TRACKED];
    // Mounted on an app and on its router too, it still writes one entry.
    if (by.includes(logRequest)) return next?.();
    by.push(logRequest);
    const context = { requestId };
    req.log = base.with(context);
    // What `next` returns is passed on, so that a rejection reaches whoever awaits it.
    return withContext(context, () => {
      const scope = new RequestScope(requestId);
      scope.hold(req);
      scope.hold(res);
      logWhenEnded(req, res, scope);
      return next?.();
    });
  };
}

function checkArguments(log: Logger, options: Pick<HttpLoggerOptions, "idHeader">): void {
  if (typeof log?.withOptions !== "function") {
    throw new TypeError("httpLogger: the first argument must be a Logger");
  }
  checkCallbacks("httpLogger", options, ["generateId", "levelFor", "fields"], ["idHeader"]);
  const { idHeader = false } = options;
  if (idHeader !== false && (typeof idHeader !== "string" || !idHeader)) {
    throw new TypeError("httpLogger: idHeader must be the name of a header, or false");
  }
}

function levelOf(status = 0, aborted: boolean, error: unknown): Level {
  if (status >= 500) return Level.Error;
  if (status >= 400) return Level.Warn;
  if (error !== undefined) return Level.Error;
  return aborted ? Level.Warn : Level.Info;
}

/** A client's mistake needs no stack, and body parsers hang the raw body on their errors. */
function summarise(error: unknown): unknown {
  return isError(error) ? { type: error.name, message: error.message } : error;
}
