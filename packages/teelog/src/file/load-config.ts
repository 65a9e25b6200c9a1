import type { Config } from "../config/config.js";
import { refuse, within } from "../config/readers.js";
import { readConfig } from "../config/schema.js";
import { checkLevelNumbers } from "../config/typed-values.js";
import { parseJson } from "./json.js";
import { readText } from "./read-text.js";
import { parseYaml } from "./yaml.js";
import { applyZapFallbacks } from "./zap-fallbacks.js";

const files = /* @__PURE__ */ new WeakMap<object, string>();

/**
 * Reads a config from a JSON or YAML file, synchronously, and returns it as editable data. Throws
 * at a mistake, naming the file, the key and the cause.
 */
export function loadConfig(path: string | URL): Config {
  if (!path || !(typeof path === "string" || path instanceof URL)) {
    refuse("loadConfig: the path", "text or a file URL", path);
  }
  const file = String(path);
  const config = within(file, () => {
    const text = readText(path);
    const data = isJson(file, text) ? parseJson(text) : parseYaml(text);
    if (data === undefined) throw new TypeError("the file is empty; write {} for the defaults");
    applyZapFallbacks(data, file);
    return readConfig(data);
  });
  for (const { level } of [config, ...(config.outputs ?? [])]) {
    if (typeof level === "number") checkLevelNumbers(level, `${file}: level`);
  }
  files.set(config, file);
  return config;
}

/** The file that a config was loaded from, for mistakes that only show when it is built. */
export function fileOf(config: Config): string | undefined {
  return files.get(config);
}

/** The extension decides, and without a known one the first character. */
function isJson(file: string, text: string): boolean {
  return /\.jsonc?$/i.test(file) || (!/\.ya?ml$/i.test(file) && /^\s*[{/]/.test(text));
}
