import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, vi } from "vitest";
import { start, tempDir, workspaceRoot } from "../../../tooling/test-kit/index.js";

export const BIN = join(workspaceRoot, "packages/teelog/bin/teelog.js");
const ENV = { NO_COLOR: undefined, FORCE_COLOR: undefined, TZ: "UTC" };

/** Runs the command to its end. */
export function teelog(args, input = "", env = {}) {
  const { child, done } = start(process.execPath, [BIN, ...args], { env: { ...ENV, ...env } });
  child.stdin.on("error", () => {}).end(input);
  return done;
}

/** Gives the lines of a call that must succeed quietly. */
export async function printed(args, input, env) {
  const { code, stdout, stderr } = await teelog(args, input, env);
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  return stdout.split("\n").slice(0, -1);
}

/** Starts the command. `shows` waits until its output has some text. */
export function watch(args) {
  const { child, done } = start(process.execPath, [BIN, ...args], { env: ENV });
  let output = "";
  child.stdout.on("data", (text) => {
    output += text;
  });
  const shows = (text) =>
    vi.waitUntil(() => output.includes(text), { timeout: 15_000, interval: 10 });
  return { child, done, shows };
}

export function fileWith(content, name = "app.log", folder = tempDir()) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** A line of ours, `n` seconds into 2026. */
export const entry = (n, fields = {}) =>
  `${JSON.stringify({ level: "info", ts: new Date(Date.UTC(2026, 0, 1, 0, 0, n)), msg: "m", n, ...fields })}\n`;

export const range = (from, to) => Array.from({ length: to - from }, (_, at) => from + at);
export const entries = (from, to) =>
  range(from, to)
    .map((n) => entry(n))
    .join("");
export const numbersOf = (lines) => lines.map((line) => JSON.parse(line).n);
