// Writes the lines from `from` up to `share`, and tells its parent of each completed flush.
import { writeSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import { createCore, jsonEncoder, Logger, rotatingSink } from "teelog";

const { id, path, maxSize, from, share } = JSON.parse(process.argv[2]);
const tell = (news) => writeSync(1, `${JSON.stringify(news)}\n`);
const onError = (error) => tell({ fault: error.message });
const sink = rotatingSink(path, { maxSize, compress: true, onError });
const log = new Logger(createCore({ encoder: jsonEncoder(), sink })).with({ writer: id });

async function tellMemory() {
  // The storage of buffers is freed a turn after the collection that finds them dead.
  globalThis.gc();
  await nextTurn();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  tell({ memory: heapUsed + arrayBuffers });
}

const upTo = (limit) => 1 + Math.floor(Math.random() * limit);
let n = from;

async function writeUpTo(end) {
  while (n < end) {
    const flushAt = Math.min(end, n + upTo(share / 50));
    while (n < flushAt) {
      const turnEnd = Math.min(flushAt, n + upTo(share / 200));
      while (n < turnEnd) log.info("soak ünïcödé 🪵", { n: n++, padding: "x".repeat(n % 40) });
      await nextTurn();
    }
    await log.flush();
    tell({ flushed: n });
  }
}

await writeUpTo(Math.ceil(share / 10));
await tellMemory();
await writeUpTo(share);
await log.close();
await tellMemory();
