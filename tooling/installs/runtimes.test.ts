import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runtimePath } from "../scripts/runtimes.js";
import { parseLines } from "../test-kit/index.js";
import { expectMainJob } from "./main-job.js";
import { projectWith, run } from "./projects.js";

const DENO_FLAGS = ["run", "--allow-read", "--allow-write", "--allow-env", "--allow-sys"];

test.for(["node20", "node24", "bun", "deno"])(
  "the main job runs on %s, and the caller is right",
  async (runtime) => {
    const project = projectWith("teelog");
    // Deno looks in node_modules only beside a manifest.
    writeFileSync(join(project, "package.json"), '{ "dependencies": { "teelog": "*" } }');
    const flags = { deno: [...DENO_FLAGS, "--cached-only"], bun: ["--no-install"] }[runtime] ?? [];
    await expectMainJob(project, runtimePath(runtime), ...flags, "main-job.mjs");

    const { stderr } = await run(project, runtimePath(runtime), ...flags, "callers.mjs");
    const callers = parseLines(stderr).map(({ caller }) => caller.split("/").at(-1));
    expect(callers).toEqual(["callers.mjs:4", "callers.mjs:5", "callers.mjs:6"]);
  },
);
