import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { onTestFinished } from "vitest";
import { tempDir } from "./processes.js";

/** Skips the running test, with the reason, where there is no browser. Takes the test's context. */
export function needChromium({ skip }) {
  skip(spawnSync("chromium", ["--version"]).status !== 0, "chromium is not installed");
}

/** Keeps a loopback page open until the test ends, in a browser that can reach nothing else. */
export function openPage(url) {
  const flags = [
    "--headless",
    "--no-sandbox",
    "--no-proxy-server",
    "--disable-gpu",
    "--disable-background-networking",
    "--disable-component-update",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    // Without a way to be driven, a headless browser leaves once the page has loaded.
    "--remote-debugging-pipe",
    `--user-data-dir=${tempDir()}`,
  ];
  const stdio = ["ignore", "ignore", "ignore", "pipe", "pipe"];
  const browser = spawn("chromium", [...flags, url], { stdio, detached: true });
  const exited = once(browser, "exit");
  onTestFinished(async () => {
    // Its whole group, or a child would still write to the profile while that is removed.
    process.kill(-browser.pid, "SIGKILL");
    await exited;
  });
}
