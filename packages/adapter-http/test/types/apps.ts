import { createServer } from "node:http";
import { httpLogger, levelHandler } from "@teelog/adapter-http";
import { AtomicLevel, Logger, nopCore } from "@teelog/core";
import express, { type Request } from "express";

const log = new Logger<{ userId: number }>(nopCore);
const logRequest = httpLogger(log);
createServer((req, res) => logRequest(req, res, () => req.log.info("hello")));
createServer(levelHandler(new AtomicLevel()));

const app = express();
app.use(logRequest);
app.use(httpLogger(log, { fields: (req: Request) => ({ ip: req.ip }) }));
app.all("/level", levelHandler(new AtomicLevel(), { authorize: (req: Request) => req.secure }));
app.get("/", (req, res) => {
  res.err = new Error("boom");
  // @ts-expect-error: req.log is a teelog logger, which takes the message first.
  req.log.info({ a: 1 }, "hello");
});
