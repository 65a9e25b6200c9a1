import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { apiReport, reportPath } from "../checks/api-report.js";
import { packages } from "../scripts/workspace.js";
import { folderOf } from "./files.js";

test.for(packages)("the public API of $name is as reported", async (found) => {
  const report = apiReport(found);
  const advice = "If you meant to change the API, run `pnpm api` and add a changeset";
  expect(report, advice).toBe(readFileSync(reportPath(found), "utf8"));
  const values = report.split("// In ")[0].match(/(?<=^export \{ (?:[\w$]+ as )?)[\w$]+(?= \})/gm);
  expect(values.sort()).toEqual(Object.keys(await import(found.name)).sort());
});

const FILES = {
  "dist/esm/index.d.ts": 'export { Tool } from "./tool.js";\n',
  "dist/esm/tool.d.ts": `import type { Core } from "@teelog/core";
import type { Options } from "./options.js";
/** A tool. */
export declare class Tool {
    #private;
    private hidden;
    use(core: Core, options?: Options): import("./options.js").Result;
}
`,
  "dist/esm/options.d.ts": `type Size = number;
export interface Options {
    /** In bytes. */
    size?: Size;
}
export type Result = "done";
export declare function use(unused: boolean): void;
`,
};

function reportWith(before, after) {
  const files = Object.entries(FILES).map(([file, text]) => [file, text.replace(before, after)]);
  return apiReport({ name: "tool", folder: folderOf(Object.fromEntries(files)) });
}

test.for([
  ["a new export", "{ Tool } from", "{ Tool, Tool as Other } from"],
  ["a value that becomes a type", "{ Tool } from", "{ type Tool } from"],
  ["a parameter that becomes required", "options?", "options"],
  ["a type that is only reached", "Size = number", "Size = string"],
  ["a type that is imported inline", '"done"', '"over"'],
  ["the source of a foreign type", "@teelog/core", "other"],
])("the report shows %s", ([, before, after]) => {
  expect(reportWith(before, after)).not.toBe(reportWith("", ""));
});

test.for([
  ["a comment", "In bytes", "In lines"],
  ["a private member", "hidden", "secret"],
  ["what nothing exported reaches", "unused: boolean", "unused: string"],
])("the report ignores %s", ([, before, after]) => {
  expect(reportWith(before, after)).toBe(reportWith("", ""));
});

test("a statement that the report cannot read is refused", () => {
  expect(() => reportWith('{ Tool } from "./tool.js"', '* from "other"')).toThrow(
    "name each export",
  );
});
