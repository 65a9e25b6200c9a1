import { ByteBuffer, checkOptions, textCodecs } from "@teelog/core";
import { Outlet, parseDuration, parseSize, type QueueOptions } from "@teelog/sink-file/delivery";
import { readUrl } from "./address.js";
import { Endpoint } from "./endpoint.js";
import { type Framing, type NetworkSink, networkSink } from "./network-sink.js";
import { gzipper } from "./platform.js";
import { Poster } from "./poster.js";

/** Options of `httpSink`. */
export interface HttpSinkOptions extends QueueOptions {
  /** Sent with each request, and never to another origin. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Whether to compress each request. Off by default. */
  readonly gzip?: boolean;
  /** `"lines"`, the default, sends them as they are. `"loki"` sends the JSON of Loki's push. */
  readonly format?: "lines" | "loki";
  /** The labels of Loki's stream; `{ job: "teelog" }` by default. */
  readonly labels?: Readonly<Record<string, string>>;
  /** A request is full at this size. `"512KiB"` by default. */
  readonly batchSize?: number | string;
  /** How long a request may take before it is made again. `"10s"` by default. */
  readonly timeout?: number | string;
}

const OWN_OPTIONS = ["headers", "gzip", "format", "labels", "batchSize", "timeout"];

/**
 * Returns a sink that posts batches of lines, and needs only `fetch`. A user and password in the URL
 * become basic authentication. Throws at a bad URL or option.
 */
export function httpSink(url: string | URL, options: HttpSinkOptions = {}): NetworkSink {
  checkOptions("httpSink", options, [...Outlet.options, ...OWN_OPTIONS]);
  const { headers = {}, gzip = false, format = "lines", labels } = options;
  demand(typeof gzip === "boolean", "gzip must be true or false");
  demand(format === "lines" || format === "loki", 'format must be "lines" or "loki"');
  demand(!labels || format === "loki", 'labels need format: "loki"');
  const loki = format === "loki" ? lokiPush(labels ?? { job: "teelog" }) : undefined;
  const compress = gzip ? gzipper() : undefined;
  const content = {
    "content-type": loki ? "application/json" : "application/x-ndjson",
    ...(gzip && { "content-encoding": "gzip" }),
  };
  const given = headers instanceof Headers ? Object.fromEntries(headers) : headers;
  const posting = {
    endpoint: new Endpoint(
      readUrl("httpSink", url, ["http://host/path", "https://host/path"]),
      content,
      given,
    ),
    batchSize: parseSize("batchSize", options.batchSize ?? "512KiB"),
    timeout: Math.min(parseDuration("timeout", options.timeout ?? "10s"), 2 ** 31 - 1),
    async pack(bytes: Uint8Array) {
      const body = loki ? loki.wrap(bytes) : bytes;
      return compress ? compress(body) : body;
    },
  };
  return networkSink(
    posting.endpoint.name,
    options,
    (backlog, tell) => new Poster(backlog, tell, posting),
    loki?.frame,
  );
}

function demand(holds: boolean, rule: string): void {
  if (!holds) throw new TypeError(`httpSink: ${rule}`);
}

/** Each line is queued as a value of one stream, with a comma after it. */
function lokiPush(labels: Readonly<Record<string, string>>): {
  frame: Framing;
  wrap(values: Uint8Array): Uint8Array;
} {
  const pairs = Object.entries(labels).map(([name, value]) => [name, String(value)] as const);
  const isValid = pairs.length > 0 && pairs.every(([name]) => /^[a-zA-Z_]\w*$/.test(name));
  demand(isValid, "Loki needs at least one label, named with letters, digits and _");
  const decoder = new (textCodecs().TextDecoder)();
  const value = new ByteBuffer();
  let latest = 0n;
  return {
    frame(line, { time }) {
      // Loki keeps one of two equal lines with one time, so those of a millisecond are counted up.
      const nanos = BigInt(Math.floor(Number.isFinite(time) ? time : Date.now())) * 1_000_000n;
      latest = latest >= nanos && latest < nanos + 999_999n ? latest + 1n : nanos;
      value.length = 0;
      value.writeString(
        `["${latest}",${JSON.stringify(decoder.decode(line).replace(/\r?\n$/, ""))}],`,
      );
      return value;
    },
    wrap(values) {
      const body = new ByteBuffer(values.length + 256);
      body.writeString(
        `{"streams":[{"stream":${JSON.stringify(Object.fromEntries(pairs))},"values":[`,
      );
      body.writeBytes(values.subarray(0, -1));
      body.writeString("]}]}");
      return body.toBytes();
    },
  };
}
