import { checkOptions, createReporter, type ErrorHandler, type Sink } from "@teelog/core";
import { parseDuration, parseSize, type SinkStats, Tally } from "@teelog/sink-file";
import { Channel, type Stream } from "./channel.js";

/** Options of `streamSink`. */
export interface StreamSinkOptions {
  /** How much may wait for a slow stream before lines are dropped. `"8MiB"` by default. */
  readonly maxBuffered?: number | string;
  /** How long `flush()` and `close()` wait for the stream. `"5s"` by default. */
  readonly flushTimeout?: number | string;
  /** Receives this sink's faults, in place of the logger's `onError`. */
  readonly onError?: ErrorHandler;
}

/** A sink on a Node stream. Its methods never throw or reject. */
export interface StreamSink extends Sink {
  /** Waits until the stream has taken the lines so far, or `flushTimeout` has passed. */
  flush(): void | Promise<void>;
  /** Flushes. The stream stays open: it is its owner's to end. */
  close(): void | Promise<void>;
  /** Counts the entries that the stream has confirmed, and those lost. */
  stats(): SinkStats;
}

/** A timer set for any longer fires at once. */
const MAX_TIMEOUT = 2 ** 31 - 1;

/** Returns a sink that writes to any Node `Writable`, holding a bounded backlog while it lags. */
export function streamSink(writable: Stream, options: StreamSinkOptions = {}): StreamSink {
  checkOptions("streamSink", options, ["maxBuffered", "flushTimeout", "onError"]);
  if (typeof writable?.write !== "function" || typeof writable.on !== "function") {
    throw new TypeError("streamSink: the stream must be a Node Writable, such as a socket");
  }
  const maxBuffered = parseSize("maxBuffered", options.maxBuffered ?? "8MiB");
  const timeout = parseDuration("flushTimeout", options.flushTimeout ?? "5s");
  const { report, reportTo } = createReporter(options.onError);
  const tally = new Tally("the stream", report);
  const channel = Channel.of(writable, tally);

  function flush(): void | Promise<void> {
    if (channel.backlog === 0) return undefined;
    return new Promise((resolve) => {
      const finish = (): void => {
        clearTimeout(timer);
        resolve();
      };
      const cancel = channel.whenSettled(finish);
      const giveUp = (): void => {
        cancel();
        report(new Error(`the stream has not taken ${channel.backlogText} after ${timeout} ms`));
        resolve();
      };
      const timer = setTimeout(giveUp, Math.min(timeout, MAX_TIMEOUT));
    });
  }

  return {
    write: (line) => channel.send(line, tally, maxBuffered),
    flush,
    close: flush,
    stats: () => tally.stats(),
    reportTo,
  };
}
