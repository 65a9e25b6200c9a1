// npm clones the repository, so this tries the last commit, not the working tree.
import { execFileSync } from "node:child_process";
import { copyFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { packages, workspaceRoot } from "../scripts/workspace.js";
import { tempDir } from "../test-kit/index.js";
import { expectMainJob } from "./main-job.js";
import { npmInstall, PNPM } from "./npm.js";
import { addPrograms, run, tarballOf, typeCheck } from "./projects.js";

test("teelog installed from git works alone, and with the adapters' tarballs", async () => {
  const project = tempDir();
  addPrograms(project);
  await npmInstall(project, [`teelog@git+${pathToFileURL(workspaceRoot)}`]);
  await expectMainJob(project, process.execPath, "main-job.mjs");
  const required =
    'const t = require("teelog"); t.createLogger(t.loadConfig("config.yaml")).info("hi")';
  expect((await run(project, process.execPath, "-e", required)).stderr).toContain('"msg":"hi"');

  expect((await run(project, "npx", "--no", "--", "teelog", "--help")).stdout).toContain(
    "--follow",
  );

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

test("pnpm gives a teelog from git that imports, and its command", async () => {
  const project = tempDir();
  const url = `git+${pathToFileURL(workspaceRoot).href.replace(/\/$/, "")}`;
  const commit = execFileSync("git", ["rev-parse", "HEAD"], {
    cwd: workspaceRoot,
    encoding: "utf8",
  }).trim();
  addPrograms(project);
  writeFileSync(join(project, "package.json"), "{}");
  writeFileSync(
    join(project, "pnpm-workspace.yaml"),
    `onlyBuiltDependencies: ["teelog-workspace@${url}#${commit}"]\n`,
  );
  await run(project, "sh", "-c", `PATH="${dirname(PNPM)}:$PATH" pnpm add "teelog@${url}"`);
  await expectMainJob(project, process.execPath, "main-job.mjs");
  expect((await run(project, "node_modules/.bin/teelog", "--help")).stdout).toContain("--follow");
});
