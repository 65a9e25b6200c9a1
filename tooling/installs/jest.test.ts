import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packages } from "../scripts/workspace.js";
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

test("what runs in a browser imports and logs under jsdom, which has no TextEncoder", async () => {
  const names = packages.filter(({ runsAnywhere }) => runsAnywhere).map(({ name }) => name);
  const project = projectWith(...names);
  writeFileSync(join(project, "package.json"), "{}");
  writeFileSync(
    join(project, "page.test.js"),
    `
    test.each(${JSON.stringify(names)})("%s", (name) => expect(Object.keys(require(name))).not.toEqual([]));
    test("logs", () => {
      const { createCore, createLogger, jsonEncoder, Logger } = require("teelog");
      expect(globalThis.TextEncoder).toBeUndefined();
      const info = jest.spyOn(console, "info").mockImplementation(() => {});
      createLogger({ redact: true }).info("in", { password: "hunter2" });
      expect(info.mock.calls.flat()).toContainEqual({ password: "[Redacted]" });
      const lines = [];
      new Logger(createCore({ encoder: jsonEncoder(), sink: { write: (line) => void lines.push(Buffer.from(line)) } })).info("é".repeat(500));
      expect(JSON.parse(lines[0]).msg).toHaveLength(500);
    });`,
  );
  const jest = join(installedAt("jest"), "bin/jest.js");
  const { stderr } = await run(
    project,
    process.execPath,
    jest,
    "--env",
    installedAt("jest-environment-jsdom"),
  );
  expect(stderr).toContain(`${names.length + 1} passed`);
});
