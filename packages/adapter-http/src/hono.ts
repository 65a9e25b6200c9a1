import type { IncomingMessage, ServerResponse } from "node:http";
import { withContext } from "@teelog/context";
import type { Logger } from "@teelog/core";
import type { FetchLogOptions } from "./fetch.js";
import { onRequestEnd, outcomeOf } from "./request-end.js";
import { RequestLog } from "./request-log.js";
import { Exchange } from "./web-exchange.js";

/** What is used of Hono's context. */
interface HonoContext {
  readonly req: { readonly raw: Request };
  /** On Node's server, it has Node's request and response. */
  readonly env: unknown;
  readonly error: unknown;
  readonly finalized: boolean;
  res: Response;
  set(key: never, value: never): void;
}

interface NodeBindings {
  readonly incoming?: IncomingMessage;
  readonly outgoing?: ServerResponse;
}

/**
 * Returns Hono middleware that sets the variable `log`, puts `requestId` in context, and writes one
 * entry for each request. Add it first. It logs no header, query or body.
 */
export function honoLogger(
  log: Logger,
  options: FetchLogOptions = {},
): (c: HonoContext, next: () => Promise<void>) => Promise<void> {
  const requests = new RequestLog("honoLogger", log, options);
  const { idHeader } = requests;
  return (c, next) => {
    const { incoming, outgoing } = (c.env ?? {}) as NodeBindings;
    const isNode = typeof outgoing?.writeHead === "function" && incoming !== undefined;
    const { raw } = c.req;
    const givenId = idHeader && (isNode ? incoming.headers[idHeader] : raw.headers.get(idHeader));
    const exchange = new Exchange(requests, raw, givenId);
    const context = { requestId: exchange.requestId };
    c.set("log" as never, requests.log.with(context) as never);
    return withContext(context, () =>
      isNode ? onNode(c, next, exchange, incoming, outgoing) : elsewhere(c, next, exchange),
    );
  };
}

/** Node tells when any response ends, so none has to be wrapped. */
function onNode(
  c: HonoContext,
  next: () => Promise<void>,
  exchange: Exchange,
  req: IncomingMessage,
  res: ServerResponse,
): Promise<void> {
  const end = exchange.ender();
  onRequestEnd(req, res, (aborted) => {
    const outcome = outcomeOf(res, aborted);
    if (c.finalized) exchange.response = c.res;
    end(c.error === undefined ? outcome : { ...outcome, error: c.error });
  });
  // Hono hands an Error to `onError`, and throws on anything else.
  return next().catch((error) => {
    res.err = error;
    throw error;
  });
}

async function elsewhere(
  c: HonoContext,
  next: () => Promise<void>,
  exchange: Exchange,
): Promise<void> {
  exchange.watchSignal();
  try {
    await next();
  } catch (error) {
    exchange.end({ status: 500, aborted: false, error });
    throw error;
  }
  const response = exchange.answer(c.res, c.error);
  if (response && response !== c.res) c.res = response;
}
