import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

/** A folder for this run, removed at exit. */
export const scratch = mkdtempSync(join(tmpdir(), "teelog-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** The path of a file, given relative to bench/src. */
export const source = (name) => fileURLToPath(new URL(name, import.meta.url));

export const newFolder = () => mkdtempSync(join(scratch, "job-"));

const builds = new Set();

/** The path of a program of bench/src as plain JavaScript, so that no loader runs while it is timed. */
export function built(name) {
  if (!builds.has(name)) {
    const places = { entryPoints: [source(name)], outbase: source("."), outdir: source("../dist") };
    buildSync({
      ...places,
      bundle: true,
      splitting: true,
      format: "esm",
      platform: "node",
      packages: "external",
    });
    builds.add(name);
  }
  return source(`../dist/${name}`);
}
