import type { ByteBuffer, Entry, ErrorHandler, Sink } from "@teelog/core";
import {
  Backlog,
  type Courier,
  Outlet,
  type QueueOptions,
  type SinkStats,
} from "@teelog/sink-file/delivery";

/** A sink on the network. A write never waits, and no method throws or rejects. */
export interface NetworkSink extends Sink {
  /** Waits until the lines so far are sent, or `flushTimeout` has passed. They then go on waiting. */
  flush(): void | Promise<void>;
  /** Flushes, counts what is left as dropped, and disconnects. A later line connects again. */
  close(): void | Promise<void>;
  /** Counts the entries that were sent, and those lost. */
  stats(): SinkStats;
}

/** Turns a line into what a protocol sends for it. The result is copied at once. */
export type Framing = (line: Uint8Array, entry: Entry) => Uint8Array | ByteBuffer;

/** An outage that lasts this long is reported, though nothing is lost yet. */
const LONG_OUTAGE_MS = 10_000;

/** Is told of each failed try, and with nothing of a good one. */
export type Tell = (trouble?: Error) => void;

/** Returns a sink whose lines wait in a bounded backlog for a courier. Throws at a bad option. */
export function networkSink(
  name: string,
  options: QueueOptions,
  hire: (backlog: Backlog, tell: Tell) => Courier,
  frame?: Framing,
): NetworkSink {
  const backlog = new Backlog();
  const outlet = new Outlet(name, backlog, options);
  let downSince: number | undefined;
  backlog.courier = hire(backlog, (trouble) => {
    downSince = trouble && (downSince ?? Date.now());
    if (!trouble || Date.now() - (downSince as number) < LONG_OUTAGE_MS) return;
    downSince = Infinity;
    outlet.reporter.report(new Error(`${name} is down, so lines wait for it: ${trouble.message}`));
  });

  const close = (): void | Promise<void> => {
    const stop = (cause?: Error): void => backlog.courier.stop(cause, false);
    const flushing = outlet.flush(stop);
    // A line that came meanwhile keeps the connection.
    const finish = (): void => void (backlog.size === 0 && stop());
    return flushing ? flushing.then(finish) : finish();
  };
  // Waiting for a retry keeps no process alive, so a script's last lines get one flush.
  let lostAtLastChance: number | undefined;
  backlog.lastChance = () => {
    // A handler that logs each loss must not earn another chance by it.
    if (lostAtLastChance !== undefined && outlet.stats().dropped > lostAtLastChance) return;
    lostAtLastChance = outlet.stats().dropped;
    void close();
  };

  return {
    write: (line, entry) => outlet.add(frame ? frame(line, entry) : line),
    writeBorrowed: (line: ByteBuffer, entry) =>
      outlet.add(frame ? frame(line.bytes.subarray(0, line.length), entry) : line),
    flush: () => outlet.flush(),
    close,
    stats: () => outlet.stats(),
    reportTo: (handler: ErrorHandler) => outlet.reporter.reportTo(handler),
  };
}
