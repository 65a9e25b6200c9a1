import { expect, test } from "vitest";
import { importFaults } from "../checks/import-directions.js";
import { packages } from "../scripts/workspace.js";
import { folderOf } from "./files.js";

test.for(packages)("the imports of $name point the right way", (found) => {
  expect(importFaults(found)).toEqual([]);
});

test("core, the encoders and the cores that shape entries run anywhere", () => {
  const portable = /^@teelog\/(core|encoder-.*|redact|sampler|testing|adapter-(otel|sentry|pino))$/;
  const found = packages.filter(({ name }) => portable.test(name));
  expect(found.filter(({ runsAnywhere }) => runsAnywhere)).toHaveLength(10);
});

test.for([
  ["@teelog/core", "js-yaml"],
  ["@teelog/redact", "@teelog/sampler"],
  ["@teelog/sink-file", "@teelog/sink-rotating"],
  ["@teelog/adapter-http", "teelog"],
  ["teelog", "@teelog/adapter-sentry"],
])("%s may not depend on %s", ([name, dependency]) => {
  const folder = folderOf({ "src/index.ts": "" });
  for (const field of ["dependencies", "peerDependencies"]) {
    const manifest = { [field]: { [dependency]: "*" } };
    expect(importFaults({ name, folder, manifest })).toEqual([
      `package.json: ${name} may not depend on ${dependency}`,
    ]);
  }
});

test.for([
  ['import { a } from "node:fs";', "node:fs needs Node"],
  ['import "fs";', "fs needs Node"],
  [
    'import type {\n  A,\n} from "@teelog/sampler";',
    "@teelog/sampler is not a declared dependency",
  ],
  ['const a = await import("pino");', "pino is not a declared dependency"],
  ['export * from "@teelog/core/dist/a.js";', "@teelog/core/dist/a.js is not a public entry"],
  ['export { a } from "../../core/src/a.js";', "../../core/src/a.js is outside src"],
])("%j is refused in a neutral package", ([source, fault]) => {
  const folder = folderOf({ "src/index.ts": source });
  const manifest = { dependencies: { "@teelog/core": "*" } };
  const faults = importFaults({ name: "@teelog/redact", folder, manifest, runsAnywhere: true });
  expect(faults).toEqual([`src/index.ts: ${fault}`]);
});

test("with a browser entry, only what that reaches must do without Node", () => {
  const folder = folderOf({
    "src/index.ts": 'import "node:util";',
    "src/browser.ts": 'import "./shared.js";',
    "src/shared.ts": 'import "node:os";',
  });
  const found = {
    name: "@teelog/a",
    folder,
    manifest: {},
    runsAnywhere: true,
    hasBrowserEntry: true,
  };
  expect(importFaults(found)).toEqual(["src/shared.ts: node:os needs Node"]);
});

test("a circle inside a package is found, though only types go round", () => {
  const folder = folderOf({
    "src/a.ts": 'import { b } from "./b.js";',
    "src/b.ts": 'import type { C } from "./c.js";',
    "src/c.ts": 'export type { A } from "./a.js";',
  });
  expect(importFaults({ name: "@teelog/a", folder, manifest: {} })).toEqual([
    "src/a.ts → src/b.ts → src/c.ts → src/a.ts is a circle",
  ]);
});

test("a floor of core may not import from one above it", () => {
  const folder = folderOf({ "src/values/a.ts": 'import "../logger/b.js";', "src/logger/b.ts": "" });
  expect(importFaults({ name: "@teelog/core", folder, manifest: {} })).toEqual([
    "src/values/a.ts: ../logger/b.js is on a higher floor",
  ]);
});
