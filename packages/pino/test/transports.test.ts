import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import pino from "@teelog/pino";
import { expect, test } from "vitest";
import { parseLines, runScript, tempDir } from "../../../tooling/test-kit/index.js";

const { resolve } = createRequire(import.meta.url);

function run(options, ending = "", cwd = tempDir()) {
  const source = `const log = require("@teelog/pino")(${JSON.stringify(options)});
    for (let n = 0; n < 3000; n++) log.info({ n }, "line");
    log.error("last"); ${ending}`;
  return runScript(source, { name: "app.cjs", cwd });
}

test.for(["", "process.exit(0)", 'throw "crash"'])(
  "pino-pretty and pino/file lose no line at %j",
  async (ending) => {
    const cwd = tempDir();
    const targets = [
      { target: resolve("pino-pretty"), options: { singleLine: true, colorize: false } },
      { target: "pino/file", options: { destination: "logs/all.log", mkdir: true } },
      { target: "pino/file", level: "error", options: { destination: "errors.log" } },
    ];
    const { stdout } = await run({ transport: { targets } }, ending, cwd);
    const read = (name) => parseLines(readFileSync(join(cwd, name), "utf8"));
    expect(stdout.match(/INFO.*line|ERROR.*last/g)).toHaveLength(3001);
    expect(read("logs/all.log")).toHaveLength(3001);
    expect(read("errors.log")).toMatchObject([{ msg: "last" }]);
  },
);

test("a pipeline with a slow, async target gets every line before a natural end", async () => {
  const cwd = tempDir();
  const build = `import build from ${JSON.stringify(resolve("pino-abstract-transport"))};`;
  writeFileSync(
    join(cwd, "mark.mjs"),
    `import { Transform } from "node:stream";
    export default () => new Transform({ transform: (chunk, _, done) => done(null, String(chunk).replaceAll('"line"', '"seen"')) });`,
  );
  writeFileSync(
    join(cwd, "count.mjs"),
    `${build}
    export default async () => {
      let count = 0;
      await new Promise((resume) => setTimeout(resume, 50));
      return build(async (lines) => { for await (const { msg } of lines) count += msg === "seen"; }, { close: async () => console.log(count) });
    };`,
  );
  const pipeline = ["mark.mjs", "count.mjs"].map((name) => ({ target: join(cwd, name) }));
  expect(await run({ transport: { pipeline } })).toMatchObject({
    code: 0,
    stdout: "3000\n",
    stderr: "",
  });
});

test("a target that cannot be loaded is named", () => {
  const broken = join(tempDir(), "broken.cjs");
  writeFileSync(broken, 'throw new Error("no token")');
  expect(() => pino({ transport: { target: "pino-nowhere" } })).toThrow('"pino-nowhere"');
  expect(() => pino({ transport: { target: broken } })).toThrow(/broken\.cjs.*no token/);
});

test("an option that has no effect is said once", async () => {
  const { stdout, stderr } = await run(
    { colour: true },
    'require("@teelog/pino")({ colour: true })',
  );
  expect(parseLines(stdout)).toHaveLength(3001);
  expect(stderr).toMatch(/^[^\n]*colour cannot be honoured[^\n]*\n$/);
});
