// One server in a process of its own. It tells its port, and then its CPU time whenever it is asked.
import { listen } from "./apps.js";

const [framework = "", logger = ""] = process.argv.slice(2);
const port = await listen(framework, logger);
process.on("message", () => {
  const { user, system } = process.cpuUsage();
  process.send?.(user + system);
});
process.on("disconnect", () => process.exit());
process.send?.(port);
