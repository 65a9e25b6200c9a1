import { inspect } from "node:util";
import { defineCore, tee, toPlain } from "@teelog/core";
import { redact } from "@teelog/redact";
import { captureLogger } from "@teelog/tooling/test-kit";

export const SECRET = "hunter2Xq9";
export const HIDDEN = "[Redacted]";

/** A redacting logger. `exposed` is all that an encoder or a prying core beneath could see. */
export function redacted(options = {}, loggerOptions = {}) {
  const seen = [];
  const views = [];
  const prying = defineCore({
    level: "trace",
    write(entry, fields) {
      seen.push({ entry, fields });
      const raw = inspect([entry, fields], {
        depth: null,
        showHidden: true,
        maxStringLength: null,
      });
      views.push(raw, JSON.stringify(toPlain(fields)));
    },
  });
  const wrap = (core) => redact(tee(core, prying), options);
  const captured = captureLogger({ wrap, ...loggerOptions });
  return { ...captured, seen, exposed: () => captured.text() + views.join() };
}

/** The fields of the line that a call with `fields` gives. */
export function written(fields, options = {}) {
  const { log, records } = redacted(options);
  log.info("m", fields);
  const { level, ts, msg, ...rest } = records()[0];
  return rest;
}
