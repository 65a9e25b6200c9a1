import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseLines, start, tempDir, workspaceRoot } from "@teelog/tooling/test-kit";
import { expect, test } from "vitest";

/** Runs an example as its reader would, and returns its standard output. */
async function run(name, args = [], env = {}) {
  const script = join(workspaceRoot, "examples", name);
  const options = { cwd: workspaceRoot, env };
  const { done } = start(process.execPath, ["--import", "tsx", script, ...args], options);
  const { code, stdout, stderr } = await done;
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  return stdout;
}

const recordsIn = (...path) => parseLines(readFileSync(join(...path), "utf8"));

test("demo", async () => {
  const folder = tempDir();
  const output = await run("demo.ts", [], { TMPDIR: folder });
  const [, file] = /\nThe same entries as JSON: (.+)\n$/.exec(output);
  const records = recordsIn(file);

  const summary = records.map((line) => [line.level, line.logger, line.requestId, line.msg]);
  expect(summary).toEqual([
    ["info", "http", undefined, "listening"],
    ["debug", "db", "req-1", "query done"],
    ["info", "http", "req-1", "request completed"],
    ["info", "auth", "req-2", "signed in"],
    ["info", "http", "req-2", "request completed"],
    ["warn", "http", "req-3", "request completed"],
    ["error", "http", "req-4", "request completed"],
  ]);
  expect(records[4].user).toBe("u42");
  expect(records[6].error).toMatchObject({ order: 1017, cause: { code: "ETIMEDOUT" } });

  expect(output.match(/^\d\d:\d\d:\d\d\.\d{3} /gm)).toHaveLength(records.length);
  expect(output).toMatch(/\n {4}Error: payment failed .*\n {8}at charge .*demo\.ts/);
  expect(output).toContain("\n    Caused by: Error: no answer from https://shop:[Redacted]@");
  expect(output + JSON.stringify(records)).not.toMatch(/hunter2|s3cret/);
});

test("systemd-prefix", async () => {
  expect(await run("systemd-prefix.ts")).toBe(
    `<6>level=info msg=started
<7>level=debug msg=scanning job=backup
<4>level=warn msg="disk almost full" job=backup free=2%
<3>level=error msg="gave up" job=backup
`,
  );
});

test("caller-twice", async () => {
  const file = join(workspaceRoot, "examples", "caller-twice.ts");
  const source = readFileSync(file, "utf8").split("\n");
  const line = source.findIndex((text) => text.startsWith("log.info")) + 1;
  expect(parseLines(await run("caller-twice.ts"))).toEqual([
    {
      level: "info",
      caller: `examples/caller-twice.ts:${line}`,
      msg: "cache warmed",
      keys: 120,
      source: { file, line },
    },
  ]);
});

test("split-by-level", async () => {
  const folder = tempDir();
  await run("split-by-level.ts", [folder]);
  const all = recordsIn(folder, "all.log");
  expect(all.map(({ msg }) => msg)).toEqual(["connecting", "connected", "query failed"]);
  expect(recordsIn(folder, "errors.log")).toEqual([all[2]]);
});

test("runtime-level", async () => {
  expect(await run("runtime-level.ts")).toBe(
    `{"level":"debug","logger":"db.pool","msg":"connection reused"}
{"level":"info","logger":"db.pool","msg":"pool drained"}
`,
  );
});

test("hide-password", async () => {
  expect(await run("hide-password.ts")).toBe(
    `{"level":"info","msg":"connecting","credentials":{"user":"reports","hasPassword":true}}
{"level":"warn","msg":"failing over","replicas":[{"host":"db-2","credentials":{"user":"reports","hasPassword":true}}]}
`,
  );
});

test("drop-cancelled", async () => {
  expect(await run("drop-cancelled.ts")).toBe(
    '{"level":"error","msg":"request failed","path":"/broken","error":"upstream is down"}\n',
  );
});
