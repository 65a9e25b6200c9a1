import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { parseLines } from "../test-kit/index.js";
import { run } from "./projects.js";

/** Runs programs/main-job.mjs, or something made of it, and checks all that it should write. */
export async function expectMainJob(project, command, ...args) {
  const { stdout, stderr } = await run(project, command, ...args);
  const lines = parseLines(stderr);
  expect(stdout).toBe("");
  expect(lines).toMatchObject([
    { level: "debug", msg: "starting", service: "shop", password: "[Redacted]" },
    { level: "info", logger: "db", msg: "query done", requestId: "a1", shard: 3, took: 0.0415 },
    { level: "error", msg: "failed", error: { type: "TypeError", cause: { message: "é 😀" } } },
    { level: "info", msg: "left for the exit" },
  ]);
  const read = (file) => parseLines(readFileSync(join(project, "logs", file), "utf8"));
  expect(read("app.log")).toEqual(lines);
  const backup = readdirSync(join(project, "logs")).find((file) => file.startsWith("turns-"));
  expect(read(backup)).toMatchObject([{ msg: "before" }]);
  expect(read("turns.log")).toMatchObject([{ msg: "after" }]);
}
