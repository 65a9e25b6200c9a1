import { chmodSync, existsSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { createCore, Logger, tee } from "@teelog/core";
import { jsonEncoder } from "@teelog/encoder-json";
import { fileSink, parseDuration, parseSize } from "@teelog/sink-file";
import { checkSink } from "@teelog/testing";
import { parseLines, runScript, tempDir } from "@teelog/tooling/test-kit";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { PATIENTLY, PRELUDE, read, textLogger } from "./helpers.js";

function setUp(options = {}, path = join(tempDir(), "app.log")) {
  const sink = fileSink(path, options);
  onTestFinished(() => sink.close());
  return { path, sink, log: textLogger(sink) };
}

test.each([true, false, {}])("keeps the Sink contract with buffer %j", async (buffer) => {
  const subject = () => {
    const { sink, path } = setUp({ buffer });
    return { sink, read: () => read(path) };
  };
  await expect(checkSink(subject)).resolves.toBeUndefined();
});

describe("opening", () => {
  test("makes folders, takes a URL and appends", async () => {
    const path = join(tempDir(), "a", "b c", "app.log");
    for (const target of [path, pathToFileURL(path)]) {
      const { log } = setUp({}, target);
      log.info("line");
      await log.close();
    }
    expect(read(path)).toBe("line\nline\n");
  });

  test.each([0o666, "666", "0666", "0o666"])("gives a new file exactly the mode %j", (mode) => {
    expect(statSync(setUp({ mode }).path).mode & 0o777).toBe(0o666);
  });

  test("leaves the mode of an existing file alone", () => {
    const { path } = setUp({ mode: 0o600 });
    setUp({ mode: 0o644 }, path);
    expect(statSync(path).mode & 0o777).toBe(0o600);
  });

  test.each([
    [{ bufer: false }, /unknown option "bufer"/],
    [{ buffer: "yes" }, /buffer must be true, false or/],
    [{ buffer: { size: "lots" } }, /buffer.size must be .* not "lots"/],
    [{ buffer: { size: Infinity } }, /at most 1 GiB/],
    [{ buffer: { interval: -1 } }, /buffer.interval must be/],
    [{ buffer: { length: 1 } }, /unknown option "length"/],
    [{ mode: 644 }, /mode must be .* not 644/],
    [{ onError: true }, /onError must be a function/],
  ])("refuses %j before it makes a file", (options, message) => {
    const path = join(tempDir(), "app.log");
    expect(() => fileSink(path, options)).toThrow(message);
    expect(existsSync(path)).toBe(false);
  });

  test("names what is wrong with a path", () => {
    const folder = tempDir();
    writeFileSync(join(folder, "file"), "");
    expect(() => fileSink(folder)).toThrow(`cannot open ${folder}: it is a folder`);
    expect(() => fileSink(join(folder, "file", "app.log"))).toThrow(/ENOTDIR/);
    for (const path of ["", undefined, 2]) expect(() => fileSink(path)).toThrow(/path must be/);
  });

  test("names a lack of permission, and needs only the permission to write", async () => {
    const folder = tempDir();
    mkdirSync(join(folder, "locked"), 0o555);
    writeFileSync(join(folder, "write-only.log"), "old\n");
    chmodSync(join(folder, "write-only.log"), 0o222);
    chmodSync(folder, 0o755);
    const { stdout } = await runScript(
      `${PRELUDE}
      if (process.getuid() === 0) process.setuid(65534);
      textLogger(fileSink(path + "/write-only.log")).info("new");
      try { fileSink(path + "/locked/app.log") } catch (e) { console.log(e.code, e.message) }`,
      { args: [folder] },
    );
    expect(stdout).toMatch(/^EACCES cannot open .*locked\/app.log: .*permission denied/);
    chmodSync(join(folder, "write-only.log"), 0o644);
    expect(read(join(folder, "write-only.log"))).toBe("old\nnew\n");
  });

  test.each([
    ['{"half', '{"half\nnext\n'],
    ["whole\n", "whole\nnext\n"],
  ])("starts on a new line after %j", (before, after) => {
    const path = join(tempDir(), "app.log");
    writeFileSync(path, before);
    setUp({ buffer: false }, path).log.info("next");
    expect(read(path)).toBe(after);
  });

  test("adds no line break among entries that are not lines", () => {
    const path = join(tempDir(), "app.log");
    writeFileSync(path, "a\0");
    setUp({ buffer: false }, path).sink.write(Buffer.from("b\0"), { level: 0 });
    expect(read(path)).toBe("a\0b\0");
  });
});

describe("buffering", () => {
  test("a quiet process writes each line before the call returns", async () => {
    const { log, path, sink } = setUp();
    for (let count = 1; count <= 100; count++) {
      log.info("a");
      expect(read(path)).toBe("a\n".repeat(count));
      if (count % 2 === 0) await new Promise((resolve) => setTimeout(resolve, 4));
    }
    expect(sink.stats()).toEqual({ written: 100, dropped: 0 });
  });

  /** Logs until a line is held back, and gives how many that took. */
  function startBurst({ log, sink }) {
    let count = 0;
    do log.info("a");
    while (sink.stats().written === ++count && count < 1e6);
    return count;
  }

  test("a burst is written at the end of the turn", async () => {
    const found = setUp();
    const count = startBurst(found);
    expect(read(found.path)).toBe("a\n".repeat(count - 1));
    await nextTurn();
    expect(read(found.path)).toBe("a\n".repeat(count));
  });

  test("the first line after a pause takes the waiting batch with it", () => {
    const found = setUp();
    const count = startBurst(found);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    found.log.info("a");
    expect(read(found.path)).toBe("a\n".repeat(count + 1));
  });

  test("a burst holds back less than 64 KiB", () => {
    const { log, path } = setUp();
    for (let count = 1; count <= 1000; count++) {
      log.info("x".repeat(1023));
      expect(count * 1024 - statSync(path).size).toBeLessThan(64 * 1024);
    }
  });

  test.each([true, { interval: "1h" }])("writes at an error with buffer %j", (buffer) => {
    const { log, path } = setUp({ buffer });
    log.info("a");
    log.error("b");
    log.error("c");
    expect(read(path)).toBe("a\nb\nc\n");
  });

  test("holds a timed buffer over turns, until it is full", async () => {
    const { log, path } = setUp({ buffer: { size: "10 B", interval: Infinity } });
    log.info("1234");
    await new Promise((resolve) => setTimeout(resolve, 20));
    expect(read(path)).toBe("");
    log.info("5678");
    expect(read(path)).toBe("1234\n5678\n");
  });

  test("writes a timed buffer after each interval", async () => {
    const { log, path } = setUp({ buffer: { interval: "20ms" } });
    for (const expected of ["a\n", "a\na\n"]) {
      log.info("a");
      await vi.waitFor(() => expect(read(path)).toBe(expected), PATIENTLY);
    }
  });

  test("is not stranded by fake timers", async () => {
    const { log, path } = setUp();
    vi.useFakeTimers();
    log.info("a");
    vi.useRealTimers();
    await nextTurn();
    expect(read(path)).toBe("a\n");
  });

  test("keeps any lines whole and in order, in any mode", () => {
    const folder = tempDir();
    const line = fc.tuple(fc.string({ unit: "grapheme" }), fc.constantFrom(1, 1, 50, 20_000));
    const buffer = fc.oneof(fc.boolean(), fc.record({ size: fc.integer({ min: 1, max: 5000 }) }));
    let run = 0;
    const property = fc.property(fc.array(line), buffer, (lines, buffer) => {
      const { log, path, sink } = setUp({ buffer }, join(folder, `${run++}.log`));
      const texts = lines.map(([text, times]) => text.repeat(times));
      for (const text of texts) log.info(text);
      sink.reopen();
      expect(read(path) === texts.map((text) => `${text}\n`).join("")).toBe(true);
      expect(sink.stats()).toEqual({ written: texts.length, dropped: 0 });
    });
    fc.assert(property, { numRuns: 40 });
  });

  test("fsyncs in flush and close, and not before", async () => {
    const { stdout } = await runScript(
      `${PRELUDE}
      const { fsyncSync } = fs;
      fs.fsyncSync = (fd) => { if (fs.fstatSync(fd).isFile()) console.log("fsync"); fsyncSync(fd) };
      const log = textLogger(fileSink(path));
      log.error("a");
      console.log("logged");
      log.flush();
      log.flush();
      console.log("flushed");
      log.info("b");
      log.close();`,
      { args: [join(tempDir(), "app.log")] },
    );
    expect(stdout).toBe("logged\nfsync\nflushed\nfsync\n");
  });
});

describe("order", () => {
  test("is that of the calls for two cores on one sink", async () => {
    const { sink, path } = setUp();
    const core = (id) => createCore({ encoder: jsonEncoder(), sink }).with({ id });
    const log = new Logger(tee(core(1), core(2)));
    log.info("a");
    log.info("b");
    await log.close();
    expect(parseLines(read(path)).map(({ msg, id }) => msg + id)).toEqual(["a1", "a2", "b1", "b2"]);
  });

  test("is that of the calls for sinks on one path", () => {
    const { log, path } = setUp();
    const logs = [log, setUp({ buffer: {} }, path).log, setUp({ buffer: false }, path).log];
    for (const index of [0, 1, 0, 0, 2, 1, 1, 0, 1, 2]) logs[index].info(`${index}`);
    expect(read(path).replaceAll("\n", "")).toBe("0100211012");
  });
});

test("settles repeated flushes and closes, and writes a late line", async () => {
  const faults = [];
  const { log, path } = setUp({ onError: (error) => faults.push(error) });
  log.info("a");
  await Promise.all([log.flush(), log.flush(), log.close(), log.close()]);
  log.info("late");
  expect(read(path)).toBe("a\nlate\n");
  expect(faults).toEqual([]);
});

describe("units", () => {
  test.each([
    [4096, 4096],
    ["4096", 4096],
    ["100mb", 100e6],
    [" 100 MB ", 100e6],
    ["1.5 GiB", 1.5 * 2 ** 30],
    ["64k", 64_000],
    ["2 megabytes", 2e6],
    ["Infinity", Infinity],
  ])("reads the size %j", (text, bytes) => {
    expect(parseSize("size", text)).toBe(bytes);
  });

  test.each([
    ["500", 500],
    ["500ms", 500],
    ["28d", 28 * 86_400_000],
    ["12 hours", 12 * 3_600_000],
    ["1h30m", 5_400_000],
    ["1 Week", 604_800_000],
    [".5s", 500],
  ])("reads the time %j", (text, ms) => {
    expect(parseDuration("age", text)).toBe(ms);
  });

  test.each(["lots", "", "-1", "1,5MB", "1h30", "1 month", "MB", -1, Number.NaN, null, true])(
    "refuses %j",
    (value) => {
      expect(() => parseSize("size", value)).toThrow(/^size must be/);
      expect(() => parseDuration("age", value)).toThrow(/^age must be/);
    },
  );

  test("does not guess whether 6M is minutes or months", () => {
    expect(() => parseDuration("age", "6M")).toThrow(/not "6M"/);
  });
});
