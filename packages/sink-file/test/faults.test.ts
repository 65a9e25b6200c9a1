import { execFileSync } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { fileSink } from "@teelog/sink-file";
import { runScript, start, tempDir, writeScript } from "@teelog/tooling/test-kit";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { PATIENTLY, PRELUDE, read, textLogger } from "./helpers.js";

function setUp() {
  const path = join(tempDir(), "logs", "app.log");
  const faults = [];
  const sink = fileSink(path, { buffer: false, onError: (error) => faults.push(error.message) });
  onTestFinished(() => sink.close());
  const log = textLogger(sink);
  log.info("before");
  return { path, sink, log, faults };
}

/** Lets the 10 ms pass for which a sink trusts its file to be in place. */
const trustExpired = () => delay(20);

describe("when the file is taken away", () => {
  test.each([
    ["moved", (path) => renameSync(path, `${path}.1`)],
    ["deleted", (path) => rmSync(path)],
    ["deleted with its folder", (path) => rmSync(dirname(path), { recursive: true })],
    ["emptied", (path) => writeFileSync(path, "")],
  ])("logging goes on at the path: %s", async (_, change) => {
    const { path, log, faults } = setUp();
    change(path);
    await trustExpired();
    log.info("after");
    expect(read(path)).toBe("after\n");
    expect(faults).toEqual([]);
  });

  test("reopen() starts a new file at once, with the old one's mode", () => {
    const path = join(tempDir(), "app.log");
    writeFileSync(path, "");
    chmodSync(path, 0o660);
    const sink = fileSink(path);
    const log = textLogger(sink);
    log.info("old");
    renameSync(path, `${path}.1`);
    sink.reopen();
    log.info("new");
    sink.close();
    expect([read(`${path}.1`), read(path)]).toEqual(["old\n", "new\n"]);
    expect(statSync(path).mode & 0o777).toBe(0o660);
  });

  test("a moved file is used for as long as the path cannot be", async () => {
    const { path, log, faults } = setUp();
    renameSync(path, `${path}.1`);
    mkdirSync(path);
    for (const message of ["a", "b"]) {
      await trustExpired();
      log.info(message);
    }
    rmSync(path, { recursive: true });
    await trustExpired();
    log.info("c");
    expect([read(`${path}.1`), read(path)]).toEqual(["before\na\nb\n", "c\n"]);
    expect(faults).toEqual([expect.stringMatching(/cannot reopen .* it is a folder/)]);
  });

  test("lines that have no file at all are counted", async () => {
    const { path, log, sink, faults } = setUp();
    rmSync(path);
    mkdirSync(path);
    await trustExpired();
    log.info("lost");
    log.info("lost");
    rmSync(path, { recursive: true });
    log.info("kept");
    expect(read(path)).toBe("kept\n");
    expect(sink.stats()).toEqual({ written: 2, dropped: 2 });
    expect(faults).toEqual([expect.stringMatching(/dropping lines .* it is a folder/)]);
  });
});

test.for(["create", "copytruncate"])("works under logrotate's %s", async (method, { skip }) => {
  const logrotate = ["/usr/sbin/logrotate", "/usr/bin/logrotate"].find(existsSync);
  if (!logrotate) skip("logrotate is not installed");
  const { path, log, faults } = setUp();
  const [config, state] = [`${path}.conf`, `${path}.state`];
  chmodSync(dirname(path), 0o755);
  writeFileSync(config, `${path} {\n rotate 5\n ${method}\n}\n`, { mode: 0o644 });
  for (const message of ["second", "third"]) {
    execFileSync(logrotate, ["--force", "--state", state, config]);
    await trustExpired();
    log.info(message);
  }
  expect([`${path}.2`, `${path}.1`, path].map(read)).toEqual(["before\n", "second\n", "third\n"]);
  expect(faults).toEqual([]);
});

describe.runIf(process.platform === "linux")("on a full disk", () => {
  test("reports once, counts, and resumes on a new line when there is room", async () => {
    const path = join(tempDir(), "app.log");
    const script = writeScript(`${PRELUDE}
      import { once } from "node:events";
      const codes = [];
      const sink = fileSink(path);
      const log = textLogger(sink, { onError: (error) => codes.push(error.code) });
      for (let turn = 0; turn < 3; turn++) {
        for (let i = 0; i < 4; i++) log.info("123456789");
        await new Promise(setImmediate);
      }
      console.error("full");
      await once(process.stdin.resume(), "end");
      log.info("after");
      await log.close();
      console.log(JSON.stringify({ codes, ...sink.stats() }));`);
    const { child, done } = start("prlimit", ["--fsize=25:", process.execPath, script, path]);
    await once(child.stderr, "data");
    execFileSync("prlimit", ["--pid", `${child.pid}`, "--fsize=1000:"]);
    child.stdin.end();
    expect(JSON.parse((await done).stdout)).toEqual({ codes: ["EFBIG"], written: 3, dropped: 10 });
    expect(read(path)).toBe("123456789\n123456789\n12345\nafter\n");
  });

  test("prefers the sink's own onError, which may log", () => {
    const [own, inherited] = [vi.fn(() => log.error("cannot log")), vi.fn()];
    const sink = fileSink("/dev/full", { onError: own });
    const log = textLogger(sink, { onError: inherited });
    log.info("a");
    sink.close();
    expect(own.mock.calls).toEqual([[expect.objectContaining({ code: "ENOSPC" })]]);
    expect(inherited).not.toHaveBeenCalled();
    expect(sink.stats()).toEqual({ written: 0, dropped: 2 });
  });

  test("says so on standard error when nobody listens, even at exit", async () => {
    const { code, stderr } = await runScript(`${PRELUDE}
      textLogger(fileSink("/dev/full")).info("a");
      process.exit();`);
    expect(code).toBe(0);
    expect(stderr).toMatch(/^teelog: dropping lines until \/dev\/full .*ENOSPC.*\n$/);
  });

  test("reports a late line that cannot be written", async () => {
    const onError = vi.fn();
    const log = textLogger(fileSink("/dev/full"), { onError });
    await log.close();
    log.info("late");
    await vi.waitFor(() => expect(onError).toHaveBeenCalledOnce(), PATIENTLY);
  });
});
