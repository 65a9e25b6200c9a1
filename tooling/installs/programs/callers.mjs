import { createLogger } from "teelog";

const log = createLogger({ encoding: "json", disableCaller: false });
log.info("info");
log.log("info", "log");
log.check("info", "check").write();
