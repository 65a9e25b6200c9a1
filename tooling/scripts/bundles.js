// The JavaScript of the package in the working directory.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, isAbsolute } from "node:path";
import { build } from "rolldown";
import { constantBindings } from "./constant-bindings.js";

const isPackage = (id) => !id.startsWith(".") && !isAbsolute(id);

function bundle(input, options, output) {
  // Unlike esbuild, rolldown keeps a module's `const`, which V8 folds into the code that uses it.
  return build({
    input,
    platform: "node",
    transform: { target: "es2022" },
    ...options,
    plugins: [...(options.plugins ?? []), constantBindings],
    output: {
      strict: output.format === "cjs",
      esModule: true,
      sourcemap: true,
      comments: { jsdoc: false },
      ...output,
    },
  });
}

/** @returns {string[]} The names of the source files whose builds the manifest points to. */
function entries() {
  const named = readFileSync("package.json", "utf8").matchAll(/dist\/esm\/([\w-]+)\.js/g);
  const names = new Set([...named].map(([, name]) => name));
  return [...names].filter((name) => existsSync(`src/${name}.ts`));
}

/** One file for each entry. A src/*.cts file stays a CommonJS file of its own, beside them. */
export async function bundleEntries(format, folder) {
  const keepCommonJsApart = {
    name: "keep-commonjs-apart",
    resolveId: (id) => (id.endsWith(".cjs") ? { id: `./${basename(id)}`, external: true } : null),
  };
  for (const entry of entries()) {
    const options = { external: isPackage, plugins: [keepCommonJsApart] };
    await bundle(`./src/${entry}.ts`, options, { format, file: `${folder}/${entry}.js` });
  }
  for (const name of readdirSync("src").filter((name) => name.endsWith(".cts"))) {
    const file = `${folder}/${basename(name, ".cts")}.cjs`;
    // What it imports is an entry beside it, so that both share one copy.
    await bundle(
      `./src/${name}`,
      { external: (_id, importer) => !!importer },
      { format: "cjs", file },
    );
  }
}

/**
 * The package and its dependencies as one file, for runtimes; a bundler imports the plain entry. Finding
 * and linking a dozen packages would be most of an import's time. Core stays apart, to be shared
 * with adapters, and so does the YAML parser, to be loaded late.
 */
export function bundleLinked(format, folder) {
  // An `import` of a built-in module costs a millisecond or two, and `getBuiltinModule` nothing.
  const getBuiltins = {
    name: "get-builtins",
    resolveId: (id) => (id.startsWith("node:") ? `\0${id}` : null),
    load: (id) =>
      id.startsWith("\0node:")
        ? `module.exports = process.getBuiltinModule("${id.slice(1)}");`
        : null,
  };
  // With the packages' own maps, the linked file's map leads to their TypeScript.
  const chainMaps = {
    name: "chain-maps",
    load: (id) =>
      id.includes("/dist/esm/") && existsSync(`${id}.map`)
        ? { code: readFileSync(id, "utf8"), map: readFileSync(`${id}.map`, "utf8") }
        : null,
  };
  const lateRequire =
    'const require = (id) => process.getBuiltinModule("node:module").createRequire(import.meta.url)(id);';
  return bundle(
    "./src/index.ts",
    {
      // For Node, rolldown would import node:module to make a `require`.
      platform: "neutral",
      resolve: { mainFields: ["main"] },
      external: ["@teelog/core", "js-yaml"],
      plugins: [getBuiltins, chainMaps],
    },
    {
      format,
      file: `${folder}/linked.js`,
      polyfillRequire: false,
      // Short names are faster to scan. Functions keep their names and lines, for stack traces.
      minify: {
        compress: false,
        mangle: { toplevel: true, keepNames: true },
        codegen: { removeWhitespace: false },
      },
      intro: format === "esm" ? lateRequire : "",
      banner: ({ moduleIds }) => licencesOf(moduleIds),
    },
  );
}

/** The notices that other people's packages ask for when they are part of a bundle. */
function licencesOf(files) {
  const folders = files.flatMap((file) => file.match(/.*\/node_modules\/[^/]+/) ?? []);
  const noticeOf = (folder) => `/*! ${basename(folder)}\n${readFileSync(`${folder}/LICENSE`)}*/`;
  return [...new Set(folders)].map(noticeOf).join("\n");
}
