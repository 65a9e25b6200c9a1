import { levelEnabler, nopCore, type Sink } from "@teelog/core";
import { redact } from "@teelog/redact";
import { sample } from "@teelog/sampler";
import { parseDuration } from "@teelog/sink-file/delivery";
import { checkEncoderSettings, isBuiltInEncoding } from "../outputs/encoders.js";
import { planOutputs } from "../outputs/plan.js";
import type { Config } from "./config.js";
import { encoderSettings, limits } from "./encoder-schema.js";
import {
  asGiven,
  checked,
  flag,
  isRecord,
  list,
  name,
  number,
  objectOr,
  orFunction,
  type Reader,
  record,
  refuse,
  text,
} from "./readers.js";
import { checkLevelNumbers, namesIn, outputsIn } from "./typed-values.js";

const level = checked((value, key) => {
  if (typeof value === "string") {
    checkLevelNumbers(value, key);
    return name(value, key);
  }
  if (typeof value === "number" && value >= 10 && value <= 60) return `${value}`;
  const isLive = isRecord(value) && typeof value.setFor === "function";
  if (isLive || typeof value === "number" || typeof value === "function") return value;
  return refuse(key, 'a level such as "info", or a spec such as "warn:db=debug"', value);
}, levelEnabler);

const path: Reader = (value, key) => {
  if (typeof (value as Sink | undefined)?.write === "function") return value;
  const given = value instanceof URL ? value.href : value;
  return (typeof given === "string" && given.trim()) || refuse(key, "a path or a sink", value);
};

const paths: Reader = (value, key) => {
  const items = list(path)(value, key) as unknown[];
  return items.flatMap((item) => (typeof item === "string" ? outputsIn(item, key) : item));
};

const rules =
  (readItem: Reader): Reader =>
  (value, key) =>
    list(readItem)(typeof value === "string" ? namesIn(value, key) : value, key);

const tick: Reader = (value, key) =>
  /[a-z]\s*$/i.test(`${value}`) ? parseDuration(key, `${value}`) : number(value, key);

/** `sampling: true` takes the defaults, and `false` is none. */
const onOrOff: Reader = (value, key) => (flag(value, key) ? {} : undefined);

const sampling = checked(
  record({
    initial: number,
    thereafter: number,
    tick,
    exempt: level,
    summary: flag,
    onDecision: asGiven,
  }),
  (options) => sample(nopCore, options),
);

const redaction = checked(
  record({
    keys: rules(objectOr(asGiven, text)),
    paths: rules(text),
    patterns: list(objectOr(asGiven, text)),
    censor: orFunction(text),
    defaults: flag,
    limits,
  }),
  (options) => redact(nopCore, options),
);

const fields: Reader = (value, key) =>
  isRecord(value) ? value : refuse(key, "an object of keys and values", value);

function configReader(encoderConfig: Reader): Reader {
  const settings = record({ path, level, encoding: name, encoderConfig });
  const output: Reader = (value, key) => {
    const result = settings(value, key) as { path?: unknown };
    if (!result.path) throw new TypeError(`${key} needs a path, such as "stdout" or "app.log"`);
    return result;
  };
  return record({
    level,
    development: flag,
    disableCaller: flag,
    disableStacktrace: flag,
    sampling: objectOr(sampling, onOrOff),
    encoding: name,
    encoderConfig,
    outputPaths: paths,
    outputs: list(output),
    errorOutputPaths: paths,
    initialFields: fields,
    redact: objectOr(redaction, flag),
    $schema: () => undefined,
  });
}

/**
 * Returns a checked copy of a config, with its keys and values in their proper form. Registered
 * encodings and schemes are left for `createLogger` to check, since they may be added until then.
 */
export function readConfig(given: unknown): Config {
  const config = configReader(encoderSettings(true))(given, "") as Config;
  const outputs = planOutputs(config);
  // Only a registered encoder can have options that are unknown here.
  if (outputs.every((output) => isBuiltInEncoding(output.encoding))) {
    configReader(encoderSettings(false))(given, "");
  }
  for (const output of outputs) checkEncoderSettings(output);
  return config;
}
