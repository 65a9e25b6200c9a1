import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { createCore, defineEncoder, Logger } from "@teelog/core";
import { rotatingSink } from "@teelog/sink-rotating";
import { tempDir } from "@teelog/tooling/test-kit";
import { onTestFinished, vi } from "vitest";

/** A logger that writes each message as a bare line to app.log in `folder`. */
export function setUp(options = {}, folder = tempDir()) {
  const path = join(folder, "app.log");
  const faults = [];
  const sink = rotatingSink(path, options);
  onTestFinished(() => sink.close());
  const encoder = defineEncoder((entry) => `${entry.message}\n`);
  const log = new Logger(createCore({ encoder, sink }), { onError: (e) => faults.push(e.message) });
  return { folder, path, sink, log, faults };
}

/** The start of a program whose `open(options)` does what `setUp` does, in the working directory. */
export const PRELUDE = `
  import fs from "node:fs";
  import { createCore, defineEncoder, Logger } from "@teelog/core";
  import { rotatingSink } from "@teelog/sink-rotating";
  function open(options) {
    const sink = rotatingSink("app.log", options);
    const encoder = defineEncoder((entry) => entry.message + "\\n");
    return { sink, log: new Logger(createCore({ encoder, sink })) };
  }
`;

/** Every name in a folder. Backups sort from old to new, and before app.log. */
export const names = (folder) => readdirSync(folder).sort();

/** The text of every file, in the order of `names`. */
export function contents(folder) {
  return names(folder).map((name) => {
    const bytes = readFileSync(join(folder, name));
    return String(name.endsWith(".gz") ? gunzipSync(bytes) : bytes);
  });
}

/** Stops the system's clock at a time, until the test ends. */
export function setClock(time, zone) {
  if (zone) vi.stubEnv("TZ", zone);
  vi.setSystemTime(new Date(time));
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
}
