import type { Sink } from "@teelog/core";
import { httpSink, socketSink, syslogSink } from "@teelog/sink-network";
import { asGiven, flag, name, optionsIn, type Reader } from "../config/readers.js";

const QUEUE = { maxBuffered: asGiven, flushTimeout: asGiven };

/** The schemes of the network sinks. `readFile` gets the certificates that a URL names. */
export function networkSchemes(
  readFile: (path: string) => string,
): Record<string, (url: URL) => Sink> {
  const pem: Reader = (path) => readFile(`${path}`);
  const socket = { ...QUEUE, ca: pem, cert: pem, key: pem, servername: name };
  const syslog = { ...socket, facility: name, appName: name, hostname: name, maxDatagram: asGiven };
  const openSocket = (url: URL): Sink => socketSink(url, optionsIn(url.search, socket));
  const openSyslog = (url: URL): Sink => syslogSink(url, optionsIn(url.search, syslog));
  return {
    tcp: openSocket,
    tls: openSocket,
    unix: openSocket,
    "syslog+tcp": openSyslog,
    "syslog+tls": openSyslog,
    "syslog+udp": openSyslog,
    http: openHttp,
    https: openHttp,
  };
}

/** The query is the receiver's, so the sink's options follow a `#`, which is never sent. */
function openHttp(url: URL): Sink {
  const params = new URLSearchParams(url.hash.slice(1));
  const takeGroup = (prefix: string): Record<string, string> | undefined => {
    const pairs = [...params].filter(([key]) => key.startsWith(prefix));
    for (const [key] of pairs) params.delete(key);
    return pairs.length > 0
      ? Object.fromEntries(pairs.map(([key, value]) => [key.slice(prefix.length), value]))
      : undefined;
  };
  const [headers, labels] = [takeGroup("header."), takeGroup("label.")];
  const gzip: Reader = (value, key) => flag(value || true, key);
  const options = optionsIn(`${params}`, {
    ...QUEUE,
    gzip,
    format: name,
    batchSize: asGiven,
    timeout: asGiven,
  });
  return httpSink(url, { ...options, headers, labels });
}
