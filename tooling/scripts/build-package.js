// Builds the package in the working directory: one ESM file, one CommonJS file, and types for both.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, isAbsolute } from "node:path";
import { build } from "rolldown";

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
const keepCommonJsApart = {
  name: "keep-commonjs-apart",
  resolveId: (id) => (id.endsWith(".cjs") ? { id: `./${basename(id)}`, external: true } : null),
};
const isPackage = (id) => !id.startsWith(".") && !isAbsolute(id);

for (const format of ["esm", "cjs"]) {
  const dir = `${staging}/${format}`;
  // Unlike esbuild, rolldown keeps a module's `const`, which V8 folds into the code that uses it.
  for (const input of ["./src/index.ts", "./src/browser.ts"].filter(existsSync)) {
    await build({
      input,
      platform: "node",
      external: isPackage,
      plugins: [keepCommonJsApart],
      transform: { target: "es2022" },
      output: { dir, format, strict: format === "cjs", esModule: true, comments: { jsdoc: false } },
    });
  }
  for (const file of readdirSync("src").filter((name) => name.endsWith(".cts"))) {
    await build({
      input: `./src/${file}`,
      external: isPackage,
      output: { dir, format: "cjs", entryFileNames: "[name].cjs" },
    });
  }
}

rmSync("dist", { recursive: true, force: true });
renameSync(staging, "dist");
