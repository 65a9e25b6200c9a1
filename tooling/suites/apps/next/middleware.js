import { withRequestLog } from "@teelog/adapter-http/fetch";
import { log } from "./log.js";

export const middleware = withRequestLog(log.named("edge"), async () => {
  await new Promise((resume) => setTimeout(resume, 1));
  log.info("in middleware");
});

export const config = { matcher: "/api/:path*" };
