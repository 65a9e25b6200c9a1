// Packs every built package into the folder given, by default tarballs/ in the checkout.
// pnpm puts the root's LICENSE in each, and turns `workspace:` ranges into versions.
import { execFileSync } from "node:child_process";
import { join, resolve } from "node:path";
import { packages, workspaceRoot } from "./workspace.js";

// pnpm runs scripts at the root, and keeps the folder where the command was typed in INIT_CWD.
const folder = resolve(
  process.env.INIT_CWD ?? ".",
  process.argv[2] ?? join(workspaceRoot, "tarballs"),
);
const pnpm = join(workspaceRoot, "node_modules/pnpm/bin/pnpm.cjs");
const filters = packages.map(({ name }) => `--filter=${name}`);

execFileSync(process.execPath, [pnpm, ...filters, "pack", "--out", join(folder, "%s.tgz")], {
  cwd: workspaceRoot,
  encoding: "utf8",
});
console.log(`Packed ${packages.length} packages into ${folder}`);
