const fs = require("node:fs");
const { createLogger, loadConfig, Logger } = require("teelog");
const { observer } = require("@teelog/testing");

const read = (path) =>
  fs
    .readFileSync(path, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

afterEach(() => jest.useRealTimers());

test("loads YAML, and logs to a file", async () => {
  const log = createLogger({ ...loadConfig("config.yaml"), outputPaths: ["yaml.log"] });
  log.debug("hello");
  await log.flush();
  expect(read("yaml.log")).toMatchObject([{ msg: "hello", service: "shop" }]);
});

test("knows the values of Jest's realm, and an Error of Node's", async () => {
  const log = createLogger({ outputPaths: ["realms.log"] });
  log.error("inside", new RangeError("boom", { cause: new Error("why") }));
  await fs.promises.readFile("missing").catch((error) => log.error("outside", error));
  log.info("values", { at: new Date(0), map: new Map([["a", 1]]), bytes: Buffer.from("hi") });
  await log.flush();
  expect(read("realms.log")).toMatchObject([
    { error: { type: "RangeError", message: "boom", cause: { message: "why" } } },
    { error: { code: "ENOENT", message: expect.stringContaining("missing") } },
    { at: "1970-01-01T00:00:00.000Z", map: { a: 1 }, bytes: "aGk=" },
  ]);
});

test("follows fake time, and writes though no fake timer runs", async () => {
  const { setImmediate: realTurn } = require("node:timers/promises");
  jest.useFakeTimers({ now: 0 });
  const log = createLogger({ outputPaths: ["fake.log"] });
  log.info("frozen");
  await realTurn();
  expect(read("fake.log")).toMatchObject([{ msg: "frozen", ts: "1970-01-01T00:00:00.000Z" }]);
  await log.close();
});

test("observes entries", () => {
  const { core, logs } = observer();
  new Logger(core).warn("retrying", { attempt: { n: 2 } });
  expect(logs.all()[0].fields).toStrictEqual({ attempt: { n: 2 } });
});

test("leaves loggers open, with lines still to write", () => {
  const outputPaths = ["stdout", "open.log", "rotating:daily.log?interval=daily"];
  createLogger({ outputPaths, encoding: "json" }).info("left open");
});
