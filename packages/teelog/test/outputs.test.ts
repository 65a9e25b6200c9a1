import { readdirSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { memorySink, parseLines, runScript, tempDir } from "@teelog/tooling/test-kit";
import { createLogger, defineEncoder, registerEncoder, registerSink } from "teelog";
import { describe, expect, onTestFinished, test } from "vitest";

const messagesIn = (...path) =>
  parseLines(readFileSync(join(...path), "utf8")).map(({ msg }) => msg);

test("each output has its own encoding, over one shared encoderConfig", () => {
  const [json, console, logfmt] = [memorySink(), memorySink(), memorySink()];
  createLogger({
    encoderConfig: { timeKey: "", format: "gcp", columns: ["pid"] },
    outputPaths: [json],
    outputs: [
      { path: console, encoding: "Console" },
      { path: logfmt, encoding: "logfmt", encoderConfig: { messageKey: "text" } },
    ],
  }).info("m", { pid: 1 });
  expect([json.text(), console.text(), logfmt.text()]).toEqual([
    '{"severity":"INFO","message":"m","pid":1}\n',
    "info\t1\tm\n",
    "level=info text=m pid=1\n",
  ]);
});

test("an output replaces the same path in outputPaths", () => {
  const sink = memorySink();
  const log = createLogger({ outputPaths: [sink], outputs: [{ path: sink, level: "warn" }] });
  log.info("hidden");
  log.warn("once");
  expect(sink.records().map(({ msg }) => msg)).toEqual(["once"]);
});

describe("paths", () => {
  test("relative paths, file URLs and the home folder", async () => {
    const [cwd, home] = [tempDir(), tempDir()];
    const outputPaths = [
      "a/plain.log",
      "./at-12:00.log",
      "file:b/url.log",
      "rotating:c/my%20app.log",
      pathToFileURL(join(cwd, "with space.log")).href,
      "~/plain.log",
      "file:~/url.log",
      "rotating:~/rotating.log",
    ];
    const { stderr } = await runScript(
      `import { createLogger } from "teelog";
      createLogger(${JSON.stringify({ outputPaths })}).info("m");`,
      { cwd, env: { HOME: home } },
    );
    expect(stderr).toBe("");
    const inCwd = ["a/plain.log", "at-12:00.log", "b/url.log", "c/my app.log", "with space.log"];
    for (const name of inCwd) expect(messagesIn(cwd, name)).toEqual(["m"]);
    for (const name of ["plain", "url", "rotating"]) {
      expect(messagesIn(home, `${name}.log`)).toEqual(["m"]);
    }
  });

  test("a rotating URL sets the sink's options", async () => {
    const folder = tempDir();
    const query = "MAXSIZE=1+KiB&maxBackups=2&maxAge=28d&compress&mode=600&buffer=false";
    const log = createLogger({ outputPaths: [`rotating:${folder}/app.log?${query}`] });
    for (let n = 0; n < 5; n++) log.info(`${n}`, { padding: "x".repeat(600) });
    await log.close();
    expect(readdirSync(folder).filter((name) => /^app-.*\.log\.gz$/.test(name))).toHaveLength(2);
    expect(messagesIn(folder, "app.log")).toEqual(["4"]);
    expect(statSync(join(folder, "app.log")).mode & 0o777).toBe(0o600);
  });

  test.each([
    ["rotating:$/a.log?maxSise=1MB", 'unknown key "maxSise"; did you mean "maxSize"?'],
    ["rotating:$/a.log?maxSize=lots", "lots"],
    ["rotating:$/a.log?maxBackups=1&maxBackups=2", '"maxBackups" is given twice'],
    ["rotating:$/a.log?maxAge=28", "maxAge must be given with a unit"],
    ["rotating:$/a.log?mode=rw", "mode must be octal"],
    ["rotating://logs/a.log", "write rotating:logs/a.log for a relative path"],
    ["file://$/a#1.log", "write it as %23"],
    ["rotate:$/a.log", 'unknown scheme "rotate"; did you mean "rotating"?'],
    ["$", "outputPaths[0]: "],
  ])("%s throws", (path, message) => {
    const outputPaths = [path.replace("$", tempDir())];
    expect(() => createLogger({ outputPaths })).toThrow(message);
  });
});

describe("registries", () => {
  test("a registered encoder gets the encoderConfig, own keys and all", () => {
    const factory = ({ prefix }) => defineEncoder(({ message }) => prefix + message);
    onTestFinished(registerEncoder("Short", factory));
    const sink = memorySink();
    const config = { encoding: "short", encoderConfig: { prefix: "> " }, outputPaths: [sink] };
    createLogger(config).info("m");
    expect(sink.text()).toBe("> m\n");
  });

  test("a registered sink gets its URL once, and is known to the CommonJS copy", () => {
    const sink = memorySink();
    const urls = [];
    onTestFinished(registerSink("memory", (url) => urls.push(url) && sink));
    const path = "MEMORY://audit?size=3";
    const other = createRequire(import.meta.url)("teelog");
    other.createLogger({ outputPaths: [path], errorOutputPaths: [path] }).info("m");
    expect(urls.map((url) => [url.host, url.searchParams.get("size")])).toEqual([["audit", "3"]]);
    expect(sink.lines).toHaveLength(1);
  });

  test("a name is taken until its undo", () => {
    const undo = registerSink("once", memorySink);
    expect(() => registerSink("ONCE", memorySink)).toThrow("registered already");
    undo();
    expect(() => createLogger({ outputPaths: ["once:"] })).toThrow('unknown scheme "once"');
    expect(() => registerEncoder("json", () => {})).toThrow("registered already");
    expect(() => registerSink("no good", memorySink)).toThrow("a scheme must be");
  });

  test("a factory that gives nothing is named", () => {
    onTestFinished(registerSink("void", () => {}));
    expect(() => createLogger({ outputPaths: ["void:"] })).toThrow('factory of "void"');
  });
});

test.each([
  ["a later path", { outputPaths: ["counted:", "unknown:"] }, {}],
  ["a fault path", { outputPaths: ["counted:"], errorOutputPaths: ["unknown:"] }, {}],
  ["a logger option", { outputPaths: ["counted:"] }, { clock: 5 }],
])("a build that fails at %s closes what it opened, and only that", (_, config, options) => {
  const closed = [];
  const sinkNamed = (name) => ({ write() {}, close: () => void closed.push(name) });
  onTestFinished(registerSink("counted", () => sinkNamed("opened")));
  const outputs = [{ path: sinkNamed("given") }];
  expect(() => createLogger({ ...config, outputs }, options)).toThrow("createLogger: ");
  expect(closed).toEqual(["opened"]);
});

describe("errorOutputPaths", () => {
  const failing = (message) => () => {
    throw new Error(message);
  };

  test("gets the faults at a bounded rate, and onError gets them all", async () => {
    const file = join(tempDir(), "faults.log");
    const faults = [];
    const log = createLogger(
      { outputPaths: [{ write: failing("disk on fire") }], errorOutputPaths: [file] },
      { onError: (error) => faults.push(error) },
    );
    for (let n = 0; n < 1000; n++) log.with({ n }).info("m");
    await log.close();
    expect(faults).toHaveLength(1000);
    expect(messagesIn(file)[0]).toBe("disk on fire");
    expect(messagesIn(file).length).toBeLessThan(100);
  });

  test.each([
    ["throws", failing("Bearer abc123def456ghi789 refused")],
    ["rejects", async () => failing("Bearer abc123def456ghi789 refused")()],
  ])("is redacted, and closed after an output whose close %s", async (_, close) => {
    const sink = memorySink();
    let atClose: unknown;
    sink.close = () => {
      atClose = sink.records();
    };
    const config = { outputPaths: [{ write() {}, close }], errorOutputPaths: [sink], redact: true };
    await createLogger(config).close();
    expect(atClose).toMatchObject([{ logger: "teelog", msg: "Bearer [Redacted] refused" }]);
  });
});
