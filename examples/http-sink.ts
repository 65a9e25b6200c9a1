// A sink that posts batches of lines to a collector, as newline-delimited JSON.
import { ByteBuffer, createReporter, type ErrorHandler, Level, type Sink } from "@teelog/core";

export interface HttpSinkOptions {
  readonly headers?: Record<string, string>;
  /** A batch is sent when it reaches this many bytes. */
  readonly batchBytes?: number;
  /** Milliseconds that a line may wait for others to join its batch. */
  readonly interval?: number;
  /** Past this many unsent bytes, new lines are dropped. */
  readonly maxQueuedBytes?: number;
  /** Milliseconds that one request may take. */
  readonly timeout?: number;
  /** Milliseconds to wait before each further attempt at a batch. */
  readonly retryDelays?: readonly number[];
  readonly onError?: ErrorHandler;
}

export interface HttpSink extends Sink {
  /** Counts in lines. */
  stats(): { written: number; dropped: number };
}

export function httpSink(address: string, options: HttpSinkOptions = {}): HttpSink {
  const { batchBytes = 64 << 10, interval = 200, maxQueuedBytes = 8 << 20 } = options;
  const { timeout = 5000, retryDelays = [100, 500, 2000] } = options;
  // Bad configuration throws here, and nothing throws after.
  const url = new URL(address);
  if (!/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new TypeError("httpSink takes an http or https address; put credentials in headers");
  }
  const headers = new Headers({ "content-type": "application/x-ndjson", ...options.headers });
  const { report, reportTo } = createReporter(options.onError);

  const stats = { written: 0, dropped: 0 };
  const batch = new ByteBuffer();
  let batchLines = 0;
  let queuedBytes = 0;
  let overflow = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** The last batch handed over. Each waits for the one before, which keeps lines in order. */
  let inFlight: Promise<void> | undefined;

  /** Makes one attempt, and returns what went wrong, if anything. */
  async function post(body: Uint8Array): Promise<{ why: string; retry: boolean } | undefined> {
    try {
      const signal = AbortSignal.timeout(timeout);
      // A followed redirect can turn the POST into a GET, which succeeds and loses the batch.
      const request = { method: "POST", headers, body, signal, redirect: "manual" } as RequestInit;
      const { ok, status, body: answer } = await fetch(url, request);
      await answer?.cancel();
      const retry = status >= 500 || status === 408 || status === 429;
      return ok ? undefined : { why: `status ${status}`, retry };
    } catch (fault) {
      return { why: String((fault as Error).cause ?? fault), retry: true };
    }
  }

  async function deliver(body: Uint8Array, lines: number): Promise<void> {
    let failure = await post(body);
    for (const delay of retryDelays) {
      if (!failure?.retry) break;
      await new Promise((resolve) => setTimeout(resolve, delay));
      failure = await post(body);
    }
    queuedBytes -= body.length;
    stats[failure ? "dropped" : "written"] += lines;
    if (failure) report(new Error(`${url.origin} did not take ${lines} lines: ${failure.why}`));
    reportOverflow();
  }

  function reportOverflow(): void {
    const lines = overflow;
    overflow = 0;
    if (lines > 0)
      report(new Error(`dropped ${lines} lines: the queue for ${url.origin} was full`));
  }

  function send(): Promise<void> | undefined {
    clearTimeout(timer);
    timer = undefined;
    if (batchLines > 0) {
      const [body, lines] = [batch.toBytes(), batchLines];
      batch.length = batchLines = 0;
      const work = (inFlight ?? Promise.resolve()).then(async () => {
        await deliver(body, lines);
        if (inFlight === work) inFlight = undefined;
      });
      inFlight = work;
    }
    if (!inFlight) reportOverflow();
    return inFlight;
  }

  return {
    write(line, entry) {
      if (queuedBytes + line.length > maxQueuedBytes) {
        stats.dropped++;
        overflow++;
      } else {
        queuedBytes += line.length;
        batch.writeBytes(line);
        batchLines++;
      }
      // An error goes at once unless a request is under way, so that a storm of them is batched.
      if (batch.length >= batchBytes || (entry.level >= Level.Error && !inFlight)) send();
      // The timer holds the process open, so a program that just ends still sends its last lines.
      else timer ??= setTimeout(send, interval);
    },
    // The sink holds nothing open, so it needs no `close`: the core calls `flush` in its place.
    flush: send,
    reportTo,
    stats: () => ({ ...stats }),
  };
}
