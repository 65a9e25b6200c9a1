import { currentContext } from "@teelog/context";
import {
  type Core,
  createCore,
  type Fields,
  type LevelOption,
  Logger,
  type LoggerOptions,
  levelEnabler,
  mergeFields,
  NO_FIELDS,
  tee,
} from "@teelog/core";
import { redact } from "@teelog/redact";
import { type SampleOptions, sample } from "@teelog/sampler";
import type { Config } from "./config/config.js";
import { isRecord, refuse, within } from "./config/readers.js";
import { readConfig } from "./config/schema.js";
import { checkLevelNumbers } from "./config/typed-values.js";
import { fileOf } from "./file/load-config.js";
import { checkEncoding, encoderFor } from "./outputs/encoders.js";
import { faultCore, withFaultOutput } from "./outputs/fault-output.js";
import { type Output, planOutputs } from "./outputs/plan.js";
import { OpenSinks } from "./outputs/sinks.js";

/**
 * Builds a logger from a config. By default it writes to standard error, readably on a terminal and
 * as JSON lines anywhere else. `options` win over what the config implies. Throws at a bad config,
 * after closing what it had opened.
 */
export function createLogger<Schema = object>(
  config: Config = {},
  options: LoggerOptions = {},
): Logger<Schema> {
  const sinks = new OpenSinks();
  try {
    return within(fileOf(config) ?? "createLogger", () =>
      build(readConfig(config), options, sinks),
    );
  } catch (mistake) {
    sinks.abandon();
    throw mistake;
  }
}

function build<Schema>(config: Config, given: LoggerOptions, sinks: OpenSinks): Logger<Schema> {
  if (!isRecord(given as unknown)) refuse("the logger's options", "an object", given);
  const outputs = planOutputs({ ...config, level: config.level ?? levelFromEnvironment() });
  outputs.forEach(checkEncoding);
  const options = loggerOptions(config, outputs, given);

  const cores = outputs.map((output) => {
    const sink = sinks.open(output.path, output.keys.path);
    return createCore({ encoder: encoderFor(output, sink), sink, level: output.level });
  });
  let core = cores.length === 1 ? (cores[0] as Core) : tee(...cores);
  if (config.sampling) core = sample(core, config.sampling as SampleOptions);
  core = redacted(core, config);

  // Standard error is where faults go anyway.
  const { errorOutputPaths: paths = ["stderr"] } = config;
  if (paths.every((path) => path === "stderr")) return new Logger(core, options);
  const faultSinks = paths.map((path, at) => sinks.open(path, `errorOutputPaths[${at}]`));
  const faults = redacted(faultCore(faultSinks), config);
  const { core: owner, onError } = withFaultOutput(core, faults, options.onError);
  return new Logger(owner, { ...options, onError });
}

function redacted(core: Core, { redact: options }: Config): Core {
  if (!options) return core;
  return redact(core, options === true ? {} : options);
}

function levelFromEnvironment(): LevelOption | undefined {
  let level: string | undefined;
  try {
    level = process.env.LOG_LEVEL?.trim() || undefined;
  } catch {
    // Deno may withhold the environment.
  }
  if (!level || /^(""|'')$/.test(level)) return undefined;
  within("LOG_LEVEL", () => levelEnabler(level));
  checkLevelNumbers(level, "LOG_LEVEL");
  return level;
}

function loggerOptions(config: Config, outputs: Output[], given: LoggerOptions): LoggerOptions {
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
