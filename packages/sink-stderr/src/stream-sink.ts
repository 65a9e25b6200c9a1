import { checkOptions, type Sink } from "@teelog/core";
import { Outlet, type QueueOptions, type SinkStats } from "@teelog/sink-file/delivery";
import { Channel, type Stream } from "./channel.js";

/** Options of `streamSink`. */
export interface StreamSinkOptions extends QueueOptions {}

/** A sink on a Node stream. Its methods never throw or reject. */
export interface StreamSink extends Sink {
  /** Waits until the stream has taken the lines so far, or `flushTimeout` has passed. */
  flush(): void | Promise<void>;
  /** Flushes. The stream stays open: it is its owner's to end. */
  close(): void | Promise<void>;
  /** Counts the entries that the stream has confirmed, and those lost. */
  stats(): SinkStats;
}

/** Returns a sink that writes to any Node `Writable`, holding a bounded backlog while it lags. */
export function streamSink(writable: Stream, options: StreamSinkOptions = {}): StreamSink {
  checkOptions("streamSink", options, Outlet.options);
  if (typeof writable?.write !== "function" || typeof writable.on !== "function") {
    throw new TypeError("streamSink: the stream must be a Node Writable, such as a socket");
  }
  const channel = Channel.of(writable);
  const outlet = new Outlet("the stream", channel.backlog, options);
  channel.latest ??= outlet;
  return {
    write(line) {
      const { whyClosed } = channel;
      channel.latest = outlet;
      if (whyClosed) outlet.drop(1, whyClosed);
      else outlet.add(line);
    },
    flush: () => outlet.flush(),
    close: () => outlet.flush(),
    stats: () => outlet.stats(),
    reportTo: outlet.reporter.reportTo,
  };
}
