// Packs every package, and installs all the tarballs once, in a project outside the checkout.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { workspaceRoot } from "../scripts/workspace.js";
import { npmInstall } from "./npm.js";

const OTHERS = ["jest@30", "jest-environment-jsdom@30", "@types/node@20"];

export default async function setUp({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "teelog-installs-")));
  const tearDown = () => rmSync(scratch, { recursive: true, force: true });
  const tarballs = join(scratch, "tarballs");
  const installed = join(scratch, "project");
  try {
    execFileSync(process.execPath, [join(workspaceRoot, "tooling/scripts/pack.js"), tarballs]);
    const files = readdirSync(tarballs).map((file) => join(tarballs, file));
    await npmInstall(installed, [...files, ...OTHERS]);
  } catch (error) {
    tearDown();
    throw error;
  }
  provide("tarballs", tarballs);
  provide("installed", installed);
  return tearDown;
}
