import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { tempDir } from "../test-kit/index.js";
import { expectMainJob } from "./main-job.js";
import { projectWith } from "./projects.js";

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
