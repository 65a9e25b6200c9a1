import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { describe, expect, test } from "vitest";
import { packages, workspaceRoot } from "../scripts/workspace.js";
import { installedAt, tarballOf } from "./projects.js";

describe.for(packages)("the tarball of $name", ({ name, folder, manifest }) => {
  const bytes = () => new Uint8Array(readFileSync(tarballOf(name)));

  test("holds the build, the licence and its README, and nothing else", () => {
    const read = (from, file) => readFileSync(join(from, file), "utf8");
    const unpacked = installedAt(name);
    const files = readdirSync(unpacked).filter(
      (file) => !/^(node_modules|CHANGELOG.md)$/.test(file),
    );
    expect(files.sort()).toEqual([
      "LICENSE",
      "README.md",
      ...(manifest.bin ? ["bin"] : []),
      "dist",
      "package.json",
    ]);
    expect(read(unpacked, "LICENSE")).toBe(read(workspaceRoot, "LICENSE"));
    expect(read(unpacked, "README.md")).toBe(read(folder, "README.md"));
    expect(read(unpacked, "package.json")).not.toContain("workspace:");
  });

  test("passes publint", async () => {
    const { messages } = await publint({ pack: { tarball: bytes().buffer }, level: "warning" });
    expect(messages).toEqual([]);
  });

  test("passes arethetypeswrong", async () => {
    const result = await checkPackage(createPackageFromTarballData(bytes()));
    expect(result).toMatchObject({ types: { kind: "included" }, problems: [] });
  });
});
