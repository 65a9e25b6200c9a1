import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { rotatingSink } from "@teelog/sink-rotating";
import { checkSink } from "@teelog/testing";
import { runScript, tempDir } from "@teelog/tooling/test-kit";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { contents, names, PRELUDE, setClock, setUp } from "./helpers.js";

const HOUR = 3_600_000;

test("keeps the Sink contract", async () => {
  const subject = () => {
    const { sink, folder } = setUp({ maxSize: "2kB", interval: "daily" });
    return { sink, read: () => contents(folder).join("") };
  };
  await expect(checkSink(subject)).resolves.toBeUndefined();
});

describe("by size", () => {
  test("fills each file as far as whole entries go, in any buffer mode", () => {
    const entries = fc.array(fc.string({ unit: fc.constantFrom("a", "é", "\n"), maxLength: 30 }));
    const sizes = fc.integer({ min: 1, max: 100 });
    const property = fc.property(entries, sizes, fc.boolean(), (entries, maxSize, buffer) => {
      const { folder, log, sink } = setUp({ maxSize, buffer });
      const expected = [""];
      for (const entry of entries) {
        log.info(entry);
        const grown = `${expected.at(-1)}${entry}\n`;
        if (expected.at(-1) && Buffer.byteLength(grown) > maxSize) expected.push(`${entry}\n`);
        else expected[expected.length - 1] = grown;
      }
      sink.reopen();
      expect(contents(folder)).toEqual(expected);
      expect(sink.stats()).toEqual({ written: entries.length, dropped: 0 });
    });
    fc.assert(property, { numRuns: 40 });
  });

  test("writes an entry larger than maxSize whole, in a file of its own", () => {
    const { folder, log, sink } = setUp({ maxSize: "10b" });
    for (const message of ["a", "one entry\nof two lines", "b"]) log.info(message);
    sink.flush();
    expect(contents(folder)).toEqual(["a\n", "one entry\nof two lines\n", "b\n"]);
  });

  test("counts what an earlier run left in the file", () => {
    const folder = tempDir();
    writeFileSync(join(folder, "app.log"), "12345\n");
    const { log } = setUp({ maxSize: 10, buffer: false }, folder);
    for (const message of ["a", "b", "c"]) log.info(message);
    expect(contents(folder)).toEqual(["12345\na\nb\n", "c\n"]);
  });

  test("rotates at exit too", async () => {
    const cwd = tempDir();
    const source = `const { log } = open({ maxSize: 2 }); log.info("a"); log.info("b"); process.exit();`;
    await runScript(PRELUDE + source, { cwd });
    expect(contents(cwd)).toEqual(["a\n", "b\n"]);
  });
});

describe("names", () => {
  test.each([
    [false, "app-2026-01-02T03-04-05.678.log"],
    [true, "app-2026-01-02T08-34-05.678.log"],
  ])("with localTime %j are like %s", (localTime, name) => {
    setClock("2026-01-02T03:04:05.678Z", "Asia/Kolkata");
    const { folder, log, sink } = setUp({ localTime });
    log.info("a");
    sink.rotate();
    // An empty file is not worth a backup.
    sink.rotate();
    expect(names(folder)).toEqual([name, "app.log"]);
  });

  test("sort in order within one millisecond, and when the clock goes back", () => {
    setClock("2026-01-02T03:04:05.990Z");
    const { folder, log, sink } = setUp();
    const lines = Array.from({ length: 60 }, (_, i) => `${i}\n`);
    for (const line of lines) {
      if (line === "40\n") vi.setSystemTime(Date.now() - HOUR);
      log.info(line.trim());
      sink.rotate();
    }
    expect(contents(folder)).toEqual([...lines, ""]);
  });
});

describe("by time", () => {
  /** Logs once an hour, and gives the number of lines in each file. */
  function logHourly(hours, options) {
    const { folder, log, sink } = setUp(options);
    for (let hour = 0; hour < hours; hour++) {
      log.info("line");
      vi.setSystemTime(Date.now() + HOUR);
    }
    sink.close();
    return contents(folder).flatMap((text) => (text ? text.split("\n").length - 1 : []));
  }

  test.each([
    ["2026-03-07T05:30Z", "America/New_York", [24, 23, 24]],
    ["2026-10-31T04:30Z", "America/New_York", [24, 25, 24]],
    // Here it is midnight that is skipped, or followed by the hour before it.
    ["2026-09-05T04:30Z", "America/Santiago", [24, 23, 24]],
    ["2026-04-03T03:30Z", "America/Santiago", [24, 25, 24]],
  ])("makes one file a day from %s in %s", (start, zone, days) => {
    setClock(start, zone);
    const hours = days.reduce((sum, day) => sum + day);
    expect(logHourly(hours, { interval: "daily", localTime: true })).toEqual(days);
  });

  test("makes one file an hour when an hour comes twice", () => {
    setClock("2026-11-01T04:30Z", "America/New_York");
    expect(logHourly(4, { interval: "Hourly", localTime: true })).toEqual([1, 1, 1, 1]);
  });

  test("follows the UTC clock by default, not the program's start", () => {
    setClock("2026-01-01T04:30Z", "Asia/Tokyo");
    expect(logHourly(10, { interval: "6 hours" })).toEqual([2, 6, 2]);
  });

  function logAt(times, options = {}) {
    setClock(`2026-01-${times[0]}Z`);
    const { folder, log, sink } = setUp({ interval: "daily", ...options });
    for (const time of times) {
      vi.setSystemTime(new Date(`2026-01-${time}Z`));
      log.info(time);
    }
    sink.flush();
    return contents(folder).map((text) => text.trim().split("\n"));
  }

  test("keeps a buffered line in the file of its own day", () => {
    const files = [["01T23:59"], ["02T00:00", "02T00:01"]];
    expect(logAt(files.flat(), { buffer: { interval: "1h" } })).toEqual(files);
  });

  test("does not start a day twice when the clock is set back", () => {
    const files = [["01T23:50"], ["02T00:10", "01T23:10", "02T00:20"], ["03T00:00"]];
    expect(logAt(files.flat(), { buffer: false })).toEqual(files);
  });

  test("goes on daily when the clock is set back by weeks", () => {
    const files = [["20T12:00", "01T12:00"], ["02T12:00"], ["03T12:00"]];
    expect(logAt(files.flat(), { buffer: false })).toEqual(files);
  });

  test.each([
    ["the same day", "2026-01-02T00:01Z", ["old\nnew\n"]],
    ["a later day", "2026-01-01T23:59Z", ["old\n", "new\n"]],
  ])("after a restart on %s, goes by the file's last change", (_, changed, expected) => {
    const folder = tempDir();
    writeFileSync(join(folder, "app.log"), "old\n");
    utimesSync(join(folder, "app.log"), new Date(changed), new Date(changed));
    setClock("2026-01-02T12:00Z");
    setUp({ interval: "daily", buffer: false }, folder).log.info("new");
    expect(contents(folder)).toEqual(expected);
  });
});

describe("the path", () => {
  test("hands its mode on to new files and archives", async () => {
    const { folder, path, log, sink } = setUp({ mode: 0o600, compress: true });
    chmodSync(path, 0o662);
    log.info("a");
    sink.rotate();
    await sink.close();
    const modes = names(folder).map((name) => statSync(join(folder, name)).mode & 0o777);
    expect(modes).toEqual([0o662, 0o662]);
  });

  test("may be a symbolic link, whose target is rotated", () => {
    const [folder, target] = [tempDir(), tempDir()];
    symlinkSync(join(target, "real.log"), join(folder, "app.log"));
    const { log, path } = setUp({ maxSize: 2, buffer: false }, folder);
    log.info("a");
    log.info("b");
    expect(contents(target)).toEqual(["a\n", "b\n"]);
    expect([lstatSync(path).isSymbolicLink(), readFileSync(path, "utf8")]).toEqual([true, "b\n"]);
  });

  test("is made again when its folder is deleted", async () => {
    const { folder, log, faults } = setUp({ maxSize: 4, buffer: false });
    log.info("old");
    rmSync(folder, { recursive: true });
    await delay(20);
    for (const message of ["a", "b", "c"]) log.info(message);
    expect(contents(folder)).toEqual(["a\nb\n", "c\n"]);
    expect(faults).toEqual([]);
  });

  test("takes a late line after close()", async () => {
    const { folder, log, faults } = setUp({ maxSize: 2 });
    log.info("a");
    await Promise.all([log.close(), log.close()]);
    log.info("b");
    expect([contents(folder), faults]).toEqual([["a\n", "b\n"], []]);
  });

  test("keeps every line while it cannot be rotated, and says so once", async () => {
    const { folder, path, log, faults } = setUp({ maxSize: 2, buffer: false });
    symlinkSync("nowhere", join(folder, ".app.log.lock"));
    for (const message of ["a", "b", "c"]) log.info(message);
    expect(readFileSync(path, "utf8")).toBe("a\nb\nc\n");
    rmSync(join(folder, ".app.log.lock"));
    await vi.waitFor(() => {
      log.info("d");
      expect(readFileSync(path, "utf8")).toBe("d\n");
    }, 30_000);
    expect(faults).toEqual([expect.stringMatching(/^cannot rotate .*app.log/)]);
  });
});

test("flush() also fsyncs the backups made since the last one", async () => {
  const { stdout } = await runScript(
    `${PRELUDE}
    const synced = new Set();
    fs.fsyncSync = (fd) => synced.add(fs.fstatSync(fd).ino);
    const { log } = open({ maxSize: 2, buffer: false });
    for (let round = 0; round < 2; round++) {
      const before = synced.size;
      for (const message of ["a", "b", "c"]) log.info(message);
      console.log("while logging", synced.size - before);
      await log.flush();
      console.log([".", ...fs.readdirSync(".")].every((name) => synced.has(fs.statSync(name).ino)));
    }`,
    { cwd: tempDir() },
  );
  expect(stdout).toBe("while logging 0\ntrue\n".repeat(2));
});

test.each([
  [{ maxSize: "lots" }, /maxSize must be .* not "lots"/],
  [{ maxSize: 0 }, /maxSize must be/],
  [{ maxAge: "a while" }, /maxAge must be/],
  [{ interval: "sometimes" }, /"hourly" or "daily".* not "sometimes"/],
  [{ maxBackups: -1 }, /maxBackups must be a whole number/],
  [{ compress: "false" }, /compress must be true or false/],
  [{ maxFiles: 3 }, /unknown option "maxFiles"/],
  [{ buffer: 1 }, /buffer must be/],
])("refuses %j before it makes a file", (options, message) => {
  const folder = tempDir();
  expect(() => rotatingSink(join(folder, "app.log"), options)).toThrow(message);
  expect(names(folder)).toEqual([]);
});

test("refuses what is not a regular file", () => {
  const folder = tempDir();
  mkdirSync(join(folder, "app.log"));
  expect(() => setUp({}, folder)).toThrow(/it is a folder/);
  expect(() => rotatingSink("/dev/null")).toThrow(/must be a regular file/);
});
