// npm clones the repository, so this tries the last commit, not the working tree.
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { packages, workspaceRoot } from "../scripts/workspace.js";
import { tempDir } from "../test-kit/index.js";
import { expectMainJob } from "./main-job.js";
import { npmInstall } from "./npm.js";
import { addPrograms, run, tarballOf, typeCheck } from "./projects.js";

test("teelog installed from git works alone, and with the adapters' tarballs", async () => {
  const project = tempDir();
  addPrograms(project);
  await npmInstall(project, [`teelog@git+${pathToFileURL(workspaceRoot)}`]);
  await expectMainJob(project, process.execPath, "main-job.mjs");
  const required =
    'const t = require("teelog"); t.createLogger(t.loadConfig("config.yaml")).info("hi")';
  expect((await run(project, process.execPath, "-e", required)).stderr).toContain('"msg":"hi"');

  const scoped = packages.filter(({ name }) => name !== "teelog");
  await npmInstall(project, [...scoped.map(({ name }) => tarballOf(name)), "@types/node@20"]);
  for (const file of ["app.mts", "app.cts"]) {
    copyFileSync(join(project, "typed.ts"), join(project, file));
    await typeCheck(project, "nodenext", file);
  }
  await typeCheck(project, "bundler", "typed.ts");
  const { stdout } = await run(project, process.execPath, "with-adapter.mjs");
  expect(JSON.parse(stdout)).toMatchObject({ msg: "hello", module: "cart", took: 1.5 });
});
