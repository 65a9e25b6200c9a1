import type { Fields } from "../contracts.js";
import { tagOf } from "../thrown.js";
import { mergeFields } from "./fields.js";
import { can, describeRequest, describeResponse, type Shape } from "./http-objects.js";
import { mute } from "./own-say.js";
import { hasMethod } from "./properties.js";

/** Returns what an object is written as, or undefined if it is not of the row's kind. */
type Row = (value: Shape) => unknown;

const typeOf = (value: Shape): string => value.constructor?.name || tagOf(value);
const isEmitter = (value: Shape): boolean => can(value, "on") && can(value, "emit");
/** A class that says how it is written knows best, unless it holds headers. */
const isSilentEmitter = (value: Shape): boolean => isEmitter(value) && !hasMethod(value, "toJSON");

/** Objects that libraries hand to their users, known by their shape. The first row that fits wins. */
const KNOWN: readonly Row[] = [
  describeRequest,
  describeResponse,

  function long({ __isLong__, low, high, unsigned }) {
    if (__isLong__ !== true) return undefined;
    const bits = (BigInt(high) << 32n) + BigInt(low >>> 0);
    return unsigned ? BigInt.asUintN(64, bits) : bits;
  },

  function blob(value) {
    if (!can(value, "arrayBuffer") || typeof value.size !== "number") return undefined;
    return { name: value.name, type: value.type, size: value.size };
  },

  function form(value) {
    if (tagOf(value) === "FormData" && can(value, "keys"))
      return { type: "FormData", fields: [...new Set(value.keys())] };
    // The form-data package, which axios and superagent use, keeps each part's header as text.
    if (!can(value, "getBoundary") || !Array.isArray(value._streams)) return undefined;
    const nameIn = (part: unknown): string[] =>
      (typeof part === "string" && /^--.*\r\n.*?; name="(.*?)"/.exec(part)?.slice(1)) || [];
    return { type: "FormData", fields: [...new Set(value._streams.flatMap(nameIn))] };
  },

  function honoContext(value) {
    return can(value, "newResponse") && value.req ? describeRequest(value.req) : undefined;
  },

  function socket(value) {
    // An HTTP/2 session and a WebSocket stand for the socket beneath them.
    const wraps = can(value, "ping") && (can(value, "goaway") || can(value, "terminate"));
    if (!isEmitter(value) || !(wraps || can(value, "setNoDelay"))) return undefined;
    const { remoteAddress, remotePort, localAddress, localPort } = wraps
      ? (value._socket ?? value.socket ?? {})
      : value;
    return { type: typeOf(value), remoteAddress, remotePort, localAddress, localPort };
  },

  function server(value) {
    const listens = can(value, "getConnections") || can(value, "addMembership");
    if (!listens || !isEmitter(value)) return undefined;
    let bound: Shape | string | undefined;
    try {
      bound = value.address();
    } catch {
      // A datagram socket throws until it is bound.
    }
    if (typeof bound === "string") return { type: typeOf(value), path: bound };
    return { type: typeOf(value), address: bound?.address, port: bound?.port };
  },

  function agent(value) {
    const isAgent = can(value, "addRequest") || (can(value, "dispatch") && can(value, "upgrade"));
    return isAgent && isEmitter(value)
      ? { type: typeOf(value), protocol: value.protocol }
      : undefined;
  },

  function childProcess(value) {
    if (!can(value, "kill") || !isEmitter(value)) return undefined;
    const { pid, spawnfile: file, exitCode, signalCode: signal } = value;
    return {
      type: typeOf(value),
      pid,
      file,
      exitCode: exitCode ?? undefined,
      signal: signal ?? undefined,
    };
  },

  function stream(value) {
    const isWeb = can(value, "getReader") || can(value, "getWriter");
    if (!isWeb && !(can(value, "pipe") && isSilentEmitter(value))) return undefined;
    const { path, fd } = value;
    return {
      type: typeOf(value),
      path: typeof path === "string" ? path : undefined,
      fd: typeof fd === "number" && path === undefined ? fd : undefined,
    };
  },

  function emitter(value) {
    if (!isSilentEmitter(value) || !("_events" in value)) return undefined;
    const { _events, _eventsCount, _maxListeners, domain, ...own } = mergeFields(value);
    return mute(isEmitter(domain ?? {}) ? own : { ...own, domain }) as Fields;
  },
];

/** Returns what a well-known object is written as, or undefined for any other. */
export function describeKnown(value: object): unknown {
  try {
    // A catch-all Proxy has every shape, and is none of these.
    if ((value as Shape).teelogProbe !== undefined) return undefined;
  } catch {
    return undefined;
  }
  for (const row of KNOWN) {
    try {
      const described = row(value);
      if (described !== undefined) return described;
    } catch {
      // A getter that throws at the probe is not of the kind.
    }
  }
  return undefined;
}
