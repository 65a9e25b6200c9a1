// The part of `createLogger` that is the same on every platform.
import { currentContext } from "@teelog/context";
import {
  type Core,
  type Fields,
  type LoggerOptions,
  mergeFields,
  NO_FIELDS,
  tee,
} from "@teelog/core";
import { redact } from "@teelog/redact";
import { sample } from "@teelog/sampler";
import type { Config } from "../config/config.js";
import type { Output } from "../outputs/plan.js";

/** Joins the outputs' cores, beneath sampling and redaction. */
export function combine(cores: Core[], config: Config): Core {
  const { sampling } = config;
  const all = cores.length === 1 ? (cores[0] as Core) : tee(...cores);
  return redacted(sampling ? sample(all, sampling === true ? {} : sampling) : all, config);
}

export function redacted(core: Core, { redact: options }: Config): Core {
  return options ? redact(core, options === true ? {} : options) : core;
}

export function loggerOptions(
  config: Config,
  outputs: Output[],
  given: LoggerOptions,
): LoggerOptions {
  const { development = false, disableCaller, disableStacktrace, initialFields } = config;
  const namesCaller = outputs.some(({ encoderConfig: keys }) => keys.callerKey || keys.functionKey);
  const caller = disableCaller === undefined ? development || namesCaller : !disableCaller;
  const stackLevel = development ? "warn" : "error";
  const fields = mergeFields(sorted(initialFields ?? NO_FIELDS), given.fields ?? NO_FIELDS);
  return {
    ...given,
    development: given.development ?? development,
    caller: given.caller ?? caller,
    stackLevel: given.stackLevel ?? (disableStacktrace ? undefined : stackLevel),
    fields: Reflect.ownKeys(fields).length > 0 ? fields : undefined,
    context: [currentContext, given.context ?? []].flat(),
  };
}

function sorted(fields: Fields): Fields {
  // A key keeps the place that its first layer gave it.
  const copy = mergeFields(fields);
  const places = Object.keys(copy)
    .sort()
    .map((key) => [key, null]);
  return mergeFields(Object.fromEntries(places), copy);
}
