import {
  createCore,
  type LevelOption,
  Logger,
  type LoggerOptions,
  levelEnabler,
} from "@teelog/core";
import type { Config } from "./config/config.js";
import { isRecord, refuse, within } from "./config/readers.js";
import { readConfig } from "./config/schema.js";
import { checkLevelNumbers } from "./config/typed-values.js";
import { checkEncoding, encoderFor } from "./outputs/encoders.js";
import { faultCore, withFaultOutput } from "./outputs/fault-output.js";
import { planOutputs } from "./outputs/plan.js";
import { type LocalOutputs, OpenSinks } from "./outputs/sinks.js";
import { combine, loggerOptions, redacted } from "./platforms/assemble.js";

/** Builds a logger that encodes its lines. `source` starts the message of a mistake. */
export function buildLogger<Schema>(
  local: LocalOutputs,
  source: string,
  config: Config,
  options: LoggerOptions,
): Logger<Schema> {
  const sinks = new OpenSinks(local);
  try {
    return within(source, () => build(readConfig(config), options, sinks));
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
  const core = combine(cores, config);

  // Standard error is where faults go anyway.
  const { errorOutputPaths: paths = ["stderr"] } = config;
  if (paths.every((path) => path === "stderr")) return new Logger(core, options);
  const faultSinks = paths.map((path, at) => sinks.open(path, `errorOutputPaths[${at}]`));
  const faults = redacted(faultCore(faultSinks), config);
  const { core: owner, onError } = withFaultOutput(core, faults, options.onError);
  return new Logger(owner, { ...options, onError });
}

function levelFromEnvironment(): LevelOption | undefined {
  let level: string | undefined;
  try {
    level =
      (globalThis as { process?: NodeJS.Process }).process?.env.LOG_LEVEL?.trim() || undefined;
  } catch {
    // Deno may withhold the environment.
  }
  if (!level || /^(""|'')$/.test(level)) return undefined;
  within("LOG_LEVEL", () => levelEnabler(level));
  checkLevelNumbers(level, "LOG_LEVEL");
  return level;
}
