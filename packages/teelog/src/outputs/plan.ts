import type { Config, EncoderSettings, OutputConfig } from "../config/config.js";

/** One destination with all that it inherits, and the keys to name if something is wrong. */
export interface Output extends OutputConfig {
  readonly encoderConfig: EncoderSettings;
  readonly keys: Readonly<Record<"path" | "encoding" | "encoderConfig", string>>;
}

/** Lists the destinations of a config. */
export function planOutputs(config: Config): Output[] {
  const { outputs = [], outputPaths = outputs.length > 0 ? [] : ["stderr"] } = config;

  const complete = (output: OutputConfig, pathKey: string, prefix = ""): Output => ({
    path: output.path,
    level: output.level ?? config.level,
    encoding: output.encoding ?? config.encoding,
    encoderConfig: { ...config.encoderConfig, ...output.encoderConfig },
    keys: {
      path: pathKey,
      encoding: `${output.encoding ? prefix : ""}encoding`,
      encoderConfig: `${output.encoderConfig ? prefix : ""}encoderConfig`,
    },
  });

  return [
    ...outputPaths
      .map((path, at) => complete({ path }, `outputPaths[${at}]`))
      .filter(({ path }) => !outputs.some((output) => output.path === path)),
    ...outputs.map((output, at) => complete(output, `outputs[${at}].path`, `outputs[${at}].`)),
  ];
}
