export { formatNumber } from "./bytes/numbers.js";
export type { EncoderConfig } from "./config/encoder-config.js";
export { type ResolvedEncoderConfig, resolveEncoderConfig } from "./config/resolve.js";
export { type Frame, framedEncoder } from "./framed-encoder.js";
export { type JsonEncoderConfig, jsonEncoder } from "./json-encoder.js";
export { logfmtEncoder } from "./logfmt/logfmt-encoder.js";
