// Writes everything to one file, and errors to another as well. Give it a folder for the two.
import { join } from "node:path";
import { createLogger } from "teelog";

const folder = process.argv[2] ?? "logs";

const log = createLogger({
  level: "debug",
  outputs: [
    { path: join(folder, "all.log") },
    { path: join(folder, "errors.log"), level: "error" },
  ],
});

log.debug("connecting");
log.info("connected");
log.error("query failed", new Error("deadlock detected"));
await log.close();
