import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { compileBlocks } from "../checks/compile-blocks.js";
import { brokenLinks, codeBlocks } from "../checks/markdown.js";
import { packages, workspaceRoot } from "../scripts/workspace.js";
import { tempDir } from "../test-kit/index.js";
import { folderOf } from "./files.js";

const pagesIn = (folder) =>
  readdirSync(folder)
    .filter((file) => file.endsWith(".md"))
    .map((file) => join(folder, file));

const pages = [
  ...pagesIn(workspaceRoot),
  ...pagesIn(join(workspaceRoot, "docs")),
  ...packages.map(({ folder }) => join(folder, "README.md")),
];

test("every TypeScript block of the docs compiles alone", () => {
  expect(pages.flatMap(codeBlocks).length).toBeGreaterThan(packages.length);
  expect(compileBlocks(pages, tempDir())).toEqual([]);
});

test("every relative link of the docs leads somewhere", () => {
  const faultsOf = (page) =>
    brokenLinks(page).map((at) => `${relative(workspaceRoot, page)}:${at}`);
  expect(pages.flatMap(faultsOf)).toEqual([]);
});

test("a block that does not compile is named by page and line", () => {
  const blocks = [
    'const earlier = 1;\nlog.info("fine", { on: core.enabled(0, "") });',
    "earlier;",
    'log.info({ n: 1 }, "wrong order");',
    'import { nothing } from "teelog";',
    "const loose = (value) => value;",
  ];
  const folder = folderOf({
    "page.md": blocks.map((code) => `\`\`\`ts\n${code}\n\`\`\`\n`).join(""),
  });
  const faults = compileBlocks([join(folder, "page.md")], tempDir());
  expect(faults.map((fault) => fault.match(/page\.md:(\d+): error/)[1])).toEqual([
    "6",
    "9",
    "12",
    "15",
  ]);
});

test("a link to a missing file or heading is found", () => {
  const folder = folderOf({
    "a.md": "[b](b.md#the-log-file) `[c](code.md)`\n[b](b.md#gone)\n![c](c.png) [d](#top)\n",
    "b.md": "## The `log` file\n",
  });
  expect(brokenLinks(join(folder, "a.md"))).toEqual(["2: b.md#gone", "3: c.png", "3: #top"]);
});
