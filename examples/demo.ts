// A small shop that serves a few requests, and logs them to the terminal and to a JSON file at once.
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { httpLogger } from "@teelog/adapter-http";
import { addContext, createLogger, duration, levelName } from "teelog";

const file = join(mkdtempSync(join(tmpdir(), "teelog-demo-")), "shop.log");

const log = createLogger({
  level: "info:db=debug",
  redact: true,
  outputs: [
    {
      path: "stdout",
      encoding: "console",
      encoderConfig: {
        timeEncoder: { layout: "15:04:05.000" },
        timeZone: "local",
        levelEncoder: (level) => levelName(level).toUpperCase().padEnd(5),
        nameEncoder: (name) => name.padEnd(4),
        durationEncoder: "string",
        consoleSeparator: "  ",
        columns: ["requestId", "method", "path", "status"],
      },
    },
    { path: file },
  ],
});

// These know nothing of requests, yet their lines carry the id of the one being served.
const db = log.named("db");
const auth = log.named("auth");

async function query(table: string, rows: number): Promise<void> {
  const start = Date.now();
  await setTimeout(4);
  db.debug("query done", { table, rows, took: duration(Date.now() - start) });
}

async function callBank(): Promise<void> {
  await setTimeout(12);
  const error = new Error("no answer from https://shop:s3cret@bank.example");
  throw Object.assign(error, { code: "ETIMEDOUT" });
}

async function charge(order: number): Promise<void> {
  try {
    await callBank();
  } catch (cause) {
    throw Object.assign(new Error("payment failed", { cause }), { order });
  }
}

async function route(req: IncomingMessage, res: ServerResponse): Promise<void> {
  if (req.url === "/products") await query("products", 12);
  else if (req.url === "/login") {
    addContext({ user: "u42" });
    auth.info("signed in", { form: { remember: true, password: "hunter2" } });
  } else if (req.url === "/checkout") await charge(1017);
  else res.statusCode = 404;
}

let requests = 0;
const logRequest = httpLogger(log.named("http"), {
  generateId: () => `req-${++requests}`,
});

const server = createServer((req, res) =>
  logRequest(req, res, async () => {
    try {
      await route(req, res);
    } catch (error) {
      res.statusCode = 500;
      res.err = error;
    }
    res.end();
  }),
);

await once(server.listen(0, "127.0.0.1"), "listening");
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
log.named("http").info("listening", { origin });

for (const request of ["GET /products", "POST /login", "GET /missing", "POST /checkout"]) {
  const [method, path] = request.split(" ");
  await (await fetch(origin + path, { method })).arrayBuffer();
}

await once(server.close(), "close");
await log.close();
console.log(`\nThe same entries as JSON: ${file}`);
