// Imports point one way: everything knows core, core knows nothing, and only `teelog` knows many.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative, sep } from "node:path";

/** The siblings whose job a package extends. */
const BUILDS_ON = {
  "@teelog/encoder-console": ["encoder-json"],
  "@teelog/encoder-logfmt": ["encoder-json"],
  "@teelog/sink-stderr": ["sink-file"],
  "@teelog/sink-rotating": ["sink-file"],
  "@teelog/sink-network": ["sink-stderr", "sink-file"],
  "@teelog/adapter-http": ["context"],
  "@teelog/pino": ["adapter-pino", "encoder-json", "redact", "sink-file", "sink-stderr"],
  "@teelog/viewer": ["encoder-console", "encoder-json", "encoder-logfmt"],
};

const IMPORT =
  /^(?:import|export)\s(?:[^;"'`=(]*?\sfrom\s)?"([^"]+)"|\b(?:import|require)\("([^"]+)"\)/gm;

function mayDependOn(name, dependency) {
  if (name === "@teelog/core") return false;
  if (!/^(teelog$|@teelog\/)/.test(dependency)) return true;
  if (name === "teelog")
    return !/^teelog$|^@teelog\/(adapter-(?!console)|testing$|pino$)/.test(dependency);
  return ["core", ...(BUILDS_ON[name] ?? [])].some((part) => dependency === `@teelog/${part}`);
}

/** Lists what breaks the rules in a package's manifest and source. */
export function importFaults({ name, folder, manifest, runsAnywhere, hasBrowserEntry }) {
  const { dependencies, peerDependencies, optionalDependencies } = manifest;
  const declared = Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies });
  const faults = declared
    .filter((dependency) => !mayDependOn(name, dependency))
    .map((dependency) => `package.json: ${name} may not depend on ${dependency}`);

  const source = join(folder, "src");
  const files = readdirSync(source, { recursive: true })
    .filter((file) => /\.[cm]?ts$/.test(file))
    .map((file) => join(source, file));
  const neutral = hasBrowserEntry ? reachableFrom(join(source, "browser.ts")) : new Set(files);

  function faultOf(file, specifier) {
    if (specifier.startsWith(".")) {
      return !join(dirname(file), specifier).startsWith(source + sep) && "is outside src";
    }
    if (isBuiltin(specifier)) return runsAnywhere && neutral.has(file) && "needs Node";
    if (/^(teelog|@teelog\/[^/]+)\/(dist|src)\//.test(specifier)) return "is not a public entry";
    const [owner] = specifier.match(/^(@[^/]+\/)?[^/]+/);
    return !declared.includes(owner) && "is not a declared dependency";
  }

  for (const file of files.sort()) {
    for (const specifier of importsOf(file)) {
      const fault = faultOf(file, specifier);
      if (fault) faults.push(`${relative(folder, file)}: ${specifier} ${fault}`);
    }
  }
  return faults;
}

function importsOf(file) {
  return [...readFileSync(file, "utf8").matchAll(IMPORT)].map(([, plain, call]) => plain ?? call);
}

function reachableFrom(entry) {
  const files = new Set([entry]);
  for (const file of files) {
    for (const specifier of importsOf(file)) {
      const target = join(dirname(file), specifier.replace(/js$/, "ts"));
      if (specifier.startsWith(".") && existsSync(target)) files.add(target);
    }
  }
  return files;
}
