import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { memorySink, parseLines, runScript, TIME, tempDir } from "@teelog/tooling/test-kit";
import {
  AtomicLevel,
  createCore,
  createLogger,
  developmentConfig,
  duration,
  exampleConfig,
  jsonEncoder,
  productionConfig,
  withContext,
} from "teelog";
import { afterEach, describe, expect, test, vi } from "vitest";

afterEach(() => vi.unstubAllEnvs());

function build(config, options, sink = memorySink()) {
  const log = createLogger({ ...config, outputPaths: [sink] }, { clock: () => TIME, ...options });
  return { log, ...sink };
}

const terminal = () => ({ ...memorySink(), isTerminal: true });

describe("the default logger", () => {
  test("writes JSON to a piped standard error, from info on", async () => {
    const { stdout, stderr } = await runScript(`
      import { createLogger } from "teelog";
      const log = createLogger();
      log.debug("hidden");
      log.named("db").info("shown", { rows: 12 });
    `);
    expect(stdout).toBe("");
    expect(parseLines(stderr)).toEqual([
      { level: "info", ts: expect.any(String), logger: "db", msg: "shown", rows: 12 },
    ]);
  });

  test("is readable on a terminal, and in colour unless NO_COLOR is set", () => {
    vi.stubEnv("TERM", "xterm");
    const colored = build({}, {}, terminal());
    vi.stubEnv("NO_COLOR", "1");
    const plain = build({}, {}, terminal());
    for (const { log } of [colored, plain]) log.info("done", { took: duration(41.5) });
    expect(colored.text()).toContain("\x1b[32mINFO\x1b[0m");
    expect(plain.text()).toBe('2026-12-21T09:51:23.500Z\tINFO\tdone\t{"took": "41.5ms"}\n');
  });

  test("sits directly on an encoding core", () => {
    const bare = createCore({ encoder: jsonEncoder(), sink: memorySink() });
    expect(build(productionConfig()).log.core.constructor).toBe(bare.constructor);
  });
});

test("FORCE_COLOR colours a piped stream, but not a file", async () => {
  const file = join(tempDir(), "app.log");
  const { stdout } = await runScript(
    `import { createLogger } from "teelog";
    createLogger({ encoding: "console", outputPaths: ["stdout", process.argv[2]] }).info("m");`,
    { args: [file], env: { FORCE_COLOR: "1" } },
  );
  expect(stdout).toContain("\x1b[");
  expect(readFileSync(file, "utf8")).toMatch(/^\S+Z\tinfo\tm\n$/);
});

describe("level", () => {
  test("comes from LOG_LEVEL only when the config has none", () => {
    vi.stubEnv("LOG_LEVEL", " WARN:db=debug ");
    const { log } = build();
    expect([log.enabled("info"), log.named("db").enabled("debug")]).toEqual([false, true]);
    expect(build({ level: "info" }).log.enabled("info")).toBe(true);
  });

  test("a bad LOG_LEVEL is named, and an empty one ignored", () => {
    vi.stubEnv("LOG_LEVEL", "loud");
    expect(() => build()).toThrow('LOG_LEVEL: unknown level "loud"');
    vi.stubEnv("LOG_LEVEL", "");
    expect(build().log.enabled("info")).toBe(true);
  });

  test("an AtomicLevel stays live, except in an output with its own", () => {
    const level = new AtomicLevel("error");
    const [follows, fixed] = [memorySink(), memorySink()];
    const outputs = [{ path: follows }, { path: fixed, level: "info" }];
    const log = createLogger({ level, outputs });
    log.info("first");
    level.set("debug");
    log.debug("second");
    expect(follows.records().map(({ msg }) => msg)).toEqual(["second"]);
    expect(fixed.records().map(({ msg }) => msg)).toEqual(["first"]);
  });
});

test.each([
  [{}, false],
  [{ development: true }, true],
  [{ development: true, disableCaller: true }, false],
  [{ disableCaller: false }, true],
  [{ encoderConfig: { callerKey: "caller" } }, true],
  [{ encoderConfig: { callerKey: "caller" }, disableCaller: true }, false],
])("caller with %j: %s", (config, expected) => {
  const { log, records } = build(config);
  log.info("m");
  expect(/^test\/create-logger\.test\.ts:\d+$/.test(records()[0].caller)).toBe(expected);
});

test.each([
  [{}, ["error"]],
  [{ development: true }, ["warn", "error"]],
  [{ development: true, disableStacktrace: true }, []],
])("stacks with %j: %j", (config, expected) => {
  const { log, records } = build(config);
  for (const level of ["info", "warn", "error"]) log[level]("m");
  const withStack = records().filter((line) => line.stacktrace);
  expect(withStack.map(({ level }) => level)).toEqual(expected);
});

test("sampling is off until it is asked for", () => {
  const sampled = build({ sampling: { initial: 2, thereafter: 3 } });
  const whole = build({ ...productionConfig(), sampling: null });
  for (let n = 1; n <= 200; n++) for (const { log } of [sampled, whole]) log.info("m", { n });
  expect(
    sampled
      .records()
      .slice(0, 4)
      .map(({ n }) => n),
  ).toEqual([1, 2, 5, 8]);
  expect(whole.lines).toHaveLength(200);
});

test("initial fields are sorted, and options add to them and to the request's context", () => {
  const config = { ...exampleConfig(), initialFields: { zone: "b", app: "x" } };
  const options = { name: "n", fields: { zone: "c" }, context: () => ({ trace: 1 }) };
  const { log, text } = build(config, options);
  withContext({ request: 7 }, () => log.info("m"));
  expect(text()).toBe(
    '{"level":"info","logger":"n","msg":"m","app":"x","zone":"c","request":7,"trace":1}\n',
  );
});

describe("redact", () => {
  test("true hides the usual secrets, in initial fields and context too", () => {
    const { log, records } = build({ redact: true, initialFields: { apiKey: "k" } });
    withContext({ cookie: "c" }, () => log.info("m", { user: { password: "p", id: 1 } }));
    expect(records()[0]).toMatchObject({
      apiKey: "[Redacted]",
      cookie: "[Redacted]",
      user: { password: "[Redacted]", id: 1 },
    });
  });

  test("takes options", () => {
    const redact = { keys: "ssn", patterns: ["\\d{4}-\\d{4}"], censor: "*", defaults: "no" };
    const { log, records } = build({ redact });
    log.info("card 1234-5678", { ssn: 1, token: "t" });
    expect(records()[0]).toMatchObject({ msg: "card *", ssn: "*", token: "t" });
  });

  test("follows the encoder's limits", () => {
    const { log, records } = build({ redact: true, encoderConfig: { limits: { items: 20_000 } } });
    log.info("m", { rows: Array(15_000).fill(0) });
    expect(records()[0].rows).toHaveLength(15_000);
  });
});

describe("presets", () => {
  test("development", () => {
    const { log, text } = build(developmentConfig());
    log.debug("m", { took: duration(1500) });
    expect(text()).toMatch(/^2026\S+\tDEBUG\ttest\/\S+:\d+\tm\t\{"took": "1\.5s"\}\n$/);
    expect(() => log.dpanic("broken")).toThrow("broken");
  });

  test.each([productionConfig, developmentConfig, exampleConfig])("%o is fresh data", (preset) => {
    const before = JSON.stringify(preset());
    const edited = preset();
    edited.outputPaths.push("more.log");
    edited.encoderConfig.messageKey = "m";
    expect(preset()).toEqual(JSON.parse(before));
  });
});

test.each([
  [{ levle: "info" }, 'unknown key "levle"; did you mean "level"?'],
  [{ output_paths: [] }, 'did you mean "outputPaths"?'],
  [{ transport: {} }, 'unknown key "transport"; use one of level, development,'],
  [{ encoderConfig: { mesageKey: "m" } }, '"encoderConfig.mesageKey"; did you mean "messageKey"?'],
  [{ outputs: [{ level: "info" }] }, "outputs[0] needs a path"],
  [{ outputs: [{ path: "stdout", level: "loud" }] }, 'outputs[0].level: unknown level "loud"'],
  [{ level: "info", Level: "warn" }, '"Level" repeats "level"'],
  [{ level: true }, 'level must be a level such as "info"'],
  [{ encoding: "jsno" }, 'encoding: unknown encoding "jsno"; did you mean "json"?'],
  [{ encoderConfig: { timeEncoder: "iso" } }, 'encoderConfig: unknown timeEncoder "iso"'],
  [{ development: "maybe" }, 'development must be true or false, not "maybe"'],
  [{ sampling: { initial: "1,000" } }, "sampling.initial must be a number"],
  [{ sampling: { initial: -1 } }, "sampling: sample: initial must be"],
  [{ redact: { key: [] } }, 'unknown key "redact.key"; did you mean "keys"?'],
  [{ initialFields: ["a"] }, "initialFields must be an object of keys and values, not a list"],
  [{ errorOutputPaths: [""] }, "errorOutputPaths[0] must be a path or a sink"],
])("%j throws before anything is opened", (config, message) => {
  const file = join(tempDir(), "app.log");
  expect(() => createLogger({ outputPaths: [file], ...config })).toThrow(message);
  expect(existsSync(file)).toBe(false);
});
