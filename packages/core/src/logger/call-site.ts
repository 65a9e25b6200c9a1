import type { Caller } from "../contracts.js";

/** The public function whose caller is the first frame of interest. */
export type Boundary = (...args: never[]) => unknown;

interface V8Error {
  stackTraceLimit?: number;
  captureStackTrace?(target: object, boundary: Boundary): void;
}

/**
 * Returns up to `count` frames, from `skip` above the caller of `boundary`. It reads the formatted
 * stack because that is where runtimes apply source maps.
 */
export function captureStack(boundary: Boundary, skip: number, count: number): string[] {
  const v8 = Error as V8Error;
  const { stackTraceLimit } = v8;
  const holder: { stack?: unknown } = {};
  try {
    Reflect.set(v8, "stackTraceLimit", skip + count);
    v8.captureStackTrace?.(holder, boundary);
    const lines = String(holder.stack).split("\n");
    return lines.filter((line) => /^\s+at |@.*:\d+$/.test(line)).slice(skip);
  } catch {
    // A broken Error.prepareStackTrace costs the caller, not the entry.
    return [];
  } finally {
    Reflect.set(v8, "stackTraceLimit", stackTraceLimit);
  }
}

// `at name (file:1:2)`, `at file:1:2`, or in Firefox and Safari `name@file:1:2`.
const FRAME = /^(?:\s+at (?:async )?(?:(.*?) \((?=.*\)$))?|(.*?)@)(.*):(\d+):(\d+)\)?$/;

export function parseFrame(frame = ""): Caller | undefined {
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
