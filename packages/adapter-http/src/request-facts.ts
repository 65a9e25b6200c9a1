import type { IncomingMessage, ServerResponse } from "node:http";

/** Enough for UUIDs, base64 and the trace headers of load balancers. */
const SANE_ID = /^[\w.:;=+/@|-]{1,128}$/;

/** Returns the value of a request id header, if it is fit to go in every line. */
export function saneId(header: unknown): string | undefined {
  return typeof header === "string" && SANE_ID.test(header) ? header : undefined;
}

/** The path that the client asked for, without the query or authority, where secrets travel. */
export function pathOf(req: IncomingMessage & { originalUrl?: string }): string {
  // Express takes a router's mount point off `url`.
  const target = req.originalUrl ?? req.url ?? "";
  const end = target.search(/[?#]/);
  const path = end < 0 ? target : target.slice(0, end);
  return path.startsWith("/") ? path : path.replace(/^[^/]*\/\/[^/]*/, "") || "/";
}

/** Why the server failed to answer, if it did. */
export function errorOf(res: ServerResponse): unknown {
  const errored: NodeJS.ErrnoException | null = res.errored;
  // Node 24 destroys the waiting responses of a pipeline like this when their client leaves.
  const clientLeft = !res.socket && errored?.code === "ECONNRESET";
  return res.err ?? (errored && !clientLeft ? errored : undefined);
}
