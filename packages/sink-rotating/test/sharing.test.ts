import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runScript, tempDir, writeScript } from "@teelog/tooling/test-kit";
import { describe, expect, test } from "vitest";
import { contents, names, PRELUDE, setClock, setUp } from "./helpers.js";

test.each([true, false])("cluster workers write each line once, with buffer %j", async (buffer) => {
  const cwd = tempDir();
  const result = await runScript(
    `${PRELUDE}
    import cluster from "node:cluster";
    if (cluster.isPrimary) {
      // They start logging together.
      const workers = [1, 2, 3, 4].map(() => cluster.fork());
      await Promise.all(workers.map((worker) => new Promise((go) => worker.on("message", go))));
      for (const worker of workers) worker.send("go");
    } else {
      const { log } = open({ maxSize: "4KB", compress: true, buffer: ${buffer} });
      await new Promise((go) => process.on("message", go).send("ready"));
      for (let i = 0; i < 5000; i++) {
        log.info(cluster.worker.id + " " + i);
        if (i % 20 === 0) await new Promise(setImmediate);
      }
      await log.close();
      process.disconnect();
    }`,
    { cwd },
  );
  expect(result).toMatchObject({ code: 0, stderr: "" });
  const expected = [1, 2, 3, 4].flatMap((id) =>
    Array.from({ length: 5000 }, (_, i) => `${id} ${i}`),
  );
  const texts = contents(cwd);
  expect(texts.join("").trimEnd().split("\n").sort()).toEqual(expected.sort());
  expect(names(cwd).filter((name) => !name.endsWith(".gz"))).toEqual(["app.log"]);
  // No file is rotated twice over, and each passes the limit by a batch a worker at most.
  for (const text of texts.slice(0, -1)) {
    expect(text.length).toBeGreaterThan(3990);
    expect(text.length).toBeLessThan(4000 + 4 * 500);
  }
});

describe("a writer that is held up while another rotates and compresses its file", () => {
  test.each([
    ["before its write", "rotateElsewhere(); return writeSync(...args)", ["a\n", "b\nc\n"]],
    [
      "after its write",
      "const n = writeSync(...args); rotateElsewhere(); return n",
      ["a\nb\n", "c\n"],
    ],
  ])("%s has its line there once", async (_, heldUp, expected) => {
    const cwd = tempDir();
    const other = writeScript(`${PRELUDE} open({ compress: true }).sink.rotate();`);
    const { stdout } = await runScript(
      `${PRELUDE}
      import { execFileSync } from "node:child_process";
      const rotateElsewhere = () => execFileSync(process.execPath, [process.argv[2]]);
      const { log, sink } = open({ buffer: false });
      log.info("a");
      const { writeSync } = fs;
      fs.writeSync = (...args) => { fs.writeSync = writeSync; ${heldUp} };
      log.info("b");
      log.info("c");
      console.log(JSON.stringify(sink.stats()));`,
      { cwd, args: [other] },
    );
    expect(names(cwd)[0]).toMatch(/\.gz$/);
    expect(contents(cwd)).toEqual(expected);
    expect(JSON.parse(stdout)).toEqual({ written: 3, dropped: 0 });
  });
});

test("a backup that grows while it is compressed is archived whole", async () => {
  const cwd = tempDir();
  await runScript(
    `${PRELUDE}
    const { log, sink } = open({ compress: true });
    log.info("a");
    const late = fs.openSync("app.log", "a");
    sink.rotate();
    const { openSync } = fs;
    fs.openSync = (path, ...rest) => {
      if (path.endsWith(".lock")) { fs.openSync = openSync; fs.writeSync(late, "late\\n") }
      return openSync(path, ...rest);
    };`,
    { cwd },
  );
  expect(names(cwd)[0]).toMatch(/\.gz$/);
  expect(contents(cwd)).toEqual(["a\nlate\n", ""]);
});

test("the half line of a killed neighbour does not swallow a line", () => {
  const { folder, path, log, sink } = setUp({ buffer: false });
  log.info("a");
  appendFileSync(path, "hal");
  log.info("b");
  expect(contents(folder)).toEqual(["a\nhalb\nb\n"]);
  expect(sink.stats()).toEqual({ written: 2, dropped: 0 });
});

test("neighbours rotate once between them at midnight", () => {
  setClock("2020-01-01T23:00Z");
  const first = setUp({ interval: "daily", buffer: false });
  const second = setUp({ interval: "daily", buffer: false }, first.folder);
  for (const { log } of [first, second]) log.info("old");
  setClock("2020-01-02T01:00Z");
  for (const { log } of [first, second]) log.info("new");
  expect(contents(first.folder)).toEqual(["old\nold\n", "new\nnew\n"]);
});

describe("the lock", () => {
  function rotateIn(folder) {
    const { log, sink, faults } = setUp({}, folder);
    log.info("b");
    sink.rotate();
    return { texts: contents(folder), faults };
  }

  test("of a dead holder is recovered", async () => {
    const cwd = tempDir();
    await runScript(
      `${PRELUDE}
      fs.renameSync = () => process.kill(process.pid, "SIGKILL");
      const { log, sink } = open();
      log.info("a");
      sink.rotate();`,
      { cwd },
    );
    expect(names(cwd)).toEqual([".app.log.lock", "app.log"]);
    expect(rotateIn(cwd)).toEqual({ texts: ["a\nb\n", ""], faults: [] });
  });

  test("of a holder that died before signing it is recovered", () => {
    const folder = tempDir();
    writeFileSync(join(folder, ".app.log.lock"), "");
    expect(rotateIn(folder)).toEqual({ texts: ["b\n", ""], faults: [] });
  });
});
