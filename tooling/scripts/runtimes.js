// Other runtimes are fetched on first use, which keeps them out of every ordinary install.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const cache = fileURLToPath(new URL("../../node_modules/.cache/runtimes", import.meta.url));
// Bun and Deno are on npm from their makers. Node is not, so conda-forge's build goes first.
const runtimes = {
  // The oldest that `engines` allows. It is not to be had from conda-forge everywhere.
  node20: { name: "node", range: "20.16.0" },
  node24: { name: "node", range: "24", conda: "nodejs" },
  bun: { name: "bun", range: "1" },
  deno: { name: "deno", range: "2" },
};

/** Each source installs a runtime into a new folder, and has its executable in `bin` there. */
const npm = {
  id: "npm",
  bin: "node_modules/.bin",
  install({ name, range }, folder) {
    const manifest = { dependencies: { [name]: range }, allowScripts: { [name]: true } };
    mkdirSync(folder);
    writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
    execFileSync("npm", ["install", "--no-audit", "--no-fund"], { cwd: folder, stdio: "pipe" });
  },
};

const condaForge = {
  id: "conda-forge",
  bin: "bin",
  install({ conda, range }, folder) {
    const channel = ["--override-channels", "--channel", "conda-forge"];
    const args = ["create", "--yes", "--prefix", folder, ...channel, `${conda}=${range}`];
    execFileSync("micromamba", args, { stdio: "pipe" });
  },
};

const hasMicromamba = () => spawnSync("micromamba", ["--version"]).status === 0;

/** Returns the executable of "node20", "node24", "bun" or "deno", installing it if need be. */
export function runtimePath(id) {
  const runtime = runtimes[id];
  const source = runtime.conda && hasMicromamba() ? condaForge : npm;
  const folder = join(cache, `${id}-${source.id}`);
  if (!existsSync(folder)) {
    mkdirSync(cache, { recursive: true });
    const staging = mkdtempSync(`${folder}-`);
    source.install(runtime, join(staging, id));
    // Another process may have finished the same install meanwhile.
    if (!existsSync(folder)) renameSync(join(staging, id), folder);
    rmSync(staging, { recursive: true });
  }
  return join(folder, source.bin, runtime.name);
}
