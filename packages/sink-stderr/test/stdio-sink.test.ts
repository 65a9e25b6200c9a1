import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stderrSink } from "@teelog/sink-stderr";
import { runScript, start, tempDir, writeScript } from "@teelog/tooling/test-kit";
import { describe, expect, test } from "vitest";

const PRELUDE = `
  import fs from "node:fs";
  import { createCore, defineEncoder, Logger } from "@teelog/core";
  import { stderrSink, stdoutSink } from "@teelog/sink-stderr";
  const encoder = defineEncoder((entry) => entry.message + "\\n");
  const textLogger = (sink, options) => new Logger(createCore({ encoder, sink }), options);
  const codes = [];
  const onError = (error) => codes.push(error.code);
  const tell = (news) => fs.writeSync(2, JSON.stringify(news) + "\\n");
`;

/** Runs a shell command in which `app` runs the program. Node's own pipes are really sockets. */
function shell(command, source, options = {}) {
  const env = { NODE: process.execPath, SCRIPT: writeScript(PRELUDE + source) };
  return start("sh", ["-c", `app() { "$NODE" "$SCRIPT" "$@"; }; ${command}`], { env, ...options });
}

test("each writes to its own descriptor, also at process.exit()", async () => {
  const result = await runScript(`${PRELUDE}
    textLogger(stdoutSink()).info("out " + stdoutSink().isTerminal);
    textLogger(stderrSink()).info("err " + stderrSink().isTerminal);
    process.exit();`);
  expect(result).toMatchObject({ stdout: "out false\n", stderr: "err false\n" });
});

test("refuses an unknown option", () => {
  expect(() => stderrSink({ mode: 0o600 })).toThrow(/stderrSink: unknown option "mode"/);
});

test("close() leaves the descriptor open", async () => {
  const { stdout } = await runScript(`${PRELUDE}
    const log = textLogger(stdoutSink());
    log.info("a");
    await Promise.all([log.close(), log.close()]);
    log.info("late");
    console.log("console");`);
  expect(stdout).toBe("a\nlate\nconsole\n");
});

test("thousands of sinks keep the order of the calls, across 2>&1 too", async () => {
  const source = `
    for (let i = 0; i < 3000; i++) textLogger(i % 3 ? stderrSink() : stdoutSink()).info(String(i));`;
  const { stdout } = await shell("app 2>&1", source).done;
  expect(stdout).toBe(Array.from({ length: 3000 }, (_, i) => `${i}\n`).join(""));
});

test("a short program does not pay for Node's own streams", async () => {
  const { stdout } = await runScript(`${PRELUDE}
    Object.defineProperty(process, "stdout", { get: () => fs.writeSync(1, "touched") });
    textLogger(stdoutSink()).info("a");`);
  expect(stdout).toBe("a\n");
});

describe.runIf(process.platform === "linux")("on Linux", () => {
  test("a terminal is recognised, and gets each line at once", async () => {
    const source = `
      const sink = stderrSink();
      textLogger(sink).info("terminal " + sink.isTerminal);
      fs.writeSync(2, "after\\n");`;
    const { stdout } = await shell(`script -qec '"$NODE" "$SCRIPT"' /dev/null`, source).done;
    expect(stdout).toBe("terminal true\r\nafter\r\n");
  });

  test("a redirected file that ends in a half line gets a new line", async () => {
    const cwd = tempDir();
    writeFileSync(join(cwd, "out.log"), "half");
    const source = `const log = textLogger(stdoutSink()); log.info("a"); await log.flush();`;
    await shell("app >> out.log", source, { cwd }).done;
    expect(readFileSync(join(cwd, "out.log"), "utf8")).toBe("half\na\n");
  });

  test.each([
    ["pipe", "| cat"],
    ["socket", ""],
  ])("four processes on one %s tear no line", async (_, reader) => {
    const source = `
      const log = textLogger(stdoutSink());
      const id = process.argv[2];
      for (let i = 0; i < 20000; i++) log.info(id + " " + i + " " + "é".repeat(i % 90));`;
    const { stdout } = await shell(`(app 0 & app 1 & app 2 & app 3 & wait) ${reader}`, source).done;
    const next = [0, 0, 0, 0];
    const wrong = stdout.split("\n").filter((line) => {
      const i = line && next[line[0]]++;
      return line !== `${line[0]} ${i} ${"é".repeat(i % 90)}`;
    });
    expect({ wrong, next }).toEqual({ wrong: [""], next: [20000, 20000, 20000, 20000] });
  });
});

test("the program goes on after `| head -1`", async () => {
  const source = `
    const sink = stdoutSink();
    const log = textLogger(sink, { onError });
    let logged = 0;
    while (sink.stats().dropped < 5000) { log.info("line"); logged++ }
    await log.close();
    const { written, dropped } = sink.stats();
    tell({ codes, unaccounted: logged - written - dropped });`;
  const { stdout, stderr } = await shell("app | head -1", source).done;
  expect(stdout).toBe("line\n");
  expect(JSON.parse(stderr)).toEqual({ codes: ["EPIPE"], unaccounted: 0 });
});

test.each(["", "console.error('touched');"])("and after `2>&1 | head -1`: %j", async (touch) => {
  const cwd = tempDir();
  const source = `${touch}
    const sink = stderrSink();
    const log = textLogger(sink);
    while (sink.stats().dropped < 5000) { log.info("line"); await new Promise(setImmediate) }`;
  await shell("(app 2>&1; echo $? > status) | head -1", source, { cwd }).done;
  expect(readFileSync(join(cwd, "status"), "utf8")).toBe("0\n");
});

test("a slow reader on a non-blocking pipe gets whole lines in order", async () => {
  const line = (i) => `${i} ${"日本語🪵".repeat(i % 100 ? 9 : 9000)}`;
  const source = `
    process.stdout;
    const sink = stdoutSink({ onError });
    const log = textLogger(sink);
    for (let i = 0; i < 2000; i++) log.info((${line})(i));
    await log.flush();
    tell({ codes, ...sink.stats() });`;
  const { child, done } = shell("app | cat", source);
  child.stdout.on("data", () => {
    child.stdout.pause();
    setTimeout(() => child.stdout.resume(), 10);
  });
  const { stdout, stderr } = await done;
  expect(JSON.parse(stderr)).toEqual({ codes: [], written: 2000, dropped: 0 });
  expect(stdout === Array.from({ length: 2000 }, (_, i) => `${line(i)}\n`).join("")).toBe(true);
});

test("a stalled reader costs one wait without spinning, then counted drops until it resumes", async () => {
  const source = `
    let tries = 0;
    const { writeSync } = fs;
    fs.writeSync = (...args) => { tries++; return writeSync(...args) };
    const sink = stdoutSink({ onError });
    const log = textLogger(sink);
    for (let i = 0; i < 2000; i++) log.info("x".repeat(9999));
    await log.flush();
    const stalled = sink.stats();
    tell({ codes, tries, ...stalled });
    while (sink.stats().written === stalled.written) {
      log.error("resumed");
      await new Promise((go) => setTimeout(go, 5));
    }`;
  const check = async (command) => {
    const { child, done } = shell(command, source);
    child.stdout.pause();
    const { codes, tries, written, dropped } = JSON.parse(await once(child.stderr, "data"));
    child.stdout.resume();
    const lines = (await done).stdout.split("\n");
    expect({ codes, total: written + dropped }).toEqual({ codes: ["EAGAIN"], total: 2000 });
    expect(tries).toBeLessThan(2000);
    expect(lines.filter((line) => line.length === 9999)).toHaveLength(written);
    expect(lines.slice(-2)).toEqual(["resumed", ""]);
  };
  // A socket and a pipe, both blocking at first.
  await Promise.all(["app", "app | cat"].map(check));
});

test("a stalled standard error lets the program end, or hears of the loss when it resumes", async () => {
  const source = `
    const sink = stderrSink();
    const log = textLogger(sink);
    while (sink.stats().dropped === 0) log.info("line");
    fs.writeSync(1, "stalled");
    const { written } = sink.stats();
    while (process.argv[2] && sink.stats().written === written) log.error("resumed");`;
  const stall = (...args) => {
    const started = start(process.execPath, [writeScript(PRELUDE + source), ...args]);
    started.child.stderr.pause();
    return started;
  };
  const [ending, resuming] = [stall(), stall("resume")];
  once(resuming.child.stdout, "data").then(() => resuming.child.stderr.resume());
  expect(await once(ending.child, "exit")).toEqual([0, null]);
  expect((await resuming.done).stderr).toMatch(/\nresumed\nteelog: .* taken nothing for 5 s\n$/);
});
