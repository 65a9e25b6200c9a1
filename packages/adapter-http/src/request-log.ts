// What every request logger does, whatever its framework. It needs nothing from Node.
import { currentContext } from "@teelog/context";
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

/** Options of every request logger. A function that throws is reported, and the default is used. */
export interface RequestLogOptions<Req, Res> {
  /** The header that may bring a request's id, or false to trust none. `x-request-id` by default. */
  readonly idHeader?: string | false;
  /** Makes the id of a request that brought none; a random UUID by default. */
  readonly generateId?: (req: Req) => string;
  /** Picks the level of a request's entry: "silent" for none, undefined to go by the status. */
  readonly levelFor?: (req: Req, res: Res) => LevelName | "silent" | Level | undefined;
  /** Gives more fields for a request's entry, when the request has ended. */
  readonly fields?: (req: Req, res: Res) => Fields | undefined;
}

/** How a request began. `start` is on the clock of `performance.now()`. */
export interface Arrival {
  readonly method: string | undefined;
  readonly path: string;
  readonly start: number;
}

/** How a request ended. One that was aborted before its answer has no status. */
export interface Outcome {
  readonly status: number | undefined;
  readonly aborted: boolean;
  readonly error: unknown;
}

/** Enough for UUIDs, base64 and the trace headers of load balancers. */
const SANE_ID = /^[\w.:;=+/@|-]{1,128}$/;

export class RequestLog<Req, Res> {
  /** The app's logger, made to read the request's context. */
  readonly log: Logger;
  /** In lower case. */
  readonly idHeader: string | undefined;
  readonly #access: Logger;
  readonly #options: RequestLogOptions<Req, Res>;
  readonly #reporter = createReporter();

  /** `owner` starts the message of a bad argument. */
  constructor(owner: string, log: Logger, options: RequestLogOptions<Req, Res>) {
    if (typeof log?.withOptions !== "function")
      throw new TypeError(`${owner}: the first argument must be a Logger`);
    checkCallbacks(owner, options, ["generateId", "levelFor", "fields"], ["idHeader"]);
    const { idHeader = "x-request-id" } = options;
    if (idHeader !== false && (typeof idHeader !== "string" || !idHeader)) {
      throw new TypeError(`${owner}: idHeader must be the name of a header, or false`);
    }
    this.idHeader = idHeader === false ? undefined : idHeader.toLowerCase();
    this.#options = { ...options };
    this.log = log.withOptions({ context: currentContext });
    // The caller and the stack of a request's entry would only ever point into this package.
    this.#access = this.log.withOptions({ caller: false, stackLevel: "silent" });
    // A core that is put under a logger is told the logger's `onError`.
    log.withOptions({ wrapCore: () => ({ ...nopCore, reportTo: this.#reporter.reportTo }) });
  }

  /** `given` is the value of the id header, which is used if it is fit to go in every line. */
  idOf(req: Req, given: unknown): string {
    if (typeof given === "string" && SANE_ID.test(given)) return given;
    const { generateId } = this.#options;
    return (generateId && this.#attempt(() => generateId(req))) || crypto.randomUUID();
  }

  /** Writes the request's entry. `requestId` is for where the context has not followed. */
  end(req: Req, res: Res, arrival: Arrival, outcome: Outcome, requestId?: string): void {
    const { levelFor, fields } = this.#options;
    const { status, aborted, error } = outcome;
    const usual = levelOf(outcome);
    const level =
      (levelFor && this.#attempt(() => parseLevel(levelFor(req, res) ?? usual))) ?? usual;
    if (level === Infinity || !this.#access.enabled(level)) return;
    const facts = {
      method: arrival.method,
      path: arrival.path,
      status,
      duration: duration(Math.round((performance.now() - arrival.start) * 1000) / 1000),
      aborted: aborted || undefined,
      error: usual === Level.Error ? error : summarise(error),
    };
    const more = fields && this.#attempt(() => fields(req, res));
    const all = more || requestId ? mergeFields({ requestId }, facts, more ?? {}) : facts;
    this.#access.log(level, aborted ? "request aborted" : "request completed", all);
  }

  #attempt<T>(callback: () => T): T | undefined {
    try {
      return callback();
    } catch (fault) {
      this.#reporter.report(fault);
      return undefined;
    }
  }
}

/** The path that the client asked for, without the query or authority, where secrets travel. */
export function pathOf(target: string): string {
  const end = target.search(/[?#]/);
  const path = end < 0 ? target : target.slice(0, end);
  return path.startsWith("/") ? path : path.replace(/^[^/]*\/\/[^/]*/, "") || "/";
}

function levelOf({ status = 0, aborted, error }: Outcome): Level {
  if (status >= 500) return Level.Error;
  if (status >= 400) return Level.Warn;
  if (error !== undefined) return Level.Error;
  return aborted ? Level.Warn : Level.Info;
}

/** A client's mistake needs no stack, and body parsers hang the raw body on their errors. */
function summarise(error: unknown): unknown {
  return isError(error) ? { type: error.name, message: error.message } : error;
}
