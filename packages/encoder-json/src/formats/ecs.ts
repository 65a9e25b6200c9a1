import { type Fields, mergeFields, toPlain } from "@teelog/core";
import type { Format } from "./format.js";

function hasError(fields: Fields): boolean {
  try {
    return Object.hasOwn(fields, "error");
  } catch {
    return false;
  }
}

function withStackTrace({ type, message, stack, ...rest }: Fields): Fields {
  return { type, message, stack_trace: stack, ...rest };
}

/** Elasticsearch refuses a whole document in which `error` is not an object. */
function asObject(plain: unknown): Fields {
  if (Array.isArray(plain)) return { errors: plain };
  if (typeof plain !== "object") return { message: String(plain) };
  const error = plain as Fields;
  // What a pino serializer has made of an error.
  return typeof error.stack === "string" && !error.stack_trace ? withStackTrace(error) : error;
}

/** Elastic Common Schema. */
export const ECS: Format = {
  config: (given) => ({
    timeKey: "@timestamp",
    levelKey: "log.level",
    messageKey: "message",
    nameKey: "log.logger",
    callerKey: "log.origin",
    stacktraceKey: "error.stack_trace",
    durationEncoder: "nanos",
    callerEncoder: (at) => ({ file: { name: at.file, line: at.line }, function: at.function }),
    errorEncoder: (error) => withStackTrace(toPlain(error, { limits: given.limits }) as Fields),
  }),
  timeFirst: true,
  fields: () => ({ "ecs.version": "8.11.0" }),
  renames: [
    ["err", "error"],
    ["trace_id", "trace.id"],
    ["span_id", "span.id"],
  ],
  rewriter: {
    needs: hasError,
    rewrite(entry, all, _own, { values, stacktraceKey }) {
      if (!hasError(all)) return [entry, all];
      const fields: Record<string, unknown> = mergeFields(all);
      const plain = toPlain(fields.error, values);
      fields.error = plain === undefined || plain === null ? undefined : asObject(plain);
      if (!fields.error || stacktraceKey !== "error.stack_trace") return [entry, fields];
      // The line's own stack would be a second `error.stack_trace`.
      const error = fields.error as Fields;
      fields.error = { ...error, stack_trace: error.stack_trace ?? entry.stack };
      return [{ ...entry, stack: undefined }, fields];
    },
  },
};
