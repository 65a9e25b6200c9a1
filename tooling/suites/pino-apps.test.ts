// Apps that get pino through a framework, with @teelog/pino in its place.
import { copyFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { run } from "../installs/projects.js";
import { readManifest, workspaceRoot } from "../scripts/workspace.js";
import { installApp } from "./app.js";

const dependencies = {
  pino: "10",
  fastify: "5",
  "pino-http": "11",
  "nestjs-pino": "4",
  "@nestjs/common": "11",
  "@nestjs/core": "11",
  "@nestjs/platform-express": "11",
  "reflect-metadata": "0.2",
  rxjs: "7",
  hono: "4",
  "hono-pino": "0.10",
  "@hono/node-server": "1",
  "@types/node": "20",
};

/** Without what differs from run to run. */
async function linesOf(app, name) {
  const { stdout, stderr } = await run(app, process.execPath, "apps.mjs", name);
  const lines = stdout
    .replace(/"(time|pid|responseTime|remotePort)":[\d.]+|127\.0\.0\.1:\d+/g, "$1")
    .replace(/"stack":"Error: failed with[^"]*"/g, "stack");
  return { lines: lines.split("\n"), stderr };
}

let real: string;
beforeAll(() => {
  real = installApp({ dependencies }, [], "pino");
});

describe.for(["npm", "pnpm"])("installed with %s", (manager) => {
  let app: string;
  beforeAll(() => {
    const packageManager =
      manager === "pnpm" ? readManifest(workspaceRoot).packageManager : undefined;
    app = installApp({ dependencies, packageManager }, ["pino"], "pino");
  });

  test("no real pino is left", () => {
    const hasPino = (folder) =>
      readdirSync(join(folder, "node_modules"), { recursive: true }).some((path) =>
        path.endsWith("pino/pino.js"),
      );
    expect([hasPino(real), hasPino(app)]).toEqual([true, false]);
  });

  test.for(["fastify", "pino-http", "nestjs-pino", "hono-pino"])(
    "%s writes pino's lines",
    async (name) => {
      const expected = await linesOf(real, name);
      expect(expected.lines.length).toBeGreaterThan(3);
      expect(await linesOf(app, name)).toEqual(expected);
    },
  );

  test.for(["app.mts", "app.cts"])("%s compiles, with the libraries' own types", async (file) => {
    copyFileSync(join(app, "typed.ts"), join(app, file));
    const flags = "--noEmit --strict --types node --lib es2023,dom --module nodenext".split(" ");
    const { stdout } = await run(
      app,
      process.execPath,
      join(workspaceRoot, "node_modules/typescript/bin/tsc"),
      ...flags,
      file,
    );
    expect(stdout).toBe("");
  });
});
