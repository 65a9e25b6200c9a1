// Usage: node use.mjs <import | require> <package>
import assert from "node:assert";
import { createRequire } from "node:module";
import { uses } from "./uses.mjs";

const [way, name] = process.argv.slice(2);
const loaders = { import: (id) => import(id), require: createRequire(import.meta.url) };
const load = loaders[way];

console.log(await uses[name](await load(name), await load("@teelog/core")));
const exported = Object.keys(loaders.require(name)).sort();
assert.deepEqual(Object.keys(await import(name)), exported);
