import { type Fields, isError, toPlain } from "@teelog/core";
import { formatLayout } from "../config/go-layout.js";
import type { Format } from "./format.js";

const PREFIX = "logging.googleapis.com/";
const SEVERITIES = "DEBUG DEBUG INFO WARNING ERROR CRITICAL ALERT EMERGENCY";
/** Google Cloud refuses an entry over 256 KB, and counts the labels that it adds. */
const MAX_LINE = 250_000;
const RFC_3339 = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/;
const LAYOUT = "2006-01-02T15:04:05.000Z07:00";
/** How many objects are searched for an error, the outermost first. */
const MAX_SEARCHED = 32;

const isLocal = (zone: unknown): boolean => String(zone).trim().toLowerCase() === "local";

/** Finds an Error, or what a pino serializer has made of one. It runs no getter of the fields. */
function errorIn(fields: Fields): unknown {
  const objects = [fields];
  try {
    for (const object of objects) {
      for (const key of ["error", "err", ...Object.keys(object)]) {
        const value = Object.getOwnPropertyDescriptor(object, key)?.value;
        if (isError(value)) return value;
        if (typeof value !== "object" || value === null || value.toLog || value.toJSON) continue;
        if (/^err(or)?$/.test(key) && typeof value.stack === "string") return value;
        if (value.constructor === Object && objects.length < MAX_SEARCHED) objects.push(value);
      }
    }
  } catch {
    // Fields that cannot be inspected get their marker when they are written.
  }
  return undefined;
}

/** Error Reporting groups a stack only under a header line, as V8 writes it. */
function withHeader(stack: string, type: unknown, message: unknown): string {
  const startsWithFrame = /^(\s+at |[^\n ]*@[^\n]*:\d+)/.test(stack);
  return startsWithFrame ? `${type}${message ? ": " : ""}${message ?? ""}\n${stack}` : stack;
}

/** Google Cloud Logging. */
export const GCP: Format = {
  config: () => ({
    levelKey: "severity",
    timeKey: "time",
    messageKey: "message",
    callerKey: `${PREFIX}sourceLocation`,
    stacktraceKey: "stack_trace",
    levelEncoder: (level) => SEVERITIES.split(" ")[level + 2] ?? "DEFAULT",
    callerEncoder: (at) => ({ file: at.file, line: `${at.line}`, function: at.function }),
    limits: { line: MAX_LINE },
  }),
  adjust(resolved, { timeZone, timeEncoder = "iso8601" }) {
    const rfc3339 = (time: number): string => formatLayout(LAYOUT, time, isLocal(timeZone));
    const isIso = isLocal(timeZone) && String(timeEncoder).trim().toLowerCase() === "iso8601";
    return {
      ...resolved,
      values: isIso ? { ...resolved.values, timeEncoder: rfc3339 } : resolved.values,
      encodeTime(time) {
        const text = resolved.encodeTime(time);
        const isFine = typeof text === "string" && (RFC_3339.test(text) || text === "Invalid Date");
        return isFine ? text : rfc3339(time);
      },
    };
  },
  renames: [
    ["trace_id", `${PREFIX}trace`],
    ["span_id", `${PREFIX}spanId`],
    ["trace_flags", `${PREFIX}trace_sampled`, (flags) => /[13579bdf]$/i.test(`${toPlain(flags)}`)],
  ],
  rewriter: {
    needs: (fields) => errorIn(fields) !== undefined,
    rewrite(entry, all, own) {
      const error = errorIn(own) ?? (all === own ? undefined : errorIn(all));
      const { type = "Error", message, stack } = Object(error && toPlain(error)) as Fields;
      if (typeof stack === "string" && stack) {
        return [{ ...entry, stack: withHeader(stack, type, message) }, all];
      }
      if (!entry.stack) return [entry, all];
      const [firstLine] = entry.message.split("\n", 1);
      return [{ ...entry, stack: withHeader(entry.stack, "Error", firstLine) }, all];
    },
  },
};
