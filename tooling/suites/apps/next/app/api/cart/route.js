import { withRequestLog } from "@teelog/adapter-http/fetch";
import { log } from "../../../log.js";

export const POST = withRequestLog(log, async (request) => {
  log.info("in route", { fromPage: await request.json(), password: "hunter2" });
  return Response.json({});
});
