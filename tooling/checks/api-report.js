// A package's public API as text: its exports, and every declaration of its own that they reach.
// Sorted by name and free of paths, so that moving code about changes nothing.
import { dirname, join } from "node:path";
import { readDeclarations } from "./declarations.js";

const STRING = /"(?:[^"\\]|\\.)*"/g;
const INLINE_IMPORT = /import\("(\.[^"]*)"\)\.([\w$]+)/g;
/** A name that is not a member, a parameter or a method. */
const REFERENCE = /(?<![\w$]|[^.]\.)[A-Za-z_$][\w$]*(?![\w$]|\??[:(])/g;

/** Where a package's report is kept. */
export const reportPath = ({ folder }) => join(folder, "api.txt");

/** The report of a built package. */
export function apiReport({ name, folder, manifest, hasBrowserEntry }) {
  const types = join(folder, "dist/esm");
  const parts = [`// The public API of ${name}. \`pnpm api\` writes this file.`];
  parts.push(...describeEntry(join(types, "index.d.ts")));
  // Most packages give every platform the same types.
  if (hasBrowserEntry && !JSON.stringify(manifest.exports["."].browser).includes("index.d.ts")) {
    parts.push("// In browsers:", ...describeEntry(join(types, "browser.d.ts")));
  }
  for (const path of Object.keys(manifest?.exports ?? {}).filter((key) =>
    /^\.\/[\w-]+$/.test(key),
  )) {
    parts.push(`// In ${name}${path.slice(1)}:`, ...describeEntry(join(types, `${path}.d.ts`)));
  }
  return `${parts.join("\n\n")}\n`;
}

function describeEntry(entry) {
  const files = new Map();
  const reached = new Map();
  const foreign = new Set();
  const augmentations = [];

  function load(path) {
    if (!files.has(path)) {
      files.set(path, readDeclarations(path));
      for (const text of files.get(path).augmentations) augmentations.push(follow(path, text));
    }
    return files.get(path);
  }

  /** Finds what a link in a file stands for: a declaration of ours, or a name in another package. */
  function resolve(path, { name, from }) {
    if (from === undefined) {
      const { declared, imported } = load(path);
      if (declared.has(name)) return reach(path, name);
      return imported.has(name) ? resolve(path, imported.get(name)) : undefined;
    }
    if (!from.startsWith(".")) return { name, from };
    const target = join(dirname(path), from.replace(/\.js$/, ".d.ts"));
    if (name !== "*") return resolve(target, load(target).exported.get(name));
    for (const link of load(target).exported.values()) resolve(target, link);
    return undefined;
  }

  function reach(path, name) {
    const key = `${path} ${name}`;
    if (!reached.has(key)) {
      const found = { name };
      reached.set(key, found);
      const statements = load(path).declared.get(name);
      found.text = statements.map((text) => follow(path, text)).join("\n");
    }
    return reached.get(key);
  }

  /** Reaches all that a statement refers to, and gives it back without paths. */
  function follow(path, text) {
    for (const [, from, name] of text.matchAll(INLINE_IMPORT)) resolve(path, { name, from });
    for (const [name] of text.replace(STRING, "").matchAll(REFERENCE)) {
      const found = resolve(path, { name });
      if (found?.from) foreign.add(link("import", name, found));
    }
    return text.replace(INLINE_IMPORT, "$2");
  }

  const exports = [...load(entry).exported].map(([name, target]) =>
    link(target.typeOnly ? "export type" : "export", name, resolve(entry, target)),
  );
  const declarations = [...reached.values()].map(({ name, text }) => `${name}\0${text}`).sort();
  return [
    [...foreign].sort().join("\n"),
    exports.sort().join("\n"),
    ...declarations.map((keyed) => keyed.split("\0")[1]),
    ...augmentations,
  ].filter(Boolean);
}

function link(direction, alias, { name, from }) {
  const names = name === alias ? name : `${name} as ${alias}`;
  return `${direction} ${name === "*" ? names : `{ ${names} }`}${from ? ` from "${from}"` : ""};`;
}
