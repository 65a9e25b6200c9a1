// One server in a process of its own. It tells its port, and then its CPU time whenever it is asked.
import { setImmediate } from "node:timers/promises";
import { listen } from "./apps.js";
import { directWrites } from "./direct-writes.js";

const [framework = "", logger = ""] = process.argv.slice(2);
const port = await listen(framework, logger);
process.on("message", async (request) => {
  // A message arrives in a tick, which would itself outlive the collection.
  if (request === "collect") await setImmediate().then(() => globalThis.gc?.());
  const { user, system } = process.cpuUsage();
  process.send?.({ cpu: user + system, direct: directWrites.microseconds });
});
process.on("disconnect", () => process.exit());
process.send?.(port);
