// An install of `teelog@git+…` gets the root package. This fills the root's dist/ with the built
// `teelog`, and dist/node_modules with all that it depends on. They stay packages of their own
// names and versions, so TypeScript takes them and an adapter's copies for the same types.
import { execSync } from "node:child_process";
import { cpSync, existsSync, realpathSync, renameSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { readManifest } from "./workspace.js";

const staging = "dist.next";

function copyDependencies(folder) {
  for (const name of Object.keys(readManifest(folder).dependencies ?? {})) {
    const target = join(staging, "node_modules", name);
    if (existsSync(target)) continue;
    const source = locate(name, folder);
    const parts = name.startsWith("@teelog/") ? ["package.json", "dist"] : ["."];
    for (const part of parts) cpSync(join(source, part), join(target, part), { recursive: true });
    copyDependencies(source);
  }
}

function locate(name, folder) {
  const path = join(folder, "node_modules", name);
  if (existsSync(path)) return realpathSync(path);
  if (dirname(folder) === folder) throw new Error(`${name} is not installed`);
  return locate(name, dirname(folder));
}

// A contributor's `pnpm install` runs this script too. For an app, pnpm runs it in a clone inside
// its store, after installing the workspace. npm installs only the root, and runs it twice.
const isUnderNpm = basename(process.env.npm_execpath ?? "") === "npm-cli.js";
const isInPnpmStore = /[/\\]tmp[/\\]_tmp_\w+$/.test(process.cwd());
if ((isUnderNpm || isInPnpmStore) && !existsSync("dist")) {
  const pnpm = (command) => execSync(`pnpm --filter=teelog... ${command}`, { stdio: "inherit" });
  if (isUnderNpm)
    pnpm("install --frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false");
  pnpm("build");
  rmSync(staging, { recursive: true, force: true });
  cpSync("packages/teelog/dist", staging, { recursive: true });
  cpSync("packages/teelog/bin", staging, { recursive: true });
  copyDependencies(realpathSync("packages/teelog"));
  renameSync(staging, "dist");
}
