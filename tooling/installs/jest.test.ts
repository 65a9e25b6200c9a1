import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseLines } from "../test-kit/index.js";
import { installedAt, projectWith, run } from "./projects.js";

test("a default Jest project passes, exits cleanly and loses no line", async () => {
  const project = projectWith("teelog", "@teelog/testing");
  writeFileSync(join(project, "package.json"), "{}");
  renameSync(join(project, "jest-suite.cjs"), join(project, "app.test.js"));
  const jest = join(installedAt("jest"), "bin/jest.js");
  const { stdout, stderr } = await run(project, process.execPath, jest);

  expect(stderr).toContain("5 passed, 5 total");
  expect(stderr).not.toMatch(/did not exit|torn down|after tests are done|failed to exit/);
  const files = ["open.log", "daily.log"].map((file) => readFileSync(join(project, file), "utf8"));
  for (const text of [stdout, ...files]) {
    expect(parseLines(text)).toMatchObject([{ msg: "left open" }]);
  }
});
