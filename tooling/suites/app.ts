// Real apps, installed from the tarballs in the way that the README gives.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { afterAll } from "vitest";
import { PNPM, userEnv } from "../installs/npm.js";
import { workspaceRoot } from "../test-kit/index.js";

const made: string[] = [];
afterAll(() => {
  for (const folder of made) rmSync(folder, { recursive: true, force: true });
});

/** Makes an app of a manifest and a folder of apps/, and adds our packages to it. With none, it only installs. */
export function installApp(manifest: object, ours: string[], files?: string): string {
  const app = realpathSync(mkdtempSync(join(tmpdir(), "teelog-app-")));
  made.push(app);
  if (files) cpSync(join(import.meta.dirname, "apps", files), app, { recursive: true });
  writeFileSync(join(app, "package.json"), JSON.stringify({ private: true, ...manifest }));
  const env = userEnv();
  const options = {
    cwd: app,
    env: { ...env, PATH: dirname(PNPM) + delimiter + env.PATH },
    encoding: "utf8",
  } as const;
  const addTo = [join(workspaceRoot, "tooling/scripts/add-to.ts"), ".", ...ours];
  if (ours.length > 0) execFileSync(join(workspaceRoot, "node_modules/.bin/tsx"), addTo, options);
  else execFileSync("npm", ["install", "--no-audit", "--no-fund"], options);
  return app;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as { port: number };
  await new Promise((resume) => server.close(resume));
  return port;
}
