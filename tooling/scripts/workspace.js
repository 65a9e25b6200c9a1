// The published packages, as the scripts and tests of the tooling see them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const workspaceRoot = fileURLToPath(new URL("../..", import.meta.url));

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** Describes the package in `folder`. `runsAnywhere` is true when it needs nothing from Node. */
export function readPackage(folder) {
  const manifest = readManifest(folder);
  const hasBrowserEntry = "browser" in manifest.exports["."];
  const isNeutral = readFileSync(join(folder, "tsconfig.json"), "utf8").includes("neutral");
  const runsAnywhere = isNeutral || hasBrowserEntry;
  return { name: manifest.name, folder, manifest, hasBrowserEntry, runsAnywhere };
}

export const packages = readdirSync(join(workspaceRoot, "packages"))
  .filter((name) => !name.startsWith("."))
  .map((name) => readPackage(join(workspaceRoot, "packages", name)));
