import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { memorySink, TIME, tempDir } from "@teelog/tooling/test-kit";
import { createLogger, developmentConfig, loadConfig, productionConfig } from "teelog";
import { describe, expect, test } from "vitest";

function save(name, content) {
  const path = join(tempDir(), name);
  writeFileSync(path, content);
  return path;
}

const load = (name, content) => loadConfig(save(name, content));

const CONFIG = {
  level: "debug",
  development: false,
  sampling: { initial: 100, thereafter: 10 },
  encoding: "json",
  encoderConfig: { messageKey: "message", timeEncoder: { layout: "2006" }, stacktraceKey: "" },
  outputPaths: ["stdout"],
  initialFields: { City: "Zürich // #1", build: "007" },
};

const YAML = `# Logging
level: debug
development: false
sampling: { initial: 100, thereafter: 10 }
encoding: json
encoderConfig:
  messageKey: message   # for the collector
  timeEncoder:
    layout: 2006
  stacktraceKey:
outputPaths:
  - stdout
initialFields:
  City: "Zürich // #1"
  build: "007"
`;

const utf16 = (text) => Buffer.from(text, "utf16le");

describe.each([
  ["log.json", JSON.stringify(CONFIG, null, "\t")],
  ["log.yaml", YAML],
])("%s", (name, text) => {
  test.each([
    ["UTF-8", text],
    ["a byte-order mark", `\ufeff${text}`],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["no-break spaces", text.replace(/(?<=^ *(\S+:)?) /gm, "\xa0")],
    ["UTF-16 LE", utf16(`\ufeff${text}`)],
    ["UTF-16 BE", utf16(`\ufeff${text}`).swap16()],
    ["UTF-16 with no mark", utf16(text)],
    [
      "keys in another case",
      text.replace(/level|encoderConfig|layout/g, (key) => key.toUpperCase()),
    ],
    ["quoted numbers and booleans", text.replace(/\b(100|10|false)\b/g, '"$1"')],
  ])("with %s", (_, content) => {
    expect(load(name, content)).toEqual(CONFIG);
  });

  test("is told by its content when it has no extension, and may be named by URL", () => {
    expect(loadConfig(pathToFileURL(save("logrc", text)))).toEqual(CONFIG);
  });

  test("in a legacy code page is refused, with its line", () => {
    expect(() => load(name, Buffer.from(text, "latin1"))).toThrow(/line \d+ is not valid text/);
  });
});

test("JSON may have comments and trailing commas", () => {
  const text = `// first
    { /* "level": "warn", */ "level": "info", # why
      "outputPaths": ["a//b,]", "c/*d*/",], }`;
  expect(load("a.json", text)).toEqual({ level: "info", outputPaths: ["a//b,]", "c/*d*/"] });
});

test("YAML may share settings through anchors", () => {
  const text = `
outputs:
  - &base { path: stdout, level: off }
  - { <<: *base, path: stderr }
disableCaller: yes`;
  expect(load("a.yml", text)).toEqual({
    outputs: [
      { path: "stdout", level: "off" },
      { path: "stderr", level: "off" },
    ],
    disableCaller: true,
  });
});

test("a config with every key of zap's builds its logger", () => {
  const config = load(
    "zap.yaml",
    `level: INFO
development: false
disableCaller: true
disableStacktrace: false
sampling: null
encoding: console
encoderConfig:
  messageKey: M
  levelKey: L
  timeKey: T
  nameKey: N
  callerKey: C
  functionKey: ""
  stacktraceKey: S
  skipLineEnding: false
  lineEnding: ""
  levelEncoder: capital
  timeEncoder: RFC3339
  durationEncoder: ""
  callerEncoder: short
  nameEncoder: full
  consoleSeparator: " | "
outputPaths: [stdout]
errorOutputPaths: [stderr]
initialFields: { app: shop }`,
  );
  const sink = memorySink();
  createLogger({ ...config, outputPaths: [sink] }, { clock: () => TIME }).info("m");
  expect(sink.text()).toBe('2026-12-21T09:51:23Z | INFO | m | {"app": "shop"}\n');
});

test.each([productionConfig(), developmentConfig()])("a saved preset loads as it is", (preset) => {
  expect(load("a.json", JSON.stringify(preset))).toEqual(preset);
});

test("a __proto__ key pollutes nothing", () => {
  const sink = memorySink();
  const config = load("a.json", '{"initialFields": {"__proto__": {"admin": true}}}');
  createLogger({ ...config, outputPaths: [sink] }).info("m");
  expect(sink.text()).toContain('"__proto__":{"admin":true}');
  expect({}.admin).toBeUndefined();
});

const doubling = Array.from({ length: 40 }, (_, n) => `  a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);

test.each([
  ["a.yaml", "encoderConfig:\n  timeKy: t", 'unknown key "encoderConfig.timeKy"; did you mean'],
  ["a.yaml", "level: loud", 'level: unknown level "loud"'],
  ["a.yaml", "encoding: xml", 'encoding: unknown encoding "xml"'],
  ["a.yaml", "level: info\nlevel: warn", "duplicated mapping key at line 2: level: warn"],
  ["a.yaml", "level: info\n---\nlevel: warn", "there are several YAML documents"],
  ["a.yaml", "- level", "the config must be an object of keys and values, not a list"],
  ["a.yaml", "# nothing\n", "the file is empty"],
  ["a.yaml", `initialFields:\n  a0: &a0 x\n${doubling.join("\n")}`, "its aliases expand"],
  ["a.yaml", "initialFields: &a { self: *a }", "its aliases expand"],
  ["a.json", '{"level": "info",\n"level": "warn"}', '"level" is repeated at line 2'],
  ["a.json", '{"level": "info"\n"encoding": "json"}', "at line 2"],
  ["a.json", "", "the file is empty"],
  ["a.json", `{}${" ".repeat(1 << 20)}`, "a config file may not be over 1 MiB"],
])("mistake %# names the file and the cause", (name, content, message) => {
  const path = save(name, content);
  const build = () => createLogger(loadConfig(path));
  expect(build).toThrow(`${path}: `);
  expect(build).toThrow(message);
});

test("a missing file keeps its error code", () => {
  const missing = join(tempDir(), "none.yaml");
  expect(() => loadConfig(missing)).toThrow(expect.objectContaining({ code: "ENOENT" }));
});
