import { once } from "node:events";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { packages } from "../../../tooling/scripts/workspace.js";
import { tempDir } from "../../../tooling/test-kit/index.js";
import { entries, entry, fileWith, printed, teelog, watch } from "./command.js";

test("a live pipe's lines show at once, and those after Ctrl-C too", async () => {
  const { child, done, shows } = watch([]);
  child.stdin.write(entry(1));
  await shows('{"n": 1}');
  child.kill("SIGINT");
  child.stdin.write(entry(2));
  await shows('{"n": 2}');
  child.stdin.end("bye");
  expect(await done).toMatchObject({ code: 0, stdout: expect.stringMatching(/bye\n$/) });
});

test("it ends quietly when its reader leaves", async () => {
  const { child, done } = watch(["-f", fileWith(entries(0, 50_000))]);
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await done).toMatchObject({ code: 0, stderr: "" });
});

test.for([
  [[], {}, false],
  [[], { FORCE_COLOR: "1" }, true],
  [["--color"], { NO_COLOR: "1" }, true],
  [["--color", "--no-color"], { FORCE_COLOR: "1" }, false],
])("with %j and %j, colour is %s", async ([args, env, hasColor]) => {
  expect((await printed(args, entry(1), env))[0].includes("\x1b[")).toBe(hasColor);
});

test.for([
  [["--folow"], "unknown option --folow; try --follow"],
  [["--level"], "--level needs a value, as in --level warn"],
  [["--since", "--follow"], "--since needs a value"],
  [["--stats=1"], "--stats takes no value"],
  [["-l", "loud"], 'unknown level "loud"; use one of'],
  [["-w", "status"], "write a path, one of"],
  [["-w", "status=>5"], "write a path, one of"],
  [["-g", "a("], "is no regular expression"],
  [["--since", "soon"], "write an age such as 15m"],
  [["--since", "1m", "--until", "1h"], "swap them"],
  [["-n", "-3"], "write a whole number"],
  [["-o", "xml"], "use console, json or logfmt"],
  [["--by", "status"], "add --stats"],
  [["--backups"], "--backups needs a file"],
])("%j is refused in one line", async ([args, advice]) => {
  const { code, stdout, stderr } = await teelog(args);
  expect({ code, stdout, lines: stderr.split("\n").length }).toEqual({
    code: 2,
    stdout: "",
    lines: 2,
  });
  expect(stderr).toContain(advice);
});

test("a file that cannot be read is named, and the others are still printed", async () => {
  const cut = fileWith(gzipSync(entries(0, 5000)).subarray(0, -2000));
  const { code, stdout, stderr } = await teelog([
    "missing.log",
    tempDir(),
    cut,
    fileWith(entry(9999)),
  ]);
  expect(code).toBe(1);
  expect(stderr).toMatch(
    /^teelog: cannot read missing.log: no such file.*\n.*it is a folder.*\n.*archive ends too soon.*\n$/,
  );
  expect(stdout).toMatch(/"n": 3000}.*"n": 9999}/s);
});

test("--help fits a screen, and --version is the package's", async () => {
  const help = await printed(["--help"]);
  expect(help.length).toBeLessThan(24);
  expect(help.filter((line) => line.length > 80)).toEqual([]);
  expect(await printed(["--version"])).toEqual([
    packages.find(({ name }) => name === "teelog").manifest.version,
  ]);
});
