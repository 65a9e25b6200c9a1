export type { RedactOptions } from "./options.js";
export { redact } from "./redact.js";
