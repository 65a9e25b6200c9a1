import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { runtimePath } from "../scripts/runtimes.js";
import { expectMainJob } from "./main-job.js";
import { projectWith } from "./projects.js";

const DENO_FLAGS = ["run", "--allow-read", "--allow-write", "--allow-env", "--allow-sys"];

test.for(["node20", "node24", "bun", "deno"])("the main job runs on %s", async (runtime) => {
  const project = projectWith("teelog");
  // Deno looks in node_modules only beside a manifest.
  writeFileSync(join(project, "package.json"), '{ "dependencies": { "teelog": "*" } }');
  const flags = { deno: [...DENO_FLAGS, "--cached-only"], bun: ["--no-install"] }[runtime] ?? [];
  await expectMainJob(project, runtimePath(runtime), ...flags, "main-job.mjs");
});
