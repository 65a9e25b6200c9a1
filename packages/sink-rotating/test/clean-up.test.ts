import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runScript, start, tempDir, writeScript } from "@teelog/tooling/test-kit";
import { describe, expect, test, vi } from "vitest";
import { contents, names, PRELUDE, setClock, setUp } from "./helpers.js";

const backup = (day, suffix = "") => `app-2026-01-${day}T00-00-00.000.log${suffix}`;

function folderWith(files) {
  const folder = tempDir();
  for (const name of files) writeFileSync(join(folder, name), name);
  return folder;
}

describe("retention", () => {
  test("keeps the newest maxBackups", async () => {
    const { folder, log } = setUp({ maxSize: 2, maxBackups: 2, compress: true });
    for (const message of "abcdef") log.info(message);
    await log.close();
    expect(contents(folder)).toEqual(["d\n", "e\n", "f\n"]);
  });

  test("goes by the age in the names, from the start", async () => {
    setClock("2026-01-30T12:00Z");
    const folder = folderWith([backup("01", ".gz"), backup("02"), backup("03"), backup(29, ".gz")]);
    await setUp({ maxAge: "28d" }, folder).log.close();
    expect(names(folder)).toEqual([backup("03"), backup(29, ".gz"), "app.log"]);
  });

  test("counts a backup once that is there both plain and compressed", async () => {
    const folder = folderWith([backup("01"), backup("02"), backup("03"), backup("03", ".gz")]);
    await setUp({ maxBackups: 2 }, folder).log.close();
    expect(names(folder)).toEqual([backup("02"), backup("03"), backup("03", ".gz"), "app.log"]);
  });

  test("clears away a draft whose backup is gone, without counting it", async () => {
    const folder = folderWith([backup("01"), `.${backup("02")}.gz.x-1.y.tmp`]);
    await setUp({ maxBackups: 1 }, folder).log.close();
    expect(names(folder)).toEqual([backup("01"), "app.log"]);
  });

  test("touches only its own backups", async () => {
    const others = [
      "app-audit.log",
      "app-notes.txt",
      "app-audit-2020-01-01T00-00-00.000.log",
      "app-2020-01-01T00-00-00.000.txt",
      "app-2020-01-01T00-00-00.000.log.bak",
      "app-2020-13-45T00-00-00.000.log",
      "app-2020-01-01.log",
      ".app-audit-2020-01-01T00-00-00.000.log.gz.x-1.y.tmp",
      "app.log.1",
    ];
    const folder = folderWith([...others, "app-2020-01-01T00-00-00.000.log"]);
    await setUp({ maxBackups: 1, maxAge: "1d", compress: true }, folder).log.close();
    expect(names(folder)).toEqual([...others, "app.log"].sort());
  });
});

describe("compression", () => {
  test("runs after the log call, and close() waits for it under fake timers", async () => {
    const { folder, log, sink } = setUp({ compress: true });
    setClock("2026-01-01T00:00Z");
    vi.useFakeTimers();
    const text = "é".repeat(400_000);
    log.info(text);
    sink.rotate();
    expect(names(folder)).toEqual([backup("01"), "app.log"]);
    await sink.close();
    expect(names(folder)).toEqual([backup("01", ".gz"), "app.log"]);
    expect(contents(folder)[0] === `${text}\n`).toBe(true);
  });

  test("finishes before a natural end", async () => {
    const cwd = folderWith([backup("01")]);
    await runScript(`${PRELUDE} open({ compress: true })`, { cwd });
    expect(names(cwd)).toEqual([backup("01", ".gz"), "app.log"]);
  });

  test.each([
    ["while it is written", "fs.promises.open = after(fs.promises.open, '.tmp')"],
    ["once it has its name", "fs.renameSync = after(fs.renameSync, '.gz')"],
  ])("is finished by the next start after a kill %s", async (_, trap) => {
    const cwd = folderWith([backup("01")]);
    const { signal } = await runScript(
      `${PRELUDE}
      const die = () => process.kill(process.pid, "SIGKILL");
      const after = (call, suffix) => (...args) => {
        const result = call(...args);
        if (!args.some((arg) => String(arg).endsWith(suffix))) return result;
        return result ? result.then((file) => file.write("half")).then(die) : die();
      };
      ${trap};
      open({ compress: true });`,
      { cwd },
    );
    expect(signal).toBe("SIGKILL");
    expect(readFileSync(join(cwd, backup("01")), "utf8")).toBe(backup("01"));
    await setUp({ compress: true }, cwd).log.close();
    expect(names(cwd)).toEqual([backup("01", ".gz"), "app.log"]);
    expect(contents(cwd)).toEqual([backup("01"), ""]);
  });

  test("that fails is reported, and stops neither logging nor the other backups", async () => {
    const folder = folderWith([backup("01"), backup("02")]);
    mkdirSync(join(folder, backup("02", ".gz")));
    const { log, path, faults } = setUp({ compress: true }, folder);
    await log.close();
    log.info("a");
    const expected = [backup("01", ".gz"), backup("02"), backup("02", ".gz"), "app.log"];
    expect(names(folder)).toEqual(expected);
    expect(readFileSync(path, "utf8")).toBe("a\n");
    expect(faults).toEqual([expect.stringMatching(/^cannot compress .*01-02T.*EISDIR/)]);
  });

  test.runIf(process.platform === "linux")("on a full disk keeps the source", async () => {
    const cwd = folderWith([backup("01")]);
    const args = [
      "--fsize=20",
      process.execPath,
      writeScript(`${PRELUDE} open({ compress: true })`),
    ];
    const { code, stderr } = await start("prlimit", args, { cwd }).done;
    expect([code, stderr]).toEqual([0, expect.stringMatching(/cannot compress .*EFBIG/)]);
    expect(contents(cwd)).toEqual([backup("01"), ""]);
  });
});
