// Installs packages of this checkout in an app, until they are on a registry. Their tarballs go in the
// app's vendor/teelog/, so that the app installs on other machines too.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { packages, readManifest, workspaceRoot } from "./workspace.js";

type Ranges = Record<string, string>;

interface Manifest {
  packageManager?: string;
  dependencies?: Ranges;
  devDependencies?: Ranges;
  peerDependencies?: Ranges;
  overrides?: Ranges;
  pnpm?: { overrides?: Ranges };
}

const VENDOR = "vendor/teelog";
const ours = new Map<string, Manifest>(packages.map(({ name, manifest }) => [name, manifest]));

function stop(message: string): never {
  console.error(`add-to: ${message}`);
  process.exit(2);
}

/** `pino` installs @teelog/pino under that name. */
const packageOf = (name: string): string => (name === "pino" ? "@teelog/pino" : name);

function withDependencies(names: string[]): Set<string> {
  const all = new Set(names);
  for (const name of all) {
    const { dependencies, peerDependencies } = ours.get(packageOf(name)) ?? {};
    for (const other of Object.keys({ ...dependencies, ...peerDependencies }))
      if (ours.has(other)) all.add(other);
  }
  return all;
}

/** A tarball is named for its content, so that no lockfile or cache takes it for an earlier build. */
function vendor(names: Set<string>, app: string): Ranges {
  const packed = mkdtempSync(join(tmpdir(), "teelog-tarballs-"));
  execFileSync(process.execPath, [join(workspaceRoot, "tooling/scripts/pack.js"), packed]);
  mkdirSync(join(app, VENDOR), { recursive: true });
  const ranges: Ranges = {};
  for (const name of names) {
    const stem = packageOf(name).replace("@", "").replace("/", "-");
    const tarball = join(packed, `${stem}.tgz`);
    const file = `${VENDOR}/${stem}-${createHash("sha256").update(readFileSync(tarball)).digest("hex").slice(0, 8)}.tgz`;
    copyFileSync(tarball, join(app, file));
    ranges[name] = `file:${file}`;
  }
  rmSync(packed, { recursive: true });
  return ranges;
}

function install(app: string, usesPnpm: boolean): void {
  // What pnpm has set for this script is not the app's.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|update))/.test(name)),
  );
  const command = usesPnpm
    ? "pnpm install --no-frozen-lockfile"
    : "npm install --no-audit --no-fund";
  execFileSync(command, { cwd: app, env, shell: true, stdio: "inherit" });
}

const [folder, ...given] = process.argv.slice(2);
if (!folder || given.length === 0)
  stop("name an app and packages, as in: pnpm add-to ../shop teelog adapter-http");
const app = resolve(process.env.INIT_CWD ?? ".", folder);
if (!existsSync(join(app, "package.json")))
  stop(`${app} has no package.json; run npm init there first`);
const asked = given.map((name) => (ours.has(packageOf(name)) ? name : `@teelog/${name}`));
const unknown = asked.find((name) => !ours.has(packageOf(name)));
if (unknown) stop(`there is no ${unknown}; choose from pino, ${[...ours.keys()].join(", ")}`);

const manifest: Manifest = readManifest(app);
const { dependencies = {}, devDependencies = {} } = manifest;
const earlier = Object.entries({ ...dependencies, ...devDependencies }).filter(([, range]) =>
  range.startsWith(`file:${VENDOR}/`),
);
const ranges = vendor(withDependencies([...asked, ...earlier.map(([name]) => name)]), app);
for (const [name, range] of Object.entries(ranges))
  (name in devDependencies ? devDependencies : dependencies)[name] = range;
manifest.dependencies = dependencies;

// npm lets a tarball at the top stand for the packages' own ranges, and pnpm must be told.
const usesPnpm =
  existsSync(join(app, "pnpm-lock.yaml")) || manifest.packageManager?.startsWith("pnpm") === true;
if (usesPnpm)
  manifest.pnpm = { ...manifest.pnpm, overrides: { ...manifest.pnpm?.overrides, ...ranges } };
else if (ranges.pino) manifest.overrides = { ...manifest.overrides, pino: "$pino" };
writeFileSync(join(app, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
install(app, usesPnpm);

const inUse = Object.values(ranges);
for (const file of readdirSync(join(app, VENDOR))) {
  if (/^teelog.*-[\da-f]{8}\.tgz$/.test(file) && !inUse.includes(`file:${VENDOR}/${file}`))
    rmSync(join(app, VENDOR, file));
}
