import type { Fields } from "../contracts.js";
import { textCodecs } from "../text-codecs.js";
import { tagOf } from "../thrown.js";
import { TRUNCATED } from "./markers.js";
import { put } from "./properties.js";
import { fittingLength } from "./text.js";

/** A library's object, of which nothing is certain. */
// biome-ignore lint/suspicious/noExplicitAny: shapes are probed, and a wrong guess gives undefined.
export type Shape = { readonly [key: string]: any };

const MAX_BODY_BYTES = 2048;
const MAX_URL_LENGTH = 1024;

export const can = (value: Shape | undefined, method: string): boolean =>
  typeof value?.[method] === "function";
const isText = (value: unknown): value is string => typeof value === "string";

/** A URL or a request's target, without the query and credentials, where secrets travel. */
function bareUrl(url: unknown): string | undefined {
  const text = isText(url) ? url : (url as Shape | undefined)?.href;
  if (!isText(text) || text === "") return undefined;
  return text
    .replace(/[?#].*/s, "")
    .replace(/^([^/]*\/\/)[^/]*@/, "$1")
    .slice(0, MAX_URL_LENGTH);
}

function peerOf(socket: Shape | undefined, ip?: unknown): Fields {
  return { remoteAddress: isText(ip) ? ip : socket?.remoteAddress, remotePort: socket?.remotePort };
}

const isFetched = (value: Shape): boolean => can(value, "arrayBuffer") && can(value.headers, "get");
const isIncoming = (value: Shape | undefined): boolean =>
  can(value, "on") && Array.isArray(value?.rawHeaders);

/** Only an own property counts, since what pino's serializers give has a getter `raw`. */
function wrapped(value: Shape, key: string): Shape | undefined {
  return Object.hasOwn(value, "raw") ? value.raw : value[key];
}

/** Returns the method, URL and peer of a request of any kind, or undefined for another object. */
export function describeRequest(value: Shape): Fields | undefined {
  // follow-redirects, under axios, wraps Node's request.
  if (value._currentRequest) return describeRequest(value._currentRequest);
  // got's stream.
  if (can(value, "pipe") && value.requestUrl && isText(value.options?.method)) {
    return {
      method: value.options.method,
      url: bareUrl(value.requestUrl),
      ...peerOf(value.socket),
    };
  }
  if (can(value, "respond") || can(value, "sendTrailers")) return describeHttp2Stream(value);
  const { method } = value;
  if (!isText(method)) return undefined;
  if (can(value, "setHeader") && isText(value.path)) {
    const host = value.getHeader?.("host") ?? value.host;
    const url = value.path.startsWith("/") ? `${value.protocol}//${host}${value.path}` : value.path;
    return { method, url: bareUrl(url), ...peerOf(value.socket) };
  }
  // Fastify and Hono keep the platform's request as `raw`, and Koa as `req`.
  const inner = wrapped(value, "req");
  const isWrapper = inner && (isIncoming(inner) || can(inner, "on") || isFetched(inner));
  const isSuperagent = can(value, "then") && can(value, "redirects");
  const isLive = isIncoming(value) || (can(value, "on") && value.headers && value.socket);
  if (!isLive && !isFetched(value) && !isWrapper && !isSuperagent) return undefined;
  const url = bareUrl(value.originalUrl ?? value.url);
  return { method, url, ...peerOf(value.socket, value.socket && value.ip) };
}

function describeHttp2Stream({ sentHeaders: sent = {}, session }: Shape): Fields | undefined {
  if (!sent[":method"]) return undefined;
  const url = bareUrl(`${sent[":scheme"]}://${sent[":authority"]}${sent[":path"] ?? ""}`);
  return { method: sent[":method"], url, ...peerOf(session?.socket) };
}

/** Returns the status and URL of a response of any kind, or undefined for another object. */
export function describeResponse(value: Shape): Fields | undefined {
  const status = value.statusCode ?? value.status;
  if (typeof status !== "number") return undefined;
  if (isFetched(value)) return { status, url: bareUrl(value.url) };
  if (value.config && "statusText" in value && "headers" in value && "request" in value) {
    return {
      status,
      url: bareUrl(value.request?.res?.responseUrl) ?? axiosRequest(value.config).url,
    };
  }
  // What a client got: Node's response, got's or superagent's.
  if (isIncoming(value) || isIncoming(value.res)) {
    return { status, url: bareUrl(value.url) ?? (value.req && describeRequest(value.req)?.url) };
  }
  // What a server sends: Node's response, or Fastify's or Koa's around it.
  return can(wrapped(value, "res") ?? value, "writeHead") ? { status } : undefined;
}

function axiosRequest({ method, baseURL, url }: Shape): Fields {
  const path = String(url ?? "");
  const isRelative = isText(baseURL) && !/^([a-z][\w+.-]*:)?\/\//i.test(path);
  const base = isRelative ? `${bareUrl(baseURL)?.replace(/\/$/, "")}${path && "/"}` : "";
  return {
    method: isText(method) ? method.toUpperCase() : undefined,
    url: bareUrl(isRelative ? base + path.replace(/^\/+/, "") : path),
  };
}

export const CLIENT_ERROR = Symbol("client error");

/** got and ky quote the whole URL in their messages. */
export function withoutQueries(text: unknown): unknown {
  return isText(text)
    ? text.replace(/\bhttps?:\/\/[^\s"')]+/g, (url) =>
        /:\d+:\d+$/.test(url) ? url : `${bareUrl(url)}`,
      )
    : text;
}

/** What an HTTP client hangs on its errors. All of it leads to headers, bodies or other requests. */
const CLIENT_PARTS = /^(config|options|request|response|req|res|timings|input|data|isAxiosError)$/;

/**
 * Returns what takes the place of an HTTP client's parts among the properties of its error, with
 * undefined for those that go. Returns undefined for any other error.
 */
export function describeClientError(error: Shape): Fields | undefined {
  const { request: sent, response: got, options } = error;
  const isObject = (part: unknown): boolean => typeof part === "object" && part !== null;
  const response = isObject(got) ? describeResponse(got) : undefined;
  let request: Fields | undefined;
  if (error.isAxiosError === true) request = axiosRequest(error.config ?? {});
  else if (isObject(sent)) request = describeRequest(sent);
  if (!request && response && isObject(got.req)) request = describeRequest(got.req);
  // got fails before it has a request when a hook throws.
  if (!request && can(options, "createNativeRequestOptions")) {
    request = { method: options.method, url: bareUrl(options.url) };
  }
  if (!request && !response) return undefined;
  const parts = {};
  for (const key of Object.keys(error)) if (CLIENT_PARTS.test(key)) put(parts, key, undefined);
  const body = isObject(got) ? (got.data ?? (isText(got.text) ? got.text : got.body)) : undefined;
  const bodyText = startOfBody(isObject(got) && isFetched(got) ? error.data : body);
  const status = isObject(got) ? { status: got.status } : undefined;
  const answer = response ?? (error.isAxiosError === true ? status : undefined);
  return {
    ...parts,
    [CLIENT_ERROR]: true,
    request,
    response: answer && { ...answer, body: bodyText },
  };
}

/** A body that has been read, as text. A stream is left alone, since reading it would use it up. */
function startOfBody(body: unknown): string | undefined {
  if (body === undefined || body === null || can(body, "pipe") || can(body, "getReader")) return;
  let text: string | undefined;
  if (isText(body)) text = body;
  else if (ArrayBuffer.isView(body) || tagOf(body) === "ArrayBuffer") {
    const { buffer = body, byteOffset = 0, byteLength } = body as Shape;
    const length = Math.min(byteLength, MAX_BODY_BYTES + 4);
    text = new (textCodecs().TextDecoder)().decode(new Uint8Array(buffer, byteOffset, length));
  } else text = startOfJson(body);
  if (!text) return undefined;
  const length = fittingLength(text, MAX_BODY_BYTES, MAX_BODY_BYTES);
  return length < text.length ? text.slice(0, length) + TRUNCATED : text;
}

function startOfJson(body: unknown): string | undefined {
  let values = 0;
  try {
    return JSON.stringify(body, (_, value) => (++values > MAX_BODY_BYTES ? undefined : value));
  } catch {
    return undefined;
  }
}
