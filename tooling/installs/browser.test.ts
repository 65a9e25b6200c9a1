import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { packages } from "../scripts/workspace.js";
import { needChromium, openPage } from "../test-kit/index.js";
import { projectWith } from "./projects.js";

const names = packages.filter(({ runsAnywhere }) => runsAnywhere).map(({ name }) => name);

// Imported late, so that a package that fails to load is reported like any other failure.
const APP = `
  import { uses } from "./uses.mjs";
  const loaders = { ${names.map((name) => `"${name}": () => import("${name}")`)} };
  const results = {};
  for (const [name, load] of Object.entries(loaders)) {
    try {
      results[name] = await uses[name](await load(), await import("@teelog/core"));
    } catch (error) {
      results[name] = "threw " + error;
    }
  }
  fetch("/", { method: "POST", body: JSON.stringify(results) });`;

/** Runs a module in a page, and gives what it posts back. */
async function postedBy(code) {
  const server = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  let lines = "";
  return new Promise((resolve) => {
    server.on("request", async (req, res) => {
      if (req.url === "/lines") {
        lines += await text(req);
        res.end(lines);
        return;
      }
      if (req.method === "POST") resolve(JSON.parse(await text(req)));
      res.setHeader("content-type", "text/html").end(`<script type="module">${code}</script>`);
    });
    openPage(`http://127.0.0.1:${server.address().port}/`);
  });
}

test("the packages that run anywhere run in Chromium", async (context) => {
  needChromium(context);
  const stdin = { contents: APP, resolveDir: projectWith(...names) };
  const { outputFiles, warnings } = await build({
    stdin,
    bundle: true,
    format: "esm",
    write: false,
  });
  expect(warnings).toEqual([]);
  const greetings = names.map((name) => [name, expect.stringContaining("hello")]);
  expect(await postedBy(outputFiles[0].text)).toEqual(Object.fromEntries(greetings));
});
