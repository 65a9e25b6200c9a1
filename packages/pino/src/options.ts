import { mappingOf } from "@teelog/adapter-pino/parts";
import { notice } from "@teelog/core";
import { STANDARD } from "./statics.js";
import type { LevelMapping, LoggerOptions } from "./types.js";

const KNOWN = new Set(
  (
    "level name base timestamp messageKey errorKey nestedKey msgPrefix formatters serializers redact mixin " +
    "mixinMergeStrategy hooks customLevels useOnlyCustomLevels levelComparison enabled safe crlf depthLimit " +
    "edgeLimit onChild transport browser teelog"
  ).split(" "),
);
/** What Fastify, pino-http, nestjs-pino and hono-pino read themselves, and then pass on with the rest. */
const OF_FRAMEWORKS =
  /^(stream|file|logger|genReqId|useLevel|autoLogging|wrapSerializers|quiet\w+Logger|custom\w+|requestId\w+|childLoggerFactory)$/;

/** Throws at an option that pino refuses too, and says which of the others have no effect. */
export function checkOptions(options: LoggerOptions<string>): void {
  const { mixin, msgPrefix, useOnlyCustomLevels, customLevels, levelComparison: order } = options;
  if ((options as { prettyPrint?: unknown }).prettyPrint) {
    throw new Error(
      "prettyPrint option is no longer supported, see the pino-pretty package (https://github.com/pinojs/pino-pretty)",
    );
  }
  if (useOnlyCustomLevels && !customLevels)
    throw new Error("customLevels is required if useOnlyCustomLevels is set true");
  if (mixin && typeof mixin !== "function")
    throw new Error(`Unknown mixin type "${typeof mixin}" - expected "function"`);
  if (msgPrefix && typeof msgPrefix !== "string")
    throw new Error(`Unknown msgPrefix type "${typeof msgPrefix}" - expected "string"`);
  if (order !== undefined && typeof order !== "function" && order !== "ASC" && order !== "DESC") {
    throw new Error('Levels comparison should be one of "ASC", "DESC" or "function" type');
  }
  const unknown = Object.entries(options).filter(
    ([key, value]) => value !== undefined && !KNOWN.has(key) && !OF_FRAMEWORKS.test(key),
  );
  noticeUnused(
    "pino",
    unknown.map(([key]) => key),
  );
}

export function noticeUnused(owner: string, names: readonly string[]): void {
  if (names.length > 0)
    notice(
      `${owner}: ${names.join(", ")} cannot be honoured here, and ${names.length > 1 ? "have" : "has"} no effect`,
    );
}

/** Returns the levels of a logger. Throws if its threshold is none of them. */
export function levelsOf(
  { customLevels, useOnlyCustomLevels }: LoggerOptions<string>,
  level: string | number,
): LevelMapping {
  const levels = mappingOf({ ...(useOnlyCustomLevels ? {} : STANDARD), ...customLevels });
  const isKnown =
    typeof level === "number"
      ? level in levels.labels
      : [level, level.toLowerCase()].some((name) => name in levels.values);
  if (!isKnown) throw new Error(`default level:${level} must be included in custom levels`);
  return levels;
}

export function comparisonOf({
  levelComparison: order,
}: LoggerOptions<string>): (value: number, threshold: number) => boolean {
  if (typeof order === "function") return order;
  return order === "DESC"
    ? (value, threshold) => value <= threshold
    : (value, threshold) => value >= threshold;
}
