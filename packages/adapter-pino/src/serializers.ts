import { type Fields, lazy, mergeFields, NO_FIELDS } from "@teelog/core";
import type { Serializer, Serializers } from "./types.js";

// V8 knows this function in a for-in loop, and `Object.hasOwn` it does not.
const isOwn = Object.prototype.hasOwnProperty;

/** What is read from a request or response of Node, Express or Fastify. */
interface HttpMessage {
  readonly method?: unknown;
  readonly url?: unknown;
  readonly originalUrl?: unknown;
  readonly host?: unknown;
  readonly ip?: unknown;
  readonly headers?: { readonly host?: unknown };
  readonly socket?: { readonly remoteAddress?: unknown; readonly remotePort?: unknown };
  readonly statusCode?: unknown;
  readonly setHeader?: unknown;
  readonly raw?: unknown;
}

/** Whether an object is a live request, as opposed to fields that describe one. */
export function isRequest({ method, headers, socket }: HttpMessage): boolean {
  return !!(method && headers && socket);
}

/** Whether an object is a live response. */
export function isResponse({ setHeader }: HttpMessage): boolean {
  return typeof setHeader === "function";
}

function req(request: HttpMessage | undefined): unknown {
  if (!request?.method || !(request.headers || request.socket)) return request;
  const { method, headers, socket } = request;
  const url = request.originalUrl ?? request.url;
  return {
    method,
    url: typeof url === "string" ? pathOf(url) : url,
    host: request.host ?? headers?.host,
    remoteAddress: request.ip ?? socket?.remoteAddress,
    remotePort: socket?.remotePort,
  };
}

/** A query, and the authority of an absolute URL, are where secrets travel. */
function pathOf(url: string): string {
  const isBare = url.charCodeAt(0) === 0x2f && !url.includes("?") && !url.includes("#");
  return isBare ? url : url.replace(/^[a-z][\w+.-]*:\/\/[^/?#]*|[?#].*/gis, "");
}

function res(response: HttpMessage | undefined): unknown {
  const live = response && (response.raw || response.socket || isResponse(response));
  return live ? { statusCode: response.statusCode } : response;
}

/** `err` is here to displace Fastify's, which would leave cores a copy in place of the Error. */
export const DEFAULT_SERIALIZERS: Serializers = { req, res, err: (error) => error };

/** Returns `inherited` with `own` added. Throws if one is not a function. */
export function addSerializers(inherited: Serializers, own: Serializers | undefined): Serializers {
  if (!own) return inherited;
  const all: Record<string, Serializer> = { ...inherited };
  // Fastify hands over a plugin's serializers on the prototype.
  for (const key in own) {
    const serializer = own[key];
    if (serializer === undefined || (key in Object.prototype && !Object.hasOwn(own, key))) continue;
    if (typeof serializer !== "function") {
      throw new TypeError(`pinoFacade: the serializer "${key}" must be a function`);
    }
    all[key] = serializer;
  }
  return all;
}

/** Returns `fields`, or a copy in which serializers have replaced their values. */
export function serialize(fields: Fields, serializers: Serializers): Fields {
  let copy: Record<string, unknown> | undefined;
  if (fields === NO_FIELDS) return fields;
  for (const key in fields) {
    const serializer = serializerOf(key, serializers);
    if (serializer === undefined || !isOwn.call(fields, key)) continue;
    copy ??= copyOf(fields);
    try {
      const value = copy[key];
      if (value !== undefined) copy[key] = serializer.call(serializers, value);
    } catch (thrown) {
      // Never the raw value, which the serializer may have been there to hide.
      copy[key] = lazy(() => {
        throw thrown;
      });
    }
  }
  return copy ?? fields;
}

/** Comparing a few names costs less than looking up a key that is seldom there. */
function serializerOf(key: string, serializers: Serializers): Serializer | undefined {
  for (const name in serializers) {
    if (name === key && isOwn.call(serializers, name)) return serializers[name];
  }
  return undefined;
}

function copyOf(fields: Fields): Fields {
  try {
    return { ...fields };
  } catch {
    return mergeFields(fields);
  }
}
