import { mappingOf } from "@teelog/adapter-pino/parts";
import type { LevelMapping } from "./types.js";

/** The version of pino whose interface this is. Packages check it before they use a feature. */
export const version = "10.4.0";

export const STANDARD = { trace: 10, debug: 20, info: 30, warn: 40, error: 50, fatal: 60 };

/** The six usual levels. */
export const levels: LevelMapping = /* @__PURE__ */ mappingOf(STANDARD);

/** The keys under which other packages reach into a logger or a stream. */
export const symbols = {
  stringifySym: Symbol.for("pino.stringify"),
  chindingsSym: Symbol.for("pino.chindings"),
  serializersSym: Symbol.for("pino.serializers"),
  formattersSym: Symbol.for("pino.formatters"),
  hooksSym: Symbol.for("pino.hooks"),
  streamSym: Symbol.for("pino.stream"),
  messageKeySym: Symbol.for("pino.messageKey"),
  errorKeySym: Symbol.for("pino.errorKey"),
  needsMetadataGsym: Symbol.for("pino.metadata"),
} as const;

const iso = (time: number): string => new Date(time).toISOString();

/** The usual values of the option `timestamp`. */
export const stdTimeFunctions = {
  epochTime: (time = Date.now()): string => `,"time":${time}`,
  unixTime: (time = Date.now()): string => `,"time":${Math.round(time / 1000)}`,
  nullTime: (): string => "",
  isoTime: (time = Date.now()): string => `,"time":"${iso(time)}"`,
  isoTimeNano(): string {
    const now = performance.timeOrigin + performance.now();
    const nanos = `${Math.floor((now % 1) * 1e6)}`.padStart(6, "0");
    return `,"time":"${iso(Math.floor(now)).slice(0, -1)}${nanos}Z"`;
  },
};
