// A type decides what is logged of it, wherever it turns up.
import { createLogger, exampleConfig } from "teelog";

class Credentials {
  readonly user: string;
  readonly password: string;

  constructor(user: string, password: string) {
    this.user = user;
    this.password = password;
  }

  toLog() {
    return { user: this.user, hasPassword: this.password !== "" };
  }
}

const log = createLogger(exampleConfig());
const credentials = new Credentials("reports", "correct horse");

log.info("connecting", { credentials });
log.with({ replicas: [{ host: "db-2", credentials }] }).warn("failing over");
