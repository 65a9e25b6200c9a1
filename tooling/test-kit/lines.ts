import { createCore, Logger } from "@teelog/core";
import { jsonEncoder } from "@teelog/encoder-json";

/** 2026-12-21T09:51:23.500Z, the time of every entry of `captureLogger`. */
export const TIME = 1797846683500;

/** Parses one JSON line, and throws at a repeated key, which `JSON.parse` would hide. */
export function parseLine(line) {
  const value = JSON.parse(line);
  const open = [];
  for (const [token, text, colon] of line.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")(:)?|[{}]/g)) {
    if (token === "{") open.push(new Set());
    else if (token === "}") open.pop();
    else if (colon) {
      const key = JSON.parse(text);
      if (open.at(-1).has(key)) throw new Error(`repeated key ${text} in ${line}`);
      open.at(-1).add(key);
    }
  }
  return value;
}

/** Parses text that must consist of whole JSON lines. */
export function parseLines(text) {
  const lines = text.split("\n");
  if (lines.pop() !== "") throw new Error(`the last line is not whole: ${text.slice(-200)}`);
  return lines.map(parseLine);
}

/** A sink that keeps each line as text, and throws at invalid UTF-8. */
export function memorySink() {
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  const lines = [];
  return {
    lines,
    write: (line) => void lines.push(decoder.decode(line)),
    text: () => lines.join(""),
    records: () => parseLines(lines.join("")),
  };
}

/** A real core that writes to memory; JSON at trace level unless told otherwise. */
export function captureCore({ encoder = jsonEncoder(), level = "trace" } = {}) {
  const sink = memorySink();
  const { lines, text, records } = sink;
  return { core: createCore({ encoder, sink, level }), lines, text, records };
}

/** A logger with a fixed clock over `captureCore`. `faults` collects what reaches `onError`. */
export function captureLogger({ encoder, level, wrap = (core) => core, ...options } = {}) {
  const captured = captureCore({ encoder, level });
  const faults = [];
  const onError = (error) => void faults.push(error);
  const log = new Logger(wrap(captured.core), { clock: () => TIME, onError, ...options });
  return { ...captured, log, faults };
}
