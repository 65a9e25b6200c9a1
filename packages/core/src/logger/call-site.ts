import type { Caller } from "../contracts.js";
import { limitFrames } from "../thrown.js";

/** The public function whose caller is the first frame of interest. */
export type Boundary = (...args: never[]) => unknown;

interface V8Error {
  stackTraceLimit?: number;
  captureStackTrace?(target: object, boundary: Boundary): void;
}

/**
 * Returns a stack of up to `count` frames, from the caller of `boundary`. It is the formatted one
 * because that is where runtimes apply source maps.
 */
export function captureStack(boundary: Boundary, count: number): string {
  const { stackTraceLimit } = Error as V8Error;
  const holder: { stack?: unknown } = {};
  try {
    limitFrames(count);
    (Error as V8Error).captureStackTrace?.(holder, boundary);
    return String(holder.stack);
  } catch {
    // A broken Error.prepareStackTrace costs the caller, not the entry.
    return "";
  } finally {
    limitFrames(stackTraceLimit);
  }
}

export function framesIn(stack: string, skip: number): string[] {
  return stack
    .split("\n")
    .filter((line) => /^\s+at |@.*:\d+$/.test(line))
    .slice(skip);
}

/** The current stack, without its first `skip` frames. */
export function stack(skip = 0): string {
  return framesIn(captureStack(stack, Infinity), skip).join("\n");
}

const MAX_CALL_SITES = 1024;
const MAX_CACHED_STACK = 1024;
/** A program has few call sites, and reading one costs as much as the rest of a line. */
const callSites = /* @__PURE__ */ new Map<string, { skip: number; caller: Caller | undefined }>();

export function callerIn(stack: string, skip: number): Caller | undefined {
  const known = callSites.get(stack);
  if (known?.skip === skip) return known.caller;
  const caller = parseFrame(framesIn(stack, skip)[0]);
  if (callSites.size >= MAX_CALL_SITES) callSites.clear();
  if (stack.length <= MAX_CACHED_STACK) callSites.set(stack, { skip, caller });
  return caller;
}

// `at name (file:1:2)`, `at file:1:2`, or in Firefox and Safari `name@file:1:2`.
const FRAME = /^(?:\s+at (?:async )?(?:(.*?) \((?=.*\)$))?|(.*?)@)(.*):(\d+):(\d+)\)?$/;

function parseFrame(frame = ""): Caller | undefined {
  const [, v8Name, otherName, location, line, column] = FRAME.exec(frame) ?? [];
  if (location === undefined) return undefined;
  const name = v8Name ?? otherName ?? "";
  return {
    file: location.startsWith("file://") ? pathOf(location) : location,
    line: Number(line),
    column: Number(column),
    function: name.endsWith("<anonymous>") ? "" : name,
  };
}

function pathOf(url: string): string {
  return decodeURIComponent(url.replace(/^file:\/\/(\/(?=\w:))?|\?.*/g, ""));
}
