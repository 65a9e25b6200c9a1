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
  "@teelog/sink-network": ["sink-file"],
  "@teelog/adapter-http": ["context"],
  "@teelog/pino": ["adapter-pino", "encoder-json", "redact", "sink-file", "sink-stderr"],
  "@teelog/viewer": ["encoder-console", "encoder-json"],
};

/** Inside core, a folder imports only from its own floor and those beneath it. */
const CORE_FLOORS = { call: 1, values: 2, cores: 3, encoders: 3, logger: 4, "index.ts": 5 };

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
      const target = join(dirname(file), specifier);
      if (!target.startsWith(source + sep)) return "is outside src";
      const floorOf = (path) => CORE_FLOORS[relative(source, path).split(sep)[0]] ?? 0;
      return name === "@teelog/core" && floorOf(target) > floorOf(file) && "is on a higher floor";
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
  const circles = circlesAmong(files).map((circle) =>
    circle.map((file) => relative(folder, file)).join(" → "),
  );
  return [...faults, ...circles.map((circle) => `${circle} is a circle`)];
}

/**
 * Lists one way round each circle of imports, type imports included.
 * @param {string[]} files
 * @returns {string[][]}
 */
function circlesAmong(files) {
  /** @type {string[][]} */
  const circles = [];
  const done = new Set();
  /** @type {(file: string, way: string[]) => void} */
  const visit = (file, way) => {
    if (way.includes(file)) circles.push([...way.slice(way.indexOf(file)), file]);
    else if (!done.has(file)) {
      for (const target of new Set(localImportsOf(file))) visit(target, [...way, file]);
      done.add(file);
    }
  };
  for (const file of files) visit(file, []);
  return circles;
}

/** @type {(file: string) => string[]} */
function localImportsOf(file) {
  return importsOf(file)
    .filter((specifier) => specifier.startsWith("."))
    .map((specifier) => join(dirname(file), specifier.replace(/js$/, "ts")))
    .filter((target) => existsSync(target));
}

function importsOf(file) {
  return [...readFileSync(file, "utf8").matchAll(IMPORT)].map(([, plain, call]) => plain ?? call);
}

function reachableFrom(entry) {
  const files = new Set([entry]);
  for (const file of files) for (const target of localImportsOf(file)) files.add(target);
  return files;
}
