import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { tempDir } from "../test-kit/index.js";
import { expectMainJob } from "./main-job.js";
import { projectWith, run } from "./projects.js";

test.for([
  ["esm", "app.mjs"],
  ["cjs", "app.cjs"],
])("an app bundled to %s runs with no node_modules", async ([format, file]) => {
  const [project, bare] = [projectWith("teelog"), tempDir()];
  const { warnings } = await build({
    entryPoints: [join(project, "main-job.mjs")],
    outfile: join(bare, file),
    bundle: true,
    minify: true,
    platform: "node",
    format,
  });
  expect(warnings).toEqual([]);
  copyFileSync(join(project, "config.yaml"), join(bare, "config.yaml"));
  await expectMainJob(bare, process.execPath, file);
});

test.for(["import", "require"])(
  "source maps lead a stack to the TypeScript, by %s",
  async (way) => {
    const source = `Promise.resolve(${way}("teelog")).then(({ fileSink }) => fileSink("app.log", { mode: "x" })).catch((error) => console.log(error.stack))`;
    const { stdout } = await run(
      projectWith("teelog"),
      process.execPath,
      "--enable-source-maps",
      "-e",
      source,
    );
    expect(stdout).toMatch(/sink-file\/src\/[\w-]+\.ts:\d+/);
  },
);
