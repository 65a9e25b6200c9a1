import {
  type Caller,
  checkOptions,
  type ErrorEncoder,
  type Level,
  type Limits,
  levelName,
  resolveLimits,
  toPlain,
  type ValueOptions,
} from "@teelog/core";
import type { EncoderConfig } from "./encoder-config.js";
import { formatLayout } from "./go-layout.js";
import { goLayout } from "./other-layouts.js";
import { DURATION_ENCODERS, timeEncoders } from "./time.js";

const DEFAULT_KEYS = {
  levelKey: "level",
  timeKey: "ts",
  nameKey: "logger",
  callerKey: "caller",
  functionKey: "",
  messageKey: "msg",
  stacktraceKey: "stacktrace",
};

/** An `EncoderConfig` that is checked and complete. Its functions give plain data and never throw. */
export interface ResolvedEncoderConfig extends Readonly<Record<keyof typeof DEFAULT_KEYS, string>> {
  /** Empty when it is skipped. */
  readonly lineEnding: string;
  readonly consoleSeparator: string;
  readonly limits: Limits;
  /** For `toPlain` and `ValueWalker`. */
  readonly values: ValueOptions;
  encodeLevel(level: Level): unknown;
  encodeTime(time: number): unknown;
  encodeName(name: string): unknown;
  encodeCaller(caller: Caller): unknown;
  /** Returns the key for a top-level field: `fields.<key>` where it would collide. */
  fieldKey(key: string): string;
}

const OTHER_OPTIONS =
  "lineEnding skipLineEnding consoleSeparator levelEncoder timeEncoder durationEncoder " +
  "callerEncoder nameEncoder errorEncoder limits timeZone";

const capital = (level: Level): string => levelName(level).toUpperCase();
const colored = (name: (level: Level) => string) => (level: Level) =>
  `\x1b[${[90, 35, 34, 33][level + 2] ?? 31}m${name(level)}\x1b[0m`;

const LEVEL_ENCODERS = {
  lowercase: levelName,
  capital,
  color: colored(levelName),
  capitalColor: colored(capital),
};

/** A call site gives the same object each time, and cutting its path costs more than a line. */
const shortCallers = /* @__PURE__ */ new WeakMap<
  Caller,
  { file: string; line: number; text: string }
>();

function shortCaller(caller: Caller): string {
  const { file, line } = caller;
  const known = shortCallers.get(caller);
  // A program that makes its own entries may reuse one object for many places.
  if (known?.file === file && known.line === line) return known.text;
  const text = `${file.split(/[/\\]/).slice(-2).join("/")}:${line}`;
  shortCallers.set(caller, { file, line, text });
  return text;
}

const CALLER_ENCODERS = {
  short: shortCaller,
  full: ({ file, line }: Caller) => `${file}:${line}`,
};

/** Looks a name up in any letter case. No name means the first, and `default` zap's default. */
export function choose<T>(option: string, name: unknown, table: Record<string, T>): T {
  const known = Object.keys(table);
  const wanted = String(name || known[0]).trim();
  const meant = /^default$/i.test(wanted)
    ? option === "timeEncoder"
      ? "epoch"
      : known[0]
    : wanted;
  // `second` will do for `seconds`.
  const found = known.find((key) =>
    [key, key.replace(/s$/, "")].some((form) => form.toLowerCase() === meant?.toLowerCase()),
  );
  if (found) return table[found] as T;
  throw new TypeError(`unknown ${option} "${wanted}"; use one of ${known.join(", ")}`);
}

/**
 * Checks a config and fills in the defaults, for encoders that share it. `owner` starts error
 * messages, and `ownOptions` are the further keys that the caller reads itself.
 */
export function resolveEncoderConfig(
  owner: string,
  config: EncoderConfig,
  ownOptions: readonly string[] = [],
): ResolvedEncoderConfig {
  const keyOptions = Object.keys(DEFAULT_KEYS) as (keyof typeof DEFAULT_KEYS)[];
  checkOptions(owner, config, [...keyOptions, ...OTHER_OPTIONS.split(" "), ...ownOptions]);

  const text = (option: keyof EncoderConfig, fallback: string): string => {
    const value = config[option] ?? fallback;
    if (typeof value !== "string") throw new TypeError(`${owner}: ${option} must be a string`);
    return value;
  };
  const keys = { ...DEFAULT_KEYS };
  const reserved = new Set<string>();
  for (const option of keyOptions) {
    const key = text(option, DEFAULT_KEYS[option]);
    // The console writes no keys, so none can clash.
    if (reserved.has(key) && owner !== "consoleEncoder")
      throw new TypeError(`${owner}: ${option} "${key}" is taken; rename one`);
    if (key) reserved.add(key);
    keys[option] = key;
  }

  /** A user's function may throw or return anything, so it runs under the value rules. */
  const part = <T>(option: keyof EncoderConfig, table: Record<string, (input: T) => unknown>) => {
    const given = config[option] as string | ((input: T) => unknown) | undefined;
    if (typeof given !== "function") return choose(option, given, table);
    return (input: T): unknown => plainResult(given, input);
  };
  const { timeEncoder, durationEncoder, errorEncoder } = config;
  const local = choose("timeZone", config.timeZone, { utc: false, local: true });
  const written = (timeEncoder as { layout?: unknown } | undefined)?.layout;
  const layout = typeof written === "string" ? goLayout(written) : undefined;
  const timeText =
    typeof layout === "string"
      ? (time: number) => formatLayout(layout, time, local)
      : part("timeEncoder", timeEncoders(local));
  const errorForms = { structured: "structured", message: "message", verbose: "verbose" } as const;

  const limits = resolveLimits(config.limits);
  const values: ValueOptions = {
    timeEncoder: timeText,
    durationEncoder:
      typeof durationEncoder === "function"
        ? durationEncoder
        : choose("durationEncoder", durationEncoder, DURATION_ENCODERS),
    errorEncoder:
      typeof errorEncoder === "function"
        ? errorEncoder
        : choose<ErrorEncoder>("errorEncoder", errorEncoder, errorForms),
    limits,
  };

  return {
    ...keys,
    lineEnding: config.skipLineEnding ? "" : text("lineEnding", "") || "\n",
    consoleSeparator: text("consoleSeparator", "") || "\t",
    limits,
    values,
    encodeLevel: part("levelEncoder", LEVEL_ENCODERS),
    encodeTime: (time) => (Math.abs(time) <= 8.64e15 ? timeText(time) : "Invalid Date"),
    encodeName: part<string>("nameEncoder", { full: (name) => name }),
    encodeCaller: part("callerEncoder", CALLER_ENCODERS),
    // `fields.msg` moves along too, so that no two keys ever end up the same.
    fieldKey(key) {
      for (let rest = key; !reserved.has(rest); rest = rest.slice("fields.".length)) {
        if (!rest.startsWith("fields.")) return key;
      }
      return `fields.${key}`;
    },
  };
}

/** A number or a short text, as nearly every such function gives, is plain already. */
function plainResult<T>(encode: (input: T) => unknown, input: T): unknown {
  let toLog: () => unknown;
  try {
    const result = encode(input);
    if (Number.isFinite(result) || (typeof result === "string" && result.length < 256))
      return result;
    toLog = () => result;
  } catch (thrown) {
    toLog = () => {
      throw thrown;
    };
  }
  return toPlain({ toLog }) ?? null;
}
