import { generateKeyPairSync } from "node:crypto";
import { inspect } from "node:util";
import { createConsole } from "@teelog/adapter-console-redirect";
import { pinoFacade } from "@teelog/adapter-pino";
import { jsonEncoder } from "@teelog/encoder-json";
import { captureLogger } from "@teelog/tooling/test-kit";
import { expect, test } from "vitest";
import { HIDDEN, redacted, SECRET, written } from "./redacted.js";

const TOKEN = "0a1b2c3d4e5f60718293a4b5c6d7e8f901234567";

// Each secret stands between « and ».
test.each([
  '{"password" : "«ripe plum»"}',
  '{\n  "password":\n    "«a»",\n  "b": 1\n}',
  '{"token":«{"value":"a}","b":[1]}»,"c":1}',
  "Server=db;Password=«ripe plum»;User=app",
  "Pwd=«ripe plum»;Uid=app",
  "jdbc:sqlserver://db;user=app;password=«a b»",
  "app:«s3cret»@tcp(db:3306)/shop",
  "SET password = '«it''s plum»'",
  "DB_USER=app\nDB_PASSWORD=«ripe plum»\nDB_PORT=1",
  "GET / HTTP/1.1\nHost: a\nCookie: «sid=a; b=c»\nAuthorization: «Token abc»\n",
  "db:\n  password: «ripe plum»\n  port: 1",
  "sent Cookie: «sid=a; b=c» twice",
  "login failed, password: «hunter2»",
  `https://«${TOKEN}»@git.invalid/shop.git`,
  "dump --password «a» --user app",
  "dump --api-key '«a b»'",
  "mysql -uapp -p«plum» shop",
  "redis-cli -h cache -a «plum» ping",
  "curl -u «app:plum» https://shop.invalid",
  "AUTH «app plum»",
  "*2\r\n$4\r\nAUTH\r\n«$4\r\nplum\r\n»",
  "auth=«app:plum»&a=1",
  "a «-----BEGIN RSA PRIVATE KEY-----\nplum\n-----END RSA PRIVATE KEY-----» b",
  "«-----BEGIN PRIVATE KEY-----\ncut short»",
])("hides %j", (marked) => {
  const text = marked.replace(/[«»]/g, "");
  expect(written({ text }).text).toBe(marked.replace(/«[^»]*»/g, HIDDEN));
});

const SECRET_FIELDS = [
  { pass: SECRET },
  { DB_PASS: SECRET },
  { MYSQL_PWD: SECRET },
  { smtp: { auth: { user: "app", pass: SECRET } } },
  { auth: `app:${SECRET}` },
  { password: `${SECRET}'"\`` },
  { privateKey: `${"long line\n".repeat(9)}${SECRET}\n` },
  { "set-cookie": [`sid=${SECRET}`] },
  { token: { value: SECRET } },
  { token: new Map([["a", SECRET]]) },
  { list: [["cookie", SECRET]] },
  { header: { value: SECRET, name: "cookie" } },
  { rawHeaders: ["Host", "a", "Cookie", SECRET] },
  { argv: ["dump", "--password", SECRET] },
  { argv: ["redis-cli", "-a", SECRET] },
  { command: { name: "auth", args: ["app", SECRET] } },
  { args: ["HELLO", "3", "AUTH", "app", SECRET] },
  { user: { address: SECRET } },
];

test.each(SECRET_FIELDS)("hides %j as fields, and formatted into a message", (fields) => {
  const { log, exposed, records } = redacted({ paths: ["user.address"] });
  log.info("m", fields);
  log.sugar().info("got", fields);
  log.sugar().infof("got %v", fields);
  pinoFacade(log).info("got %o", fields);
  createConsole(log).log(fields);
  log.info(JSON.stringify(fields, (_, value) => (value instanceof Map ? [...value] : value), 2));
  log.info(inspect(fields, { breakLength: 1 }));
  expect(records().filter((record) => JSON.stringify(record).includes(SECRET))).toEqual([]);
  expect(exposed()).not.toContain(SECRET);
});

test.each([
  { bypass: "on", passenger: "Ada", compass: "north", passed: "all", boardingPass: "12A" },
  { pass: 12, fail: 0, PWD: "/srv/app", author: "ada:b", oauth: "a:b" },
  { auth: "oauth2", tags: ["auth", "login"], argv: ["mkdir", "-p", "logs", "--no-password", "db"] },
  { a: "git@host:shop.git", b: "ssh://git@host/shop", c: "https://ada.lovelace@host/shop" },
  { a: "ssh -p 22 host", b: "--password is required", c: "AUTH failed", d: "bypass=1 compass=2" },
  { a: '{"password":null,"tokenCount":3}', b: "[token: expired]", c: "if (password == other)" },
  { a: "-----BEGIN CERTIFICATE-----\nabc\n-----END CERTIFICATE-----" },
])("leaves %j", (fields) => {
  expect(written(fields)).toEqual(fields);
});

test("hides a private key as bytes, at any offset, and MySQL's flag in a list", () => {
  const pem = generateKeyPairSync("ed25519").privateKey.export({ type: "pkcs8", format: "pem" });
  const files = ["", "\n", "\n\n"].map((before) => Buffer.from(before + pem));
  expect(written({ files, argv: ["mysql", "-pplum"] })).toEqual({
    files: [HIDDEN, HIDDEN, HIDDEN],
    argv: ["mysql", `-p${HIDDEN}`],
  });
});

test.each([
  ["pino", "err.body"],
  ["pino", "error.body"],
  ["ecs", "err.body"],
  ["ecs", "error.body"],
])("with the format %s, the path %s holds under either key", (format, path) => {
  const { log, exposed } = redacted({ paths: [path] }, { encoder: jsonEncoder({ format }) });
  const error = Object.assign(new Error("declined"), { body: SECRET });
  log.error("m", error);
  pinoFacade(log).error(error);
  expect(exposed()).not.toContain(SECRET);
});

test("a pair that a limit cuts before its name keeps its value hidden", () => {
  const header = { value: SECRET, size: 4, name: "cookie" };
  expect(written({ header }, { limits: { items: 2 } }).header.value).toBe(HIDDEN);
});

test("the facade shows no secret of a collection that pino writes as {}", () => {
  const { log, records } = captureLogger();
  const headers = new Headers({ "set-cookie": SECRET, "content-type": "text/plain" });
  const given = {
    headers,
    query: new URLSearchParams({ code: SECRET }),
    map: new Map([["token", SECRET]]),
  };
  pinoFacade(log).child({ bound: given }).info({ given }, "m");
  const expected = {
    headers: { "set-cookie": HIDDEN, "content-type": "text/plain" },
    query: { code: HIDDEN },
    map: { token: HIDDEN },
  };
  expect(records()[0]).toMatchObject({ bound: expected, given: expected });
});

// At this length, a search of quadratic time would run for hours.
test.each([
  "[",
  "{'a':",
  "token:[",
  "auth:[",
  'auth="',
  "auth=a",
  "pass:a",
  "\ntoken:",
  "cookie:a",
  "token=a b",
  " -p",
  " --token ",
  "mysql -pa ",
  "AUTH ",
  "-----BEGIN PRIVATE KEY-----",
  "@tcp(",
  '["--a",',
])("text made of %j is searched in linear time", (unit) => {
  const limits = { string: 1 << 21, line: 1 << 23 };
  const { log, text } = redacted({ limits });
  log.info("m", { text: `Bearer ${SECRET} ${unit.repeat(5e5 / unit.length)}` });
  expect(text()).toContain(`Bearer ${HIDDEN}`);
});
