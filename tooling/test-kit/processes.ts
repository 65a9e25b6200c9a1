import { spawn } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { workspaceRoot } from "../scripts/workspace.js";

export { workspaceRoot };

/** Makes a folder that is removed when the running test ends. */
export function tempDir() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "teelog-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Saves a program in a folder from which it can import the workspace's packages. */
export function writeScript(source, name = "script.mjs") {
  const folder = tempDir();
  symlinkSync(join(workspaceRoot, "node_modules"), join(folder, "node_modules"));
  const path = join(folder, name);
  writeFileSync(path, source);
  return path;
}

/** Starts a process that cannot outlive the test. `done` gives its status and output. */
export function start(command, args, { env, ...options } = {}) {
  const child = spawn(command, args, { ...options, env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name]?.setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  const done = new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (code, signal) => resolve({ code, signal, ...output }));
  });
  return { child, done };
}

/** Runs a program in a new Node process and gives `{ code, signal, stdout, stderr }`. */
export function runScript(source, { name, flags = [], args = [], ...options } = {}) {
  return start(process.execPath, [...flags, writeScript(source, name), ...args], options).done;
}
