// teelog in Chromium through Vite, in workerd, and in a Next app.
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { build } from "esbuild";
import { beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { userEnv } from "../installs/npm.js";
import { run } from "../installs/projects.js";
import { openPage, start } from "../test-kit/index.js";
import { freePort, installApp } from "./app.js";

const PATIENCE = { timeout: 60_000, interval: 100 };
const entriesIn = (output) => (output.match(/\{"level".*/g) ?? []).map((line) => JSON.parse(line));

let app: string;
beforeAll(() => {
  const dependencies = {
    next: "15.5",
    react: "19",
    "react-dom": "19",
    vite: "7",
    miniflare: "4.20260426.0",
    hono: "4",
  };
  app = installApp({ type: "module", dependencies }, ["teelog", "adapter-http", "pino"], "next");
});

async function serve(handle) {
  const server = createServer(handle).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

test("a Vite build logs objects to Chromium's console", async () => {
  writeFileSync(
    join(app, "index.html"),
    `<script type="module">
    import pino from "pino";
    import * as teelog from "teelog";
    const calls = [];
    console.info = (...args) => calls.push(args);
    teelog.createLogger({ redact: true }).info("opened", { cart: { items: 3 }, token: "hunter2" });
    pino().info({ n: 1 }, "from pino");
    let refusal;
    try { teelog.createLogger({ outputPaths: ["app.log"] }); } catch (error) { refusal = error.message; }
    fetch("/report", { method: "POST", body: JSON.stringify({ calls, refusal, names: Object.keys(teelog).sort() }) });
  </script>`,
  );
  expect((await run(app, "node_modules/.bin/vite", "build")).stderr).toBe("");
  let report: unknown;
  const origin = await serve(async (req, res) => {
    if (req.url === "/report") report = JSON.parse(await text(req));
    const file = req.url.startsWith("/assets/") ? req.url : "index.html";
    res
      .setHeader("content-type", file.endsWith(".js") ? "text/javascript" : "text/html")
      .end(readFileSync(join(app, "dist", file)));
  });
  openPage(origin);
  expect(await vi.waitUntil(() => report, PATIENCE)).toEqual({
    calls: [
      expect.arrayContaining([{ cart: { items: 3 }, token: "[Redacted]" }]),
      [{ n: 1 }, "from pino"],
    ],
    refusal: expect.stringContaining("needs a file system"),
    names: Object.keys(await import("teelog")).sort(),
  });
});

test.for([[[]], [["nodejs_als"]], [["nodejs_compat"]]])(
  "a Worker with the flags %j writes every line",
  async ([compatibilityFlags]) => {
    let posted = "";
    const receiver = await serve(async (req, res) => {
      const body = await text(req);
      posted += body;
      res.end();
    });
    const contents = `
    import { honoLogger } from "@teelog/adapter-http/hono";
    import { Hono } from "hono";
    import { createLogger } from "teelog";
    const log = createLogger({ outputPaths: ["stdout", "${receiver}"] });
    const app = new Hono().use(honoLogger(log)).get("*", async (c) => {
      await new Promise((resume) => setTimeout(resume, 20));
      c.get("log").info("own", { path: c.req.path });
      log.info("shared", { path: c.req.path });
      return c.text("ok");
    });
    export default {
      async fetch(request, env, ctx) {
        const response = await app.fetch(request, env, ctx);
        ctx.waitUntil(log.flush());
        return response;
      },
    };`;
    const conditions = ["workerd", "worker", "browser"];
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: app },
      bundle: true,
      write: false,
      format: "esm",
      conditions,
    });
    let printed = "";
    const worker = new (createRequire(join(app, "package.json"))("miniflare").Miniflare)({
      modules: [{ type: "ESModule", path: "worker.mjs", contents: outputFiles[0].text }],
      cf: false,
      host: "127.0.0.1",
      compatibilityDate: "2026-04-01",
      compatibilityFlags,
      handleRuntimeStdio: (...streams) =>
        streams.map((stream) => stream.on("data", (chunk) => (printed += chunk))),
    });
    onTestFinished(() => worker.dispose());
    const get = async (id) =>
      (
        await worker.dispatchFetch(`http://127.0.0.1/${id}`, { headers: { "x-request-id": id } })
      ).text();
    await Promise.all(["a", "b", "c"].map(get));
    await get("d");
    await vi.waitFor(
      () => expect([entriesIn(printed).length, entriesIn(posted).length]).toEqual([12, 12]),
      { timeout: 15_000 },
    );
    expect(printed.trim().split("\n")).toHaveLength(12);
    for (const { msg, path, requestId } of entriesIn(printed)) {
      const hasContext = msg !== "shared" || compatibilityFlags.includes("nodejs_compat");
      expect(requestId).toBe(hasContext ? path.slice(1) : undefined);
    }
  },
);

test("a Next app logs from its middleware, its route and a client component", async () => {
  const options = {
    cwd: app,
    env: { ...userEnv(), NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" },
  };
  const next = join(app, "node_modules/next/dist/bin/next");
  const built = await start(process.execPath, [next, "build"], options).done;
  expect(built.code, built.stderr).toBe(0);
  expect(built.stdout + built.stderr).not.toMatch(/not supported in the Edge|with warnings/);

  const port = await freePort();
  const { child } = start(
    process.execPath,
    [next, "start", "-H", "127.0.0.1", "-p", port],
    options,
  );
  let output = "";
  for (const stream of [child.stdout, child.stderr])
    stream.on("data", (chunk) => (output += chunk));
  await vi.waitFor(() => fetch(`http://127.0.0.1:${port}`), PATIENCE);
  openPage(`http://127.0.0.1:${port}`);
  await vi.waitFor(() => expect(entriesIn(output)).toHaveLength(4), PATIENCE);
  const said = (msg) => entriesIn(output).find((entry) => entry.msg === msg);
  const ends = entriesIn(output).filter(({ msg }) => msg === "request completed");
  expect(ends.map(({ requestId }) => requestId).sort()).toEqual(
    [said("in middleware").requestId, said("in route").requestId].sort(),
  );
  expect(JSON.stringify(said("in route").fromPage)).toContain("in page");
  expect(output).not.toContain("hunter2");
});
