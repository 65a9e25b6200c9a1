import { Level, Logger } from "@teelog/core";
import { redact } from "@teelog/redact";
import { sample } from "@teelog/sampler";
import { captureCore } from "@teelog/tooling/test-kit";
import { expect, test } from "vitest";
import { HIDDEN, redacted, SECRET, written } from "./redacted.js";

const base64 = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");
const JWT = `${base64({ alg: "HS256" })}.${base64({ sub: "1" })}.c2ln-_bmF0dXJl`;

// Each secret stands between « and ».
test.each([
  "sent Bearer «abc.DEF-1_2~+/=» twice: bearer  «x»",
  '{"authorization":"«Bearer abc»","n":1}',
  "Authorization: Basic «dXNlcjpwYXNz»\r\nHost: a",
  "GET / HTTP/1.1\r\nCookie: «sid=1; theme=dark»\r\nX-Api-Key: «abc»\r\nHost: a",
  "?h=Bearer%20«abc»&a=1",
  "Error: no\n    at a (/app/a.js:1:2)\n    at token:«12:34» (node:internal/b:3:4)",
  "a.js:1:2:password:«5» node:token:«6»",
  "node:token:«12:34» and node:db/password:«5:6»",
  `got «${JWT}». Then «${JWT}»`,
  `id_«${JWT}»`,
  "«eyJhbGciOiJkaXIifQ..aXY.Y2lwaGVy.dGFn»",
  "postgres://app:«s3cret»@db:5432/shop",
  "redis://:«s3cret»@cache",
  "smtp://me@example.com:«p@ss:w0rd»@mail/a@b",
  "amqp://app:«a/b#c?d»@mq",
  "mysql://app:«12345»@db",
  "http://a:80/?next=https://u:«p»@b and ftp://u:«q»@c",
  "/cb?state=1&access_token=«abc»&next=/a?apiKey=«def»",
  "user[password]=«abc»&user%5Bpassword%5D=«abc»",
  `{ user: 'a', password: '«a b»', 'x-api-key': "«it's»" }`,
  `Bearer Bearer «a», Bearer: «b», Bearer "«c»", bad bearer token: «d4»`,
  "UPDATE users SET password = '«a»' and Map(1) { 'token' => '«b»' }",
  "Server=db;Password=«abc»;User=app",
  `PGPASSWORD='«a b»' psql --api-key="«c \\" d»" -v`,
  '{"user":"a","password": "«a\\"b»","pin_token":«1234»}',
  '"{\\"password\\":\\"«abc»\\",\\"a\\":1}"',
])("hides %j", (marked) => {
  const text = marked.replace(/[«»]/g, "");
  const expected = marked.replace(/«[^»]*»/g, HIDDEN);
  const { log, records } = redacted();
  log.info(text, { text });
  log.info("m", { nested: [text], again: expected });
  expect(records()).toMatchObject([
    { msg: expected, text: expected },
    { nested: [expected], again: expected },
  ]);
});

test.each([
  "missing bearer token",
  "the bearer token expired",
  'WWW-Authenticate: Bearer realm="shop"',
  "invalid token: expired",
  "token: expired",
  "mail ada@example.com at 12:30",
  "http://localhost:3000/@ada",
  "http://[::1]:3000/@ada",
  "ssh://git@example.com:22/repo",
  "at run (file:///app/node_modules/@scope/a.js:1:2)",
  "surveyJson.data.items is undefined",
  "/items?tokenCount=3&page=2",
  '{"url":"http://a:80","by":"ada@example.com"}',
])("leaves %j", (text) => {
  expect(written({ text })).toEqual({ text });
});

test("the name, caller and stack of an entry are searched too", () => {
  const { log, exposed, records } = redacted();
  const url = `https://u:${SECRET}@h/a.ts`;
  const caller = { file: url, line: 1, column: 1, function: "" };
  const entry = { level: Level.Info, time: 0, name: url, message: "m", caller, stack: `at ${url}` };
  log.core.check(entry).write({ ...entry }, {});
  expect(exposed()).not.toContain(SECRET);
  expect(records()[0].stacktrace).toBe(`at https://u:${HIDDEN}@h/a.ts`);
});

test("a core beneath does not see the secret when it checks the entry", () => {
  const messages = [];
  const onDecision = (entry) => messages.push(entry.message);
  new Logger(redact(sample(captureCore().core, { onDecision }))).info(`Bearer ${SECRET}`);
  expect(messages).toEqual([`Bearer ${HIDDEN}`]);
});

test("keys that hold secrets are rewritten, and stay apart", () => {
  const seen = new Map().set("Bearer a", 1).set("Bearer b", 2);
  expect(written({ seen }).seen).toEqual({ "Bearer [Redacted]": 1, "Bearer [Redacted] (2)": 2 });
  expect(written({ "x://u:p@h": 1 })).toEqual({ "x://u:[Redacted]@h": 1 });
  expect(written({ password: "a" }, { patterns: [/pass/] })).toEqual({ "[Redacted]word": HIDDEN });
});

test("patterns hide every match, whatever their flags, and overlaps become one", () => {
  const patterns = [/\d{4}-\d{4}/y, "sk_\\w+", /-\d+ SK/i, /z*/u];
  const fields = { a: "1111-2222 sk_a 🙂 3333-4444", b: "5555-6666 Bearer x" };
  expect(written(fields, { patterns })).toEqual({
    a: `${HIDDEN} 🙂 ${HIDDEN}`,
    b: `${HIDDEN} Bearer ${HIDDEN}`,
  });
});

// At this length, a pattern of quadratic time would run for hours.
test.each([
  "eyJ",
  "eyJ.",
  "bearer ",
  " ",
  "://",
  "://a:",
  "a:",
  "@",
  "a@",
  "a=",
  "bearer token ",
  "token: '",
  'token="',
  '"a":',
  "\na: ",
  '\\"',
  "a",
])("text made of %j is searched in linear time", (unit) => {
  const { core, text } = captureCore();
  const log = new Logger(redact(core, { limits: { string: 1 << 21, line: 1 << 22 } }));
  const run = unit.repeat(1e6 / unit.length);
  log.info("m", { text: `=": eyJ @ Bearer ${SECRET} x://u:${run}` });
  expect(text()).toContain(`Bearer ${HIDDEN}`);
});

test("copying an Error leaves the capture of stacks as it was", () => {
  const limit = Error.stackTraceLimit;
  written({ error: new Error("e") });
  expect(Error.stackTraceLimit).toBe(limit);
});
