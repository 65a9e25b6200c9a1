// Compiles each TypeScript block of some pages as a module of its own, all in one run of tsc.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { packages, workspaceRoot } from "../scripts/workspace.js";
import { codeBlocks } from "./markdown.js";

const AMBIENT = `
declare const log: import("@teelog/core").Logger;
declare const core: import("@teelog/core").Core;
`;

const compilerOptions = {
  strict: true,
  noEmit: true,
  target: "es2022",
  lib: ["es2023", "esnext.disposable"],
  module: "nodenext",
  moduleDetection: "force",
  types: ["node"],
  skipLibCheck: true,
};

/** Gives the compiler's complaints, each starting "page:line". `project` is an empty folder. */
export function compileBlocks(pages, project) {
  const write = (file, text) => writeFileSync(join(project, file), text);
  const blocks = pages.flatMap((page) => codeBlocks(page).map((block) => ({ page, ...block })));
  // Blank lines put each line of code at the number that it has on its page.
  for (const [index, { line, code }] of blocks.entries()) {
    write(`block-${index}.mts`, "\n".repeat(line - 1) + code);
  }
  write("ambient.d.ts", AMBIENT);
  write("package.json", '{ "type": "module" }');
  write("tsconfig.json", JSON.stringify({ compilerOptions }));
  linkPackages(project);

  const tsc = join(workspaceRoot, "node_modules/typescript/bin/tsc");
  const options = { cwd: project, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [tsc, "--pretty", "false"],
    options,
  );
  if (status === 0) return [];
  const placeOf = (_, index, line) => `${relative(workspaceRoot, blocks[index].page)}:${line}`;
  return (stdout + stderr)
    .replace(/^block-(\d+)\.mts\((\d+),\d+\)/gm, placeOf)
    .trim()
    .split(/\n(?=\S)/);
}

/** A block may import our packages, their dev dependencies, and Vitest. */
function linkPackages(project) {
  const link = (name, target) => {
    const path = join(project, "node_modules", name);
    mkdirSync(dirname(path), { recursive: true });
    if (!existsSync(path)) symlinkSync(target, path);
  };
  for (const name of ["@types/node", "vitest"])
    link(name, join(workspaceRoot, "node_modules", name));
  for (const { name, folder, manifest } of packages) {
    link(name, folder);
    for (const other of Object.keys(manifest.devDependencies ?? {})) {
      link(other, join(folder, "node_modules", other));
    }
  }
}
