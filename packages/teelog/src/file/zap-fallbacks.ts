import { notice } from "@teelog/core";
import { resolveEncoderConfig } from "@teelog/encoder-json";
import { isRecord } from "../config/readers.js";

const NAMED_ENCODER = /^(level|time|duration|caller|name)Encoder$/i;

/** zap takes its default for an encoder's name that it does not know. A file does so here too, aloud. */
export function applyZapFallbacks(config: unknown, file: string): void {
  const [, settings] =
    Object.entries(isRecord(config) ? config : {}).find(([key]) => /^encoderConfig$/i.test(key)) ??
    [];
  if (!isRecord(settings)) return;
  for (const [key, name] of Object.entries(settings)) {
    const part = NAMED_ENCODER.exec(key)?.[1]?.toLowerCase();
    if (!part || typeof name !== "string") continue;
    try {
      resolveEncoderConfig(file, { [`${part}Encoder`]: name });
    } catch (mistake) {
      // A layout in the place of a name is no zap config, and is plain enough.
      const isLayout = part === "time" && /YY|yy|%[YH]|2006|HH/.test(name);
      settings[key] = isLayout ? { layout: name } : "default";
      if (!isLayout)
        notice(`${file}: ${(mistake as Error).message}. As in zap, its default is used`);
    }
  }
}
