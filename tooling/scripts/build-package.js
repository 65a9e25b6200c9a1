// Builds the package in the working directory: its ESM and CommonJS bundles, and types for both.
import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { bundleEntries, bundleLinked } from "./bundles.js";

// Staged, so that a failed build leaves the last good one in place.
const staging = "dist.next";
rmSync(staging, { recursive: true, force: true });

const types = spawnSync(`tsc --declaration --emitDeclarationOnly --outDir ${staging}/esm`, {
  shell: true,
  stdio: "inherit",
});
if (types.status !== 0) process.exit(1);
cpSync(`${staging}/esm`, `${staging}/cjs`, { recursive: true });
writeFileSync(`${staging}/cjs/package.json`, '{ "type": "commonjs", "sideEffects": false }\n');

for (const format of ["esm", "cjs"]) {
  const folder = `${staging}/${format}`;
  await bundleEntries(format, folder);
  if (process.argv.includes("--linked")) await bundleLinked(format, folder);
}

for (const name of readdirSync("src").filter((name) => name.endsWith(".json"))) {
  cpSync(`src/${name}`, `${staging}/${name}`);
}

rmSync("dist", { recursive: true, force: true });
renameSync(staging, "dist");
