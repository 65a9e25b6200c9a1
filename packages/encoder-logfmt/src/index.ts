export { logfmtEncoder } from "./logfmt-encoder.js";
