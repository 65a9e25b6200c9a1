// Builds the package in the working directory: one ESM file, one CommonJS file, and types for both.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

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
  await build({
    entryPoints: ["src/index.ts", "src/browser.ts"].filter(existsSync),
    outdir: `${staging}/${format}`,
    format,
    bundle: true,
    packages: "external",
    platform: "node",
    target: "es2022",
  });
}

rmSync("dist", { recursive: true, force: true });
renameSync(staging, "dist");
