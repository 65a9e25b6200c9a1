import { type Core, screened } from "@teelog/core";
import { type RedactOptions, readOptions } from "./options.js";
import { Redactor } from "./redactor.js";

/**
 * Returns a core that keeps secrets from `core`, in entries and in fields. What it cannot inspect
 * is not passed on. Throws at a bad option.
 */
export function redact(core: Core, options: RedactOptions = {}): Core {
  return screened(core, new Redactor(readOptions(options)));
}
