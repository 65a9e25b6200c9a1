import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { workspaceRoot } from "../scripts/workspace.js";

export const PNPM = join(workspaceRoot, "node_modules/.bin/pnpm");

/** The environment of a user's shell, without what pnpm adds to that of a script. */
export function userEnv() {
  const isAdded = (name) => /^(npm_(?!config_registry)|NODE_PATH$|NODE_ENV$|INIT_CWD$)/.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isAdded(name)));
  const folders = env.PATH.split(delimiter).filter((folder) => !folder.includes("node_modules"));
  return { ...env, npm_config_update_notifier: "false", PATH: folders.join(delimiter) };
}

/** Runs `npm install` in a project, new or not. Throws if a registry gave any of our packages. */
export async function npmInstall(project, specs) {
  mkdirSync(project, { recursive: true });
  const manifest = join(project, "package.json");
  if (!existsSync(manifest)) writeFileSync(manifest, "{}");
  const args = ["install", "--no-audit", "--no-fund", "--prefer-offline", ...specs];
  await promisify(execFile)("npm", args, { cwd: project, env: userEnv() });

  const lock = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
  for (const [path, { resolved }] of Object.entries(lock.packages)) {
    const isOurs = /node_modules\/(teelog|@teelog\/[^/]+)$/.test(path);
    if (isOurs && !/^(git\+)?file:/.test(resolved)) throw new Error(`${path} is from ${resolved}`);
  }
}
