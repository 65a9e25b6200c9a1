import type { Core } from "@teelog/core";
import { redact } from "@teelog/redact";
import type { LoggerOptions, redactOptions } from "./types.js";

/** Returns `core` behind pino's option `redact`. Throws at a bad path. */
export function redacted(
  core: Core,
  option: NonNullable<LoggerOptions["redact"]>,
  nestedKey: string | undefined,
): Core {
  const { paths, censor, remove }: redactOptions = Array.isArray(option)
    ? { paths: option }
    : option;
  if (!Array.isArray(paths)) throw new Error("pino – redact must contain an array of strings");
  const hasCensor = !Array.isArray(option) && "censor" in option;
  // Paths start inside the nested key for a call's fields, and at the top for bindings.
  const nested = nestedKey
    ? paths.map((path) => `[${JSON.stringify(nestedKey)}]${path.startsWith("[") ? "" : "."}${path}`)
    : [];
  const standIn = (value: unknown, path: readonly (string | number)[]): unknown => {
    if (remove) return undefined;
    const steps = path.map(String).slice(path.length > 1 && path[0] === nestedKey ? 1 : 0);
    return typeof censor === "function" ? censor(value, steps) : censor;
  };
  const fixed = typeof censor === "string" || censor === undefined ? censor : standIn;
  return redact(core, {
    defaults: false,
    paths: [...paths, ...nested],
    censor: remove || (hasCensor && censor === undefined) ? standIn : fixed,
  });
}
