// Drops the errors of requests that their client cancelled, which are nobody's fault.
import { setTimeout } from "node:timers/promises";
import { createLogger, exampleConfig, filter, isError } from "teelog";

const config = exampleConfig();
config.encoderConfig.errorEncoder = "message";

const log = createLogger(config).withOptions({
  wrapCore: (core) =>
    filter(core, (_entry, { error }) => !(isError(error) && error.name === "AbortError")),
});

async function handle(path: string, signal?: AbortSignal): Promise<void> {
  try {
    await setTimeout(1, undefined, { signal });
    throw new Error("upstream is down");
  } catch (error) {
    log.error("request failed", { path, error });
  }
}

await handle("/cancelled", AbortSignal.abort());
await handle("/broken");
