import type { IncomingMessage, ServerResponse } from "node:http";
import { type AtomicLevel, createReporter } from "@teelog/core";
import { Refusal, requestedLevel } from "./level-request.js";
import { checkCallbacks } from "./options.js";

/** Options of `levelHandler`. */
export interface LevelHandlerOptions<Req = IncomingMessage> {
  /** Asked first for every request. Anything but `true` gets 403, and a throw 500. */
  readonly authorize?: (req: Req) => boolean | Promise<boolean>;
}

/**
 * Returns a request handler that shows `level` at GET and changes it at PUT, by zap's protocol.
 * Whoever reaches it can silence or flood the log, so it belongs behind authentication.
 * Its promise never rejects.
 */
export function levelHandler<Req extends IncomingMessage = IncomingMessage>(
  level: AtomicLevel,
  options: LevelHandlerOptions<Req> = {},
): (req: Req, res: ServerResponse) => Promise<void> {
  if (typeof level?.setFor !== "function") {
    throw new TypeError("levelHandler: the first argument must be an AtomicLevel");
  }
  checkCallbacks("levelHandler", options, ["authorize"]);
  const { authorize } = options;
  const { report } = createReporter();

  const serve = async (req: Req): Promise<void> => {
    if (authorize && (await authorize(req)) !== true) throw new Refusal(403, "not authorized");
    if (req.method === "GET") return;
    if (req.method !== "PUT") throw new Refusal(405, "Only GET and PUT are supported.");
    try {
      level.set(await requestedLevel(req));
    } catch (fault) {
      throw fault instanceof Refusal ? fault : new Refusal(400, (fault as Error).message);
    }
  };

  return async (req, res) => {
    try {
      await serve(req);
      answer(res, 200, { level: level.toString() });
    } catch (fault) {
      if (fault instanceof Refusal) answer(res, fault.status, { error: fault.message });
      else {
        report(fault);
        answer(res, 500, { error: "authorization failed" });
      }
    }
  };
}

function answer(res: ServerResponse, status: number, body: object): void {
  if (res.headersSent) return;
  res.statusCode = status;
  res.setHeader("content-type", "application/json");
  res.setHeader("cache-control", "no-store");
  if (status === 405) res.setHeader("allow", "GET, PUT");
  // The rest of the body is never read, so the connection cannot serve another request.
  if (status === 413) res.setHeader("connection", "close");
  res.end(`${JSON.stringify(body)}\n`);
}
