import { cpSync, existsSync, mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, inject } from "vitest";
import { readManifest, workspaceRoot } from "../scripts/workspace.js";
import { start, tempDir } from "../test-kit/index.js";
import { userEnv } from "./npm.js";

/** The path of a package's tarball. */
export function tarballOf(name) {
  return join(inject("tarballs"), `${name.replace("@", "").replace("/", "-")}.tgz`);
}

/** Where npm unpacked a package. */
export function installedAt(name) {
  return join(inject("installed"), "node_modules", name);
}

/** Copies the files of programs/ into a project. */
export function addPrograms(project) {
  cpSync(fileURLToPath(new URL("programs", import.meta.url)), project, { recursive: true });
}

/**
 * Makes a project with the programs and a fresh copy of the named packages. Nothing is hoisted:
 * the project finds only those, and each package only what its manifest requires.
 */
export function projectWith(...names) {
  const [project, store] = [tempDir(), tempDir()];
  const link = (name, owner) => {
    const home = join(store, name);
    const copy = join(home, "node_modules", name);
    if (!existsSync(copy)) {
      cpSync(installedAt(name), copy, { recursive: true });
      for (const dependency of requiredBy(readManifest(copy))) link(dependency, home);
    }
    const path = join(owner, "node_modules", name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(copy, path);
  };
  for (const name of new Set(names)) link(name, project);
  addPrograms(project);
  return project;
}

function requiredBy({ dependencies, peerDependencies, peerDependenciesMeta }) {
  const names = Object.keys({ ...dependencies, ...peerDependencies });
  return names.filter((name) => !peerDependenciesMeta?.[name]?.optional);
}

/** Runs a command in a project, expects it to end by itself with 0, and gives its output. */
export async function run(project, command, ...args) {
  const unset = Object.fromEntries(Object.keys(process.env).map((name) => [name, undefined]));
  const env = { ...unset, ...userEnv(), NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1" };
  const result = await start(command, args, { cwd: project, env, timeout: 120_000 }).done;
  expect(result.code, result.stdout + result.stderr).toBe(0);
  return result;
}

/** Type-checks files of a project in strict mode, the packages' own declarations included. */
export function typeCheck(project, resolution, ...files) {
  const module = resolution === "bundler" ? "preserve" : resolution;
  const flags = `--noEmit --strict --types node --lib es2022 --module ${module} --moduleResolution ${resolution}`;
  const tsc = join(workspaceRoot, "node_modules/typescript/bin/tsc");
  return run(project, process.execPath, tsc, ...flags.split(" "), ...files);
}
