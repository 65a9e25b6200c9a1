// One server in a process of its own. It tells its port, and then its CPU time whenever it is asked.
import { listen } from "./apps.js";
import { directWrites } from "./direct-writes.js";

const [framework = "", logger = ""] = process.argv.slice(2);
const port = await listen(framework, logger);
process.on("message", (request) => {
  if (request === "collect") globalThis.gc?.();
  const { user, system } = process.cpuUsage();
  process.send?.({ cpu: user + system, direct: directWrites.microseconds });
});
process.on("disconnect", () => process.exit());
process.send?.(port);
