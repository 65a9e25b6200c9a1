import { chownSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runScript, tempDir } from "@teelog/tooling/test-kit";
import { expect, test } from "vitest";
import { contents, names, PRELUDE, setUp } from "./helpers.js";

const NOBODY = 65_534;
const isRoot = process.geteuid?.() === 0;

test("a path that cannot be reached leaves the sink its open file", async () => {
  const cwd = tempDir();
  const { stdout } = await runScript(
    `${PRELUDE}
    const { log, sink } = open({ maxSize: "4B", onError() {} });
    const isRoot = process.geteuid() === 0;
    if (isRoot) process.seteuid(${NOBODY}); else fs.chmodSync(".", 0);
    for (let count = 0; count < 5; count++) await new Promise((resume) => setTimeout(resume, 30, log.info("a")));
    if (isRoot) process.seteuid(0); else fs.chmodSync(${JSON.stringify(cwd)}, 0o700);
    console.log(JSON.stringify(sink.stats()));`,
    { cwd },
  );
  expect([JSON.parse(stdout), contents(cwd)]).toEqual([
    { written: 5, dropped: 0 },
    ["a\n".repeat(5)],
  ]);
});

test.runIf(isRoot)("new files and archives keep the owner and group", async () => {
  const folder = tempDir();
  writeFileSync(join(folder, "app.log"), "a\n");
  chownSync(join(folder, "app.log"), NOBODY, NOBODY);
  const { sink } = setUp({ compress: true }, folder);
  sink.rotate();
  await sink.close();
  const owners = names(folder).map((name) => statSync(join(folder, name)));
  expect(owners).toMatchObject(Array(2).fill({ uid: NOBODY, gid: NOBODY }));
});

test("a lock of unknown holder puts a rotation off, and is broken once it is old", () => {
  const { folder, path, log, faults } = setUp({ maxSize: "2B" });
  const lock = join(folder, ".app.log.lock");
  writeFileSync(lock, "elsewhere-1");
  for (const message of "abc") log.info(message);
  expect(readFileSync(path, "utf8")).toBe("a\nb\nc\n");
  utimesSync(lock, 1, 1);
  log.error("d");
  expect([contents(folder), faults]).toEqual([["a\nb\nc\n", "d\n"], []]);
});

test("a backup stamped in the future does not switch off maxAge", async () => {
  const folder = tempDir();
  writeFileSync(join(folder, "app-2999-01-01T00-00-00.000.log"), "future\n");
  const { log, sink } = setUp({ maxAge: "1h" }, folder);
  log.info("old");
  sink.rotate();
  utimesSync(join(folder, names(folder)[1]), 1, 1);
  log.info("new");
  sink.rotate();
  await sink.close();
  expect(contents(folder)).toEqual(["future\n", "new\n", ""]);
});
