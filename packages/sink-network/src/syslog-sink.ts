import { checkOptions, type Entry, Level } from "@teelog/core";
import { Outlet, parseSize } from "@teelog/sink-file/delivery";
import { addressOf, readUrl } from "./address.js";
import { Connection } from "./connection.js";
import { Datagrams } from "./datagrams.js";
import { type Framing, type NetworkSink, networkSink } from "./network-sink.js";
import { nodeModule } from "./platform.js";
import { connector, refuseTlsOptions, type SocketSinkOptions, TLS_OPTIONS } from "./socket-sink.js";

/** Options of `syslogSink`. */
export interface SyslogSinkOptions extends SocketSinkOptions {
  /** A name such as `"local0"`, or its number. `"user"` by default. */
  readonly facility?: string | number;
  /** The name of the running script by default. */
  readonly appName?: string;
  /** The machine's by default. */
  readonly hostname?: string;
  /** The size at which a UDP message is cut. 2,048 bytes by default. */
  readonly maxDatagram?: number | string;
}

const OWNER = "syslogSink";
const FACILITIES =
  "kern user mail daemon auth syslog lpr news uucp cron authpriv ftp ntp audit alert clock " +
  "local0 local1 local2 local3 local4 local5 local6 local7";
/** From trace to fatal. Emergency is not used, since a receiver writes it to every terminal. */
const SEVERITIES = [7, 7, 6, 4, 3, 2, 2, 2];
const TRUNCATED = "[Truncated]";

/**
 * Returns a sink that sends each line as an RFC 5424 message, to `syslog+tcp://`, `syslog+tls://` or
 * `syslog+udp://` and a host. Throws at a bad URL or option.
 */
export function syslogSink(url: string | URL, options: SyslogSinkOptions = {}): NetworkSink {
  checkOptions(OWNER, options, [
    ...Outlet.options,
    ...TLS_OPTIONS,
    "facility",
    "appName",
    "hostname",
    "maxDatagram",
  ]);
  const target = readUrl(OWNER, url, [
    "syslog+tcp://host:514",
    "syslog+tls://host:6514",
    "syslog+udp://host:514",
  ]);
  const isTls = target.protocol === "syslog+tls:";
  const address = addressOf(OWNER, target, isTls ? 6514 : 514);
  const name = `${target.protocol}//${target.host}`;
  const message = messageMaker(options);

  if (target.protocol === "syslog+udp:") {
    refuseTlsOptions(OWNER, options);
    const size = parseSize("maxDatagram", options.maxDatagram ?? 2048);
    if (size < 480 || size > 65_507)
      throw new TypeError(`${OWNER}: maxDatagram must be from 480 to 65507 bytes`);
    const frame: Framing = (line, entry) => cut(message(line, entry), size);
    return networkSink(
      name,
      options,
      (backlog, tell) => new Datagrams(backlog, tell, address),
      frame,
    );
  }
  const connect = connector(OWNER, address, isTls, options);
  const frame: Framing = (line, entry) => {
    const bytes = message(line, entry);
    return Buffer.concat([Buffer.from(`${bytes.length} `), bytes]);
  };
  return networkSink(
    name,
    options,
    (backlog, tell) => new Connection(backlog, tell, connect),
    frame,
  );
}

function messageMaker(options: SyslogSinkOptions): (line: Uint8Array, entry: Entry) => Buffer {
  const os = nodeModule<typeof import("node:os")>(OWNER, "node:os");
  const { argv, pid } = nodeModule<NodeJS.Process>(OWNER, "node:process");
  const script = argv[1]?.replace(/.*[/\\]|\.[cm]?[jt]s$/g, "");
  const origin = `${headerPart(options.hostname ?? os.hostname(), 255)} ${headerPart(options.appName ?? script ?? "node", 48)}`;
  const facility = facilityOf(options.facility ?? "user");
  return (line, { level, time }) => {
    const stamp = time >= 0 && time < 253_402_300_800_000 ? new Date(time).toISOString() : "-";
    const priority = facility * 8 + (SEVERITIES[level - Level.Trace] ?? 6);
    // A receiver that writes a line for each message would take a line break for a second one.
    const text = Buffer.from(line.buffer, line.byteOffset, line.length)
      .toString()
      .replace(/\r?\n$/, "");
    const oneLine = text.replace(/[\r\n\0]/g, (char) => JSON.stringify(char).slice(1, -1));
    return Buffer.from(`<${priority}>1 ${stamp} ${origin} ${pid} - - ${oneLine}`);
  };
}

function headerPart(text: string, maxLength: number): string {
  return (
    String(text)
      .replace(/[^!-~]/g, "_")
      .slice(0, maxLength) || "-"
  );
}

function facilityOf(given: string | number): number {
  const names = FACILITIES.split(" ");
  const wanted = String(given).trim().toLowerCase();
  const found = names.findIndex((name, number) => wanted === name || wanted === `${number}`);
  if (found >= 0) return found;
  throw new TypeError(`${OWNER}: unknown facility "${given}"; use one of ${names.join(", ")}`);
}

/** Cuts at the start of a character. */
function cut(message: Buffer, size: number): Buffer {
  if (message.length <= size) return message;
  let end = size - TRUNCATED.length;
  while (((message[end] as number) & 0xc0) === 0x80) end--;
  return Buffer.concat([message.subarray(0, end), Buffer.from(TRUNCATED)]);
}
