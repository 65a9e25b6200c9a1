import { fileURLToPath } from "node:url";
import { needChromium, openPage } from "@teelog/tooling/test-kit";
import { buildSync } from "esbuild";
import { expect, test, vi } from "vitest";
import { startReceiver } from "./receiver.js";
import { messages } from "./set-up.js";

const app = (dsn) => `
  import * as Sentry from "@sentry/browser";
  import { sentryCore, sentryScope } from "@teelog/adapter-sentry";
  import { Logger } from "@teelog/core";
  const faults = [];
  const log = new Logger(sentryCore(Sentry), { onError: (error) => faults.push(error.message) });
  async function beforeSend(event) {
    if (event.message === "loop") {
      await new Promise((resume) => setTimeout(resume));
      log.error("loop");
    }
    return event;
  }
  async function main() {
    // After a burst, Chromium sometimes fails the keepalive requests that the SDK makes by default.
    const transportOptions = { fetchOptions: { keepalive: false } };
    Sentry.init({ dsn: "${dsn}", beforeSend, transportOptions });
    log.info("before");
    log.with(sentryScope({ user: { id: 7 } })).error("first", new TypeError("boom"));
    log.info("after");
    for (let n = 0; n < 200; n++) log.error("burst", { n });
    await log.flush();
    log.error("loop");
    while (log.core.flush()) await log.flush();
    log.error("done", { faults });
  }
  main();`;

test("a browser reports in scope, sends a burst, and ends a loop", async (context) => {
  needChromium(context);
  const resolveDir = fileURLToPath(new URL(".", import.meta.url));
  const { dsn, origin, events } = await startReceiver({ page: () => `<script>${code}</script>` });
  const stdin = { contents: app(dsn), resolveDir };
  const code = buildSync({ stdin, bundle: true, minify: true, write: false }).outputFiles[0].text;
  openPage(origin);
  const named = (message) => events().filter((event) => event.message === message);
  await vi.waitUntil(() => named("done").length > 0, { timeout: 55_000, interval: 200 });

  const [first] = named("first");
  expect(first).toMatchObject({ user: { id: 7 }, exception: { values: [{ type: "TypeError" }] } });
  expect(messages(first.breadcrumbs)).toEqual(["before"]);
  expect(named("burst")).toHaveLength(200);
  expect(named("loop")).toHaveLength(4);
  expect(named("done")[0].extra.faults).toEqual([expect.stringContaining("beforeSend")]);
});
