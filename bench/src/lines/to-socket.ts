// Sends lines to a TCP receiver on loopback. It starts at the parent's word, and runs until it is killed.
import { once } from "node:events";
import { createRequire } from "node:module";
import { poolJson } from "./data.js";

type Send = (message: string, fields: object) => void;

const [logger = "", port = "", count = ""] = process.argv.slice(2);
const pool: { message: string }[] = JSON.parse(
  poolJson("message method path status bytes took userId requestId region cached attempt"),
);
const records = pool.map(({ message, ...fields }) => ({ message, fields }));

async function open(): Promise<Send> {
  if (logger === "teelog") {
    // Like pino, it is to queue all that the receiver has not taken yet.
    const log = (await import("teelog")).createLogger({
      outputPaths: [`tcp://127.0.0.1:${port}?maxBuffered=1GB`],
    });
    return (message, fields) => log.info(message, fields);
  }
  const { pino } = await import("pino");
  const options = { address: "127.0.0.1", port: Number(port), mode: "tcp" };
  const stream =
    logger === "pinoInWorker"
      ? pino.transport({ target: "pino-socket", options })
      : await createRequire(import.meta.url)("pino-socket")(options);
  if (logger === "pinoInWorker") await once(stream, "ready");
  const log = pino({ base: null }, stream);
  return (message, fields) => log.info(fields, message);
}

const send = await open();
process.send?.("ready");
await once(process, "message");
process.on("message", () => {});
for (let index = 0; index < Number(count); index++) {
  const { message, fields } = records[index % records.length] as (typeof records)[number];
  send(message, fields);
  if (index % 1000 === 999) await new Promise(setImmediate);
}
