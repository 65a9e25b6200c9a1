import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { packages, readManifest, workspaceRoot } from "../scripts/workspace.js";
import { start } from "../test-kit/index.js";
import { folderOf } from "./files.js";

const PUBLISHED = packages.map(({ folder }) => relative(workspaceRoot, folder));
const PRIVATE = [".", "bench", "examples", "tooling", "packages/adapter-otel/test/sdk-3"];

test("one changeset moves every published package to one version, and no private one", async () => {
  const manifests = [...PUBLISHED, ...PRIVATE].map((folder) => join(folder, "package.json"));
  const files = [...manifests, "pnpm-workspace.yaml", ".changeset/config.json"];
  const scratch = folderOf({
    ...Object.fromEntries(files.map((file) => [file, readFileSync(join(workspaceRoot, file))])),
    ".changeset/change.md": '---\n"@teelog/redact": minor\n---\n\nHide more.\n',
  });
  const changeset = createRequire(import.meta.url).resolve("@changesets/cli/bin.js");
  const { code, stderr } = await start(process.execPath, [changeset, "version"], { cwd: scratch })
    .done;
  expect(code, stderr).toBe(0);

  const [major, minor] = packages[0].manifest.version.split(".").map(Number);
  for (const folder of PUBLISHED) {
    expect(readManifest(join(scratch, folder)).version).toBe(`${major}.${minor + 1}.0`);
  }
  for (const folder of PRIVATE) {
    expect(readManifest(join(scratch, folder))).toEqual(readManifest(join(workspaceRoot, folder)));
    expect(existsSync(join(scratch, folder, "CHANGELOG.md"))).toBe(false);
  }
});
