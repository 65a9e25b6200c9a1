// Builds the package in the working directory: one ESM file, one CommonJS file, and types for both.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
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

// A src/*.cts file stays a CommonJS file of its own, beside both bundles.
const commonJsFiles = readdirSync("src").filter((file) => file.endsWith(".cts"));
const keepCommonJsApart = {
  name: "keep-commonjs-apart",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\..*\.cjs$/ }, ({ path }) => ({
      path: `./${basename(path)}`,
      external: true,
    })),
};

for (const format of ["esm", "cjs"]) {
  const common = { outdir: `${staging}/${format}`, platform: "node", target: "es2022" };
  await build({
    ...common,
    entryPoints: ["src/index.ts", "src/browser.ts"].filter(existsSync),
    format,
    bundle: true,
    packages: "external",
    plugins: [keepCommonJsApart],
  });
  await build({
    ...common,
    entryPoints: commonJsFiles.map((file) => `src/${file}`),
    outExtension: { ".js": ".cjs" },
  });
}

rmSync("dist", { recursive: true, force: true });
renameSync(staging, "dist");
