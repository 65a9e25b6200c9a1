import { type Entry, type Fields, isError, mergeFields, toPlain } from "@teelog/core";
import type { EncoderConfig } from "./encoder-config.js";

/** What a `format` presets. The user's own config wins over `config`. */
export interface Format {
  readonly config?: EncoderConfig;
  /** Whether a line starts with time, level and message, in that order. */
  readonly timeFirst?: boolean;
  /** Fields of every line. */
  readonly fields?: () => Fields;
  /** Top-level fields that the reader knows by other keys, and sometimes in another form. */
  readonly renames?: readonly [from: string, to: string, convert?: (value: unknown) => unknown][];
  /** Finds a stack for an entry that has none of its own. */
  readonly stackOf?: (fields: Fields) => Entry["stack"];
}

interface Host {
  readonly pid?: number;
  getBuiltinModule?(name: string): { hostname(): string };
}

function processFields(): Fields {
  const host = (globalThis as { process?: Host }).process;
  try {
    return { pid: host?.pid, hostname: host?.getBuiltinModule?.("node:os").hostname() };
  } catch {
    // Deno may withhold the host name.
    return { pid: host?.pid };
  }
}

const GCP = "logging.googleapis.com/";
const GCP_SEVERITIES = "DEBUG DEBUG INFO WARNING ERROR CRITICAL ALERT EMERGENCY";

export const FORMATS: Record<string, Format> = {
  default: {},
  zap: { config: { timeEncoder: "epoch", errorEncoder: "verbose" } },
  pino: {
    config: {
      timeKey: "time",
      nameKey: "name",
      stacktraceKey: "stack",
      levelEncoder: (level) => [10, 20, 30, 40, 50, 50][level + 2] ?? 60,
      timeEncoder: Math.floor,
    },
    fields: processFields,
    renames: [["error", "err"]],
  },
  ecs: {
    config: {
      timeKey: "@timestamp",
      levelKey: "log.level",
      messageKey: "message",
      nameKey: "log.logger",
      callerKey: "log.origin",
      stacktraceKey: "error.stack_trace",
      durationEncoder: "nanos",
      callerEncoder: (at) => ({ file: { name: at.file, line: at.line }, function: at.function }),
      errorEncoder(error) {
        const { type, message, stack, ...rest } = toPlain(error) as Fields;
        return { type, message, stack_trace: stack, ...rest };
      },
    },
    timeFirst: true,
    fields: () => ({ "ecs.version": "8.11.0" }),
    renames: [
      ["trace_id", "trace.id"],
      ["span_id", "span.id"],
    ],
  },
  gcp: {
    config: {
      levelKey: "severity",
      timeKey: "time",
      messageKey: "message",
      callerKey: `${GCP}sourceLocation`,
      stacktraceKey: "stack_trace",
      levelEncoder: (level) => GCP_SEVERITIES.split(" ")[level + 2] ?? "DEFAULT",
      callerEncoder: (at) => ({ file: at.file, line: `${at.line}`, function: at.function }),
    },
    renames: [
      ["trace_id", `${GCP}trace`],
      ["span_id", `${GCP}spanId`],
      ["trace_flags", `${GCP}trace_sampled`, (flags) => /[13579bdf]$/i.test(`${toPlain(flags)}`)],
    ],
    // Error Reporting looks for the stack at the top of the line.
    stackOf(fields) {
      const error = Object.values(mergeFields(fields)).find(isError);
      const stack = (toPlain(error) as Fields | undefined)?.stack;
      return typeof stack === "string" ? stack : undefined;
    },
  },
};

/** Applies a format's renames. A field keeps its key if the new one is taken. */
export function rename(fields: Fields, renames: NonNullable<Format["renames"]>): Fields {
  let renamed: Record<string, unknown> | undefined;
  try {
    for (const [from, to, convert] of renames) {
      if (!Object.hasOwn(fields, from) || Object.hasOwn(fields, to)) continue;
      renamed ??= mergeFields(fields);
      renamed[to] = convert ? convert(renamed[from]) : renamed[from];
      renamed[from] = undefined;
    }
  } catch {
    // Fields that cannot be inspected get their marker when they are written.
  }
  return renamed ?? fields;
}
