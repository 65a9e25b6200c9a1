import type { IncomingMessage, ServerResponse } from "node:http";
import type { Socket } from "node:net";
import type { Outcome } from "./request-log.js";

/** Calls `listener` once: when the response has been sent, or when it no longer can be. */
export function onRequestEnd(
  req: IncomingMessage,
  res: ServerResponse,
  listener: (aborted: boolean) => void,
): void {
  // Read now, since destroying a request's stream may clear it.
  const { socket } = req;
  let queue: Set<() => void> | undefined;
  let ended = false;
  const end = (aborted: boolean): void => {
    if (ended) return;
    ended = true;
    queue?.delete(abort);
    listener(aborted);
  };
  const abort = (): void => end(true);

  // Slow middleware may have run first.
  if (res.writableFinished) end(false);
  else if (socket?.destroyed) abort();
  else {
    // Node also finishes a response whose last write was cut short.
    res.on("finish", () => end(req.httpVersionMajor === 2 ? req.aborted : isBroken(socket)));
    res.on("close", abort);
    if (socket && !res.socket) queue = queueOf(socket).add(abort);
  }
}

export function outcomeOf(res: ServerResponse, aborted: boolean): Outcome {
  const errored: NodeJS.ErrnoException | null = res.errored;
  // Node 24 destroys the waiting responses of a pipeline like this when their client leaves.
  const clientLeft = !res.socket && errored?.code === "ECONNRESET";
  const error = res.err ?? (errored && !clientLeft ? errored : undefined);
  return { status: aborted && !res.headersSent ? undefined : res.statusCode, aborted, error };
}

const isBroken = (socket: Socket | undefined): boolean => !!(socket?.destroyed || socket?.errored);

const queues = new WeakMap<Socket, Set<() => void>>();

/** A pipelined response that still waits for its turn hears nothing of the connection's end. */
function queueOf(socket: Socket): Set<() => void> {
  const known = queues.get(socket);
  if (known) return known;
  const queue = new Set<() => void>();
  queues.set(socket, queue);
  socket.once("close", () => {
    for (const abort of queue) abort();
  });
  return queue;
}
