// Config as people type it.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { memorySink, runScript, TIME, tempDir } from "@teelog/tooling/test-kit";
import Ajv from "ajv";
import {
  AtomicLevel,
  createLogger,
  developmentConfig,
  exampleConfig,
  levelName,
  loadConfig,
} from "teelog";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

let notices;
beforeEach(() => {
  notices = [];
  vi.spyOn(console, "error").mockImplementation((text) => notices.push(text));
});
afterEach(() => void vi.restoreAllMocks().unstubAllEnvs());

function load(text, name = "log.yaml") {
  const path = join(tempDir(), name);
  writeFileSync(path, text);
  return loadConfig(path);
}

function lineOf(config, fields) {
  const sink = memorySink();
  createLogger({ ...config, outputPaths: [sink] }, { clock: () => TIME }).info("m", fields);
  return sink.text();
}

test.each([
  ["error,db=debug", "error", "debug"],
  ["warn;db=debug", "warn", "debug"],
  ["warn db=debug", "warn", "debug"],
  ["db = debug, warn", "warn", "debug"],
  ["http=error,db=debug,", "info", "debug"],
  ["db.*=debug", "info", "debug"],
  ["*.pool=debug", "info", "debug"],
  ["*=warn", "warn", "warn"],
  ['"WARN:DB=Debug"', "warn", "debug"],
  ["'verbose'", "debug", "debug"],
  ["none,db=20", "silent", "debug"],
  ["error=debug", "info", "info"],
  ["40", "warn", "warn"],
])("the spec %s", (spec, root, pool) => {
  for (const level of [new AtomicLevel(spec), new AtomicLevel(new AtomicLevel(spec).toString())]) {
    expect([level.get(), level.get("db.pool")].map(levelName)).toEqual([root, pool]);
  }
});

test("a level number that hides errors is pointed out", async () => {
  const source = 'import { createLogger } from "teelog"; createLogger(); createLogger();';
  const { stderr } = await runScript(source, { env: { LOG_LEVEL: "5" } });
  expect(stderr).toMatch(/^teelog: LOG_LEVEL 5 means fatal here, which hides errors; .*\n$/);
});

test.each([
  "keys: ssn, iban",
  "keys: ssn iban",
  `keys: '["ssn","iban"]'`,
  "keys: ['/^(ssn|iban)$/i']",
  "paths: user.ssn, user.iban",
  "paths: user.ssn user.iban",
  "patterns: ['/zq-\\d+/i']",
  "patterns: /ZQ-1/, /zq-2/i",
])("the redaction rule %s hides what it names", (rule) => {
  expect(
    lineOf(load(`redact:\n  ${rule}`), { user: { ssn: "ZQ-1", iban: "ZQ-2", id: 7 } }),
  ).toContain('{"ssn":"[Redacted]","iban":"[Redacted]","id":7}');
});

// biome-ignore-start lint/suspicious/noTemplateCurlyInString: these are a config's variables.
test.each([
  ["$DIR/a.log, ${DIR}/b.log", ["a.log", "b.log"]],
  ["rotating:${DIR}/a.log?maxSize=1MB,file://${DIR}/b.log", ["a.log", "b.log"]],
  ["~/${UNSET:-a}.log", ["a.log"]],
  ["%DIR%/c d.log", ["c d.log"]],
])("the output %s", async (outputPaths, files) => {
  const folder = tempDir();
  vi.stubEnv("DIR", folder).stubEnv("HOME", folder);
  await createLogger({ outputPaths }).close();
  expect(readdirSync(folder)).toEqual(files);
});

test("a variable that is not set is refused", () => {
  expect(() => createLogger({ outputPaths: ["${UNSET}/a.log"] })).toThrow(
    /outputPaths\[0\]: \$\{UNSET\} .* is not set/,
  );
});
// biome-ignore-end lint/suspicious/noTemplateCurlyInString: see above.

test.each([
  [
    "maxSize=100&maxBackups=1",
    'maxSize 100 has no unit, and was read as 100MB; write "100MB", or "100B"',
  ],
  ["interval=24&maxBackups=1", "read as 24h"],
  ["maxAge=1095", "read as 1095d"],
  ["maxAge=2592000", "read as 2592000s"],
])("rotating with %s loses nothing, and says how it was read", async (query, notice) => {
  const folder = tempDir();
  const hourAgo = new Date(Date.now() - 3_600_000).toISOString().slice(0, -1).replaceAll(":", "-");
  writeFileSync(join(folder, `app-${hourAgo}.log`), "old\n");
  const log = createLogger({ outputPaths: [`rotating:${folder}/app.log?${query}`] });
  for (let count = 0; count < 20; count++)
    await new Promise((resume) => setTimeout(resume, 3, log.info("m")));
  await log.close();
  const text = readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), "utf8"))
    .join("");
  expect(text.split("\n")).toHaveLength(22);
  expect(notices).toEqual([expect.stringContaining(notice)]);
});

test.each([
  ["YYYY-MM-DD HH:mm:ss.SSS", "2026-12-21 09:51:23.500"],
  ["yyyy-MM-dd'T'HH:mm:ssXXX", "2026-12-21T09:51:23Z"],
  ["%Y-%m-%d %H:%M:%S.%f", "2026-12-21 09:51:23.500000"],
  ["%F %T", "2026-12-21 09:51:23"],
  ["date and time", "2026-12-21T09:51:23.500Z"],
  ["YYYY-Qo", "2026-12-21T09:51:23.500Z"],
])("the layout %s", (layout, ts) => {
  expect(JSON.parse(lineOf({ encoderConfig: { timeEncoder: { layout } } })).ts).toBe(ts);
  expect(notices).toHaveLength(/date|Qo/.test(layout) ? 1 : 0);
});

test.each(["a.json", "a.yaml"])("a 64-bit id keeps its digits in %s", (name) => {
  const config = load(
    '{"initialFields": {"id": 9007199254740993, "n": 1.5e30, "s": "9007199254740993"}}',
    name,
  );
  expect(config.initialFields).toEqual({
    id: "9007199254740993",
    n: 1.5e30,
    s: "9007199254740993",
  });
});

test("what zap loads, loads", () => {
  const config = load(`{encoding: console, sampling: false, encoderConfig: {levelEncoder: upper,
    timeEncoder: default, durationEncoder: second, nameKey: origin, callerKey: origin}}`);
  expect(lineOf({ ...config, disableCaller: true })).toBe("1797846683.5\tinfo\tm\n");
  expect(notices).toEqual([expect.stringContaining('unknown levelEncoder "upper"')]);
  expect(load("sampling: {tick: 2s}").sampling).toEqual({ tick: 2000 });
});

describe("the JSON Schema", () => {
  const schema = createRequire(import.meta.url)("teelog/config.schema.json");
  const isValid = new Ajv({ strict: false }).compile(schema);
  const keysOf = (part) =>
    Object.keys((part.anyOf?.find((each) => each.properties) ?? part).properties).sort();

  test.each([
    [{ zzzzzzzz: 1 }, schema],
    [{ sampling: { zzzzzzzz: 1 } }, schema.properties.sampling],
    [{ redact: { zzzzzzzz: 1 } }, schema.properties.redact],
    [{ outputs: [{ zzzzzzzz: 1 }] }, schema.properties.outputs],
    [{ encoderConfig: { zzzzzzzz: 1 } }, schema.definitions.encoderConfig],
    [{ encoderConfig: { limits: { zzzzzzzz: 1 } } }, schema.definitions.limits],
  ])("has the keys that the reader lists for %j", (config, part) => {
    const refusal = (() => {
      try {
        createLogger(config);
      } catch ({ message }) {
        return message;
      }
    })();
    const listed = refusal.split("use one of ")[1].split(", ");
    // A file cannot hold a function.
    expect(listed.filter((key) => key !== "onDecision").sort()).toEqual(keysOf(part));
  });

  test("agrees with the reader", () => {
    const good = [
      developmentConfig(),
      exampleConfig(),
      { $schema: "a", sampling: { tick: "1s" }, redact: { keys: "a" } },
    ];
    for (const config of good)
      expect([isValid(config), !!load(JSON.stringify(config), "a.json")]).toEqual([true, true]);
    for (const config of [
      { levle: 1 },
      { outputs: [{}] },
      { encoderConfig: { limits: { line: 1 } } },
    ]) {
      expect(isValid(config)).toBe(false);
      expect(() => load(JSON.stringify(config), "a.json")).toThrow();
    }
  });
});
