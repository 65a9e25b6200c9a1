import { expect, test } from "vitest";
import { packages } from "../scripts/workspace.js";
import { parseLines } from "../test-kit/index.js";
import { projectWith, run } from "./projects.js";

const cases = packages.flatMap(({ name }) => ["import", "require"].map((way) => [name, way]));

test.for(cases)("%s works by %s with only its declared dependencies", async ([name, way]) => {
  const project = projectWith(name, "@teelog/core");
  const { stdout, stderr } = await run(project, process.execPath, "use.mjs", way, name);
  expect(stdout).toContain("hello");
  expect(stderr).toBe("");
});

test("core, one encoder and one sink are enough", async () => {
  const project = projectWith("@teelog/core", "@teelog/encoder-json", "@teelog/sink-stderr");
  const { stdout } = await run(project, process.execPath, "three-parts.mjs");
  expect(parseLines(stdout)).toMatchObject([{ level: "info", msg: "hello", n: 1 }]);
});
