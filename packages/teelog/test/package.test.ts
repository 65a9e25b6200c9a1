import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { runScript, start, tempDir, writeScript } from "@teelog/tooling/test-kit";
import { build } from "esbuild";
import * as teelog from "teelog";
import { expect, test } from "vitest";

const YAML = "outputPaths: [stdout]\nencoderConfig: { timeKey: '' }\n";

test("the YAML parser is loaded by the first YAML file, and no sooner", async () => {
  const cwd = tempDir();
  writeFileSync(join(cwd, "a.json"), "{} // with a comment");
  writeFileSync(join(cwd, "a.yaml"), YAML);
  const { stdout } = await runScript(
    `import { createRequire } from "node:module";
    import { createLogger, loadConfig } from "teelog";
    const { cache } = createRequire(import.meta.url);
    const isLoaded = () => Object.keys(cache).some((path) => path.includes("js-yaml"));
    createLogger(loadConfig("a.json"));
    const before = isLoaded();
    loadConfig("a.yaml");
    console.log(JSON.stringify([before, isLoaded()]));`,
    { cwd },
  );
  expect(stdout).toBe("[false,true]\n");
});

const APP = 'createLogger(loadConfig("a.yaml")).info("bundled");';

test.each([
  ["esm", "app.mjs", `import { createLogger, loadConfig } from "teelog"; ${APP}`],
  ["cjs", "app.mjs", `import { createLogger, loadConfig } from "teelog"; ${APP}`],
  ["cjs", "app.cjs", `const { createLogger, loadConfig } = require("teelog"); ${APP}`],
])("bundled to %s, %s loads YAML with no node_modules", async (format, name, source) => {
  const cwd = tempDir();
  const outfile = join(cwd, format === "esm" ? "bundle.mjs" : "bundle.cjs");
  const entryPoints = [writeScript(source, name)];
  const { warnings } = await build({
    entryPoints,
    outfile,
    format,
    bundle: true,
    platform: "node",
  });
  writeFileSync(join(cwd, "a.yaml"), YAML);
  const { stdout, stderr } = await start(process.execPath, [outfile], { cwd }).done;
  expect({ warnings, stdout, stderr }).toEqual({
    warnings: [],
    stdout: '{"level":"info","msg":"bundled"}\n',
    stderr: "",
  });
});

test.each([
  "encoder-console",
  "encoder-logfmt",
  "sink-stderr",
  "sink-rotating",
  "sampler",
  "redact",
  "context",
])("everything in @teelog/%s is exported again", async (name) => {
  const exported = await import(`@teelog/${name}`);
  expect(Object.keys(teelog)).toEqual(expect.arrayContaining(Object.keys(exported)));
});

test("teelog and an adapter share one core", async () => {
  const { stdout } = await runScript(`import { createLogger } from "teelog";
    import { Logger } from "@teelog/core";
    console.log(createLogger() instanceof Logger);`);
  expect(stdout).toBe("true\n");
});
