import { createLogger } from "teelog";

export const log = createLogger({ redact: true });
