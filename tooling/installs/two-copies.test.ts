import { expect, test } from "vitest";
import { parseLines } from "../test-kit/index.js";
import { projectWith, run } from "./projects.js";

const EACH_WAY = [
  { msg: "helpers", took: 1.5, lazy: 1, text: "hi" },
  { msg: "level" },
  { msg: "global", logger: "library" },
  { msg: "context", requestId: "a1", userId: 7 },
  ...[0, 1, 2, 3].map((n) => ({ msg: "order", n })),
];

async function expectToMix(project, other) {
  const { stderr } = await run(project, process.execPath, "two-copies.mjs", other);
  const lines = parseLines(stderr).map(({ level, ts, ...line }) => line);
  expect(lines).toEqual([...EACH_WAY, ...EACH_WAY]);
}

test("ESM and CommonJS of one install work together", async () => {
  const project = projectWith("teelog");
  await expectToMix(project, project);
});

test("two installs work together", async () => {
  await expectToMix(projectWith("teelog"), projectWith("teelog"));
});
