import { withContext } from "@teelog/context";
import type { Logger } from "@teelog/core";
import { RequestLog, type RequestLogOptions } from "./request-log.js";
import { Exchange } from "./web-exchange.js";

/** Options of `withRequestLog`. There is no response when the handler threw or the client left. */
export type FetchLogOptions<Req = Request> = RequestLogOptions<Req, Response | undefined>;

/** Next answers with these statuses for what its `redirect()` and `notFound()` throw. */
const NEXT_ANSWER = /^NEXT_(?:REDIRECT|HTTP_ERROR_FALLBACK);(?:.*;)?(\d{3});?$/s;

/**
 * Returns a handler that runs `handler` with `requestId` in context, and writes one entry for each
 * request. What `handler` throws goes on the entry, and is thrown on. It logs no header, query or body.
 */
export function withRequestLog<
  Req extends Request,
  Rest extends unknown[],
  // biome-ignore lint/suspicious/noConfusingVoidType: a middleware may have no return statement.
  Result extends Response | undefined | void,
>(
  log: Logger,
  handler: (request: Req, ...rest: Rest) => Result | Promise<Result>,
  options: FetchLogOptions<Req> = {},
): (request: Req, ...rest: Rest) => Promise<Result> {
  const requests = new RequestLog("withRequestLog", log, options as FetchLogOptions);
  if (typeof handler !== "function")
    throw new TypeError("withRequestLog: the second argument must be the handler");
  const { idHeader } = requests;
  return function (this: unknown, request, ...rest) {
    const exchange = new Exchange(requests, request, idHeader && request.headers.get(idHeader));
    return withContext({ requestId: exchange.requestId }, async () => {
      exchange.watchSignal();
      try {
        const response = await handler.call(this, request, ...rest);
        return exchange.answer(response as Response | undefined, undefined) as Result;
      } catch (error) {
        const [, meant] = NEXT_ANSWER.exec(String((error as { digest?: unknown })?.digest)) ?? [];
        exchange.end({
          status: Number(meant ?? 500),
          aborted: false,
          error: meant ? undefined : error,
        });
        throw error;
      }
    });
  };
}
