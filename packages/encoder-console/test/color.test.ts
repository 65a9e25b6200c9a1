import { stripVTControlCharacters } from "node:util";
import { consoleEncoder } from "@teelog/encoder-console";
import { captureLogger, runScript } from "@teelog/tooling/test-kit";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => vi.unstubAllEnvs());

function textOf(config, fields) {
  const { log, text } = captureLogger({ encoder: consoleEncoder(config), name: "db" });
  log.warn("slow", fields);
  return text();
}

test("each part has its style", () => {
  expect(textOf({ color: true }, { n: 1, s: "x" }).replaceAll("\x1b", "")).toBe(
    "[0;2m2026-12-21T09:51:23.500Z[0m\t[1;33mwarn[0m\t[0;34mdb[0m\t[0;1mslow[0m\t" +
      '[0;2m{"n": [0;36m1[0;2m, "s": [0m"x"[0;2m}[0m\n',
  );
});

test("colour changes no text", () => {
  const error = new AggregateError([new Error("a\nb")], "c", { cause: { d: [1, null] } });
  const fields = { pid: 1, error, list: [true, {}] };
  const colored = textOf({ color: true, columns: ["pid"] }, fields);
  expect(stripVTControlCharacters(colored)).toBe(
    textOf({ color: false, columns: ["pid"] }, fields),
  );
});

const terminal = { isTerminal: true };
const pipe = { isTerminal: false };

test.each([
  [terminal, {}, true],
  [pipe, {}, false],
  [terminal, { NO_COLOR: "1" }, false],
  [terminal, { NO_COLOR: "" }, true],
  [terminal, { TERM: "dumb" }, false],
  [terminal, { FORCE_COLOR: "0" }, false],
  [pipe, { FORCE_COLOR: "1" }, true],
  [pipe, { FORCE_COLOR: "3", NO_COLOR: "1" }, true],
  [undefined, { FORCE_COLOR: "true" }, true],
  [true, { NO_COLOR: "1" }, true],
  [false, { FORCE_COLOR: "1" }, false],
])("color %j with %j gives %s", (color, env, expected) => {
  for (const [name, value] of Object.entries({ TERM: "xterm", ...env })) vi.stubEnv(name, value);
  expect(textOf({ color }).includes("\x1b")).toBe(expected);
});

test("by default a piped process has no colour", async () => {
  const { stdout } = await runScript(`
    import { createCore, Logger } from "@teelog/core";
    import { consoleEncoder } from "@teelog/encoder-console";
    const sink = { write: (line) => process.stdout.write(line) };
    new Logger(createCore({ encoder: consoleEncoder({ timeKey: "" }), sink })).info("m");
  `);
  expect(stdout).toBe("info\tm\n");
});

test("any other color throws", () => {
  expect(() => consoleEncoder({ color: "yes" })).toThrow("color must be true, false or a sink");
});
