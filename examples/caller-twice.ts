// Repeats the caller under a second key, for a reader that looks for it there.
import { createLogger, exampleConfig, transform } from "teelog";

const log = createLogger(exampleConfig(), { caller: true }).withOptions({
  wrapCore: (core) =>
    transform(core, ({ caller }, fields) => ({
      fields: { ...fields, source: caller && { file: caller.file, line: caller.line } },
    })),
});

log.info("cache warmed", { keys: 120 });
