import type { Config } from "./config.js";

type Filled = "level" | "encoding" | "encoderConfig" | "outputPaths" | "initialFields";

/** A fresh config in which the parts that are most often edited are present. */
type Preset = Config & Required<Pick<Config, Filled>>;

/** JSON on standard error from info on, with stacks from error on. */
export function productionConfig(): Preset {
  return {
    level: "info",
    encoding: "json",
    encoderConfig: {},
    outputPaths: ["stderr"],
    errorOutputPaths: ["stderr"],
    initialFields: {},
  };
}

/** Console lines on standard error from debug on, in local time, with callers and more stacks. */
export function developmentConfig(): Preset {
  return {
    ...productionConfig(),
    level: "debug",
    development: true,
    encoding: "console",
    encoderConfig: { levelEncoder: "capital", durationEncoder: "string", timeZone: "local" },
  };
}

/** JSON on standard output from debug on, with no time and no stack: the same at every run. */
export function exampleConfig(): Preset {
  return {
    ...productionConfig(),
    level: "debug",
    disableStacktrace: true,
    encoderConfig: { timeKey: "", durationEncoder: "string" },
    outputPaths: ["stdout"],
  };
}
