import { checkOptions } from "@teelog/core";
import { Outlet, type QueueOptions } from "@teelog/sink-file/delivery";
import { type Address, addressOf, readUrl } from "./address.js";
import { type Connect, Connection } from "./connection.js";
import { type NetworkSink, networkSink } from "./network-sink.js";
import { nodeModule } from "./platform.js";

type Pem = string | Uint8Array;

/** Options of a sink over TLS. The receiver's certificate is always verified. */
export interface TlsOptions {
  /** The authorities to trust in place of the system's, as PEM. */
  readonly ca?: Pem | readonly Pem[];
  /** A client certificate and its key, as PEM. */
  readonly cert?: Pem;
  readonly key?: Pem;
  /** The name that the certificate must have, if not the URL's host. */
  readonly servername?: string;
}

/** Options of `socketSink`. */
export interface SocketSinkOptions extends QueueOptions, TlsOptions {}

export const TLS_OPTIONS = ["ca", "cert", "key", "servername"] as const;

/**
 * Returns a sink that sends lines to `tcp://host:port`, `tls://host:port` or `unix:/path`. It connects
 * at the first line, and again after a failure. Throws at a bad URL or option.
 */
export function socketSink(url: string | URL, options: SocketSinkOptions = {}): NetworkSink {
  checkOptions("socketSink", options, [...Outlet.options, ...TLS_OPTIONS]);
  const target = readUrl("socketSink", url, [
    "tcp://host:5170",
    "tls://host:5170",
    "unix:/run/app.sock",
  ]);
  const isUnix = target.protocol === "unix:";
  const path = decodeURIComponent(target.pathname);
  if (isUnix && (!path || target.host))
    throw new TypeError("socketSink: the URL needs a path, as in unix:/run/app.sock");
  const address = isUnix ? { path } : addressOf("socketSink", target);
  const connect = connector("socketSink", address, target.protocol === "tls:", options);
  const name = isUnix ? `unix:${path}` : `${target.protocol}//${target.host}`;
  return networkSink(name, options, (backlog, tell) => new Connection(backlog, tell, connect));
}

/** Throws at TLS options that are unusable, or that would not be used. */
export function connector(
  owner: string,
  address: Address | { path: string },
  isTls: boolean,
  options: TlsOptions,
): Connect {
  const net = nodeModule<typeof import("node:net")>(owner, "node:net");
  if (!isTls) {
    refuseTlsOptions(owner, options);
    return (ready) => net.connect(address, ready);
  }
  const tls = nodeModule<typeof import("node:tls")>(owner, "node:tls");
  const { ca, cert, key } = options;
  for (const [option, value] of Object.entries({ ca, cert, key })) {
    const isPem = (each: Pem): boolean => Buffer.from(each as string).includes("-----BEGIN ");
    if (value !== undefined && ![value].flat().every(isPem)) {
      throw new TypeError(
        `${owner}: ${option} must be PEM, not a file's name; read the file first`,
      );
    }
  }
  if (!cert !== !key) throw new TypeError(`${owner}: a client certificate needs both cert and key`);
  const secureContext = tls.createSecureContext({ ca, cert, key } as object);
  const { host } = address as Address;
  const servername = options.servername ?? (net.isIP(host) ? undefined : host);
  return (ready) =>
    tls.connect({ ...address, secureContext, servername, rejectUnauthorized: true }, ready);
}

export function refuseTlsOptions(owner: string, options: TlsOptions): void {
  const given = TLS_OPTIONS.find((option) => options[option] !== undefined);
  if (given)
    throw new TypeError(`${owner}: ${given} needs a URL with tls, or lines would go unencrypted`);
}
