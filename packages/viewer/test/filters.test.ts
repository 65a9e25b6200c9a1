import { dirname } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { entries, entry, fileWith, numbersOf, printed, range } from "./command.js";

const LOG = [
  entry(0, { level: "debug", logger: "db.pool", status: 99, req: { url: "/a", tags: ["x", "y"] } }),
  entry(1, { status: 500, "req.url": "/b c" }),
  entry(2, { level: 40, status: "1000", a: { "b.c": { d: null } } }),
  '{"severity":"CRITICAL","time":"2026-01-01T00:00:03Z","message":"say \\"hi\\"","n":3,"id":9007199254740993}\n',
  "level=error ts=2026-01-01T00:00:04Z msg=m n=4 status=503 id=9007199254740992\n",
].join("");

test.for([
  [
    ["-l", "warn"],
    [2, 3, 4],
  ],
  [["--level=error:db=debug"], [0, 3, 4]],
  [
    ["-w", "status>=500"],
    [1, 2, 4],
  ],
  [
    ["-w", "status > 100", "-w", "status<1e3"],
    [1, 4],
  ],
  [
    ["-w", "status!=500"],
    [0, 2, 3, 4],
  ],
  [
    ["-w", "req.url~^/"],
    [0, 1],
  ],
  [["-w", 'req.url="/b c"'], [1]],
  [["-w", "req.tags.1=y"], [0]],
  [["-w", "a.b.c.d=null"], [2]],
  [["-w", "id=9007199254740993"], [3]],
  [["-w", "level=warn"], [2]],
  [["-w", "msg~hi"], [3]],
  [["-g", '/SAY "hi/i'], [3]],
  [
    ["--since", "2026-01-01T00:00:01", "--until", "2026-01-01 01:00:03+01:00"],
    [1, 2, 3],
  ],
  [
    ["-n", "2", "-w", "status<600"],
    [1, 4],
  ],
  [["-n", "0"], []],
])("%j picks %j", async ([args, numbers]) => {
  expect(numbersOf(await printed(["-o", "json", ...args], LOG))).toEqual(numbers);
});

test("an age counts back from now, and --local reads and prints local time", async () => {
  const ago = (minutes) => entry(minutes, { ts: Date.now() - minutes * 60_000 });
  expect(
    numbersOf(
      await printed(
        ["-o", "json", "--since", "1h30m", "--until", "5m"],
        [100, 80, 1].map(ago).join(""),
      ),
    ),
  ).toEqual([80]);
  const local = await printed(["--local", "--since", "2026-01-01T09:00:01"], entries(0, 2), {
    TZ: "Asia/Tokyo",
  });
  expect(local).toEqual(['2026-01-01T09:00:01.000+0900\tinfo\tm\t{"n": 1}']);
});

test("text has no level to be hidden by, and has the time of the entry before it", async () => {
  const input = `${entry(0)}early\n${entry(5)}Segmentation fault\n`;
  expect(await printed(["-l", "error"], input)).toEqual(["early", "Segmentation fault"]);
  expect(await printed(["-l", "error", "--since", "2026-01-01T00:00:02"], input)).toEqual([
    "Segmentation fault",
  ]);
  expect(await printed(["-w", "n=9"], input)).toEqual([]);
});

test("--hide and --only take paths, and leave other lines as they came", async () => {
  const input =
    '{"level":"info","msg":"m","req":{"url":"/","ip":"x"},"req.id":12345678901234567890,"z":1}\n{"level": "info", "msg": "m"}\n';
  const untouched = '{"level": "info", "msg": "m"}';
  expect(await printed(["-o", "json", "--hide", "req.ip,z"], input)).toEqual([
    '{"level":"info","msg":"m","req":{"url":"/"},"req.id":12345678901234567890}',
    untouched,
  ]);
  expect(await printed(["-o", "json", "--only", "req.url"], input)).toEqual([
    '{"level":"info","msg":"m","req":{"url":"/"}}',
    untouched,
  ]);
  expect(await printed(["--hide", "level", "--hide", "req"], input)).toEqual(['m\t{"z": 1}', "m"]);
});

test("files merge by time, and text stays with its entry", async () => {
  const odd = fileWith(`${entry(1)}{"n":1.5}\n${entry(3)}`);
  const even = fileWith(
    gzipSync(entry(0) + entry(2, { ts: Date.UTC(2026, 0, 1, 0, 0, 2) }) + entry(4)),
  );
  expect(numbersOf(await printed(["-o", "json", odd, even]))).toEqual([0, 1, 1.5, 2, 3, 4]);
  expect(numbersOf(await printed(["-o", "json", "-n", "3", odd, even]))).toEqual([2, 3, 4]);
});

test("--tail finds its lines however far from the end they are", async () => {
  const file = fileWith(entries(0, 20_000));
  expect(numbersOf(await printed(["-o", "json", "-n", "3000", file]))).toEqual(
    range(17_000, 20_000),
  );
  expect(numbersOf(await printed(["-o", "json", "-n", "2", "-w", "n<9000", file]))).toEqual([
    8998, 8999,
  ]);
});

test.for([
  [
    [
      "app-2026-01-01T00-00-00.000.log.gz",
      "app-2026-01-02T00-00-00.000.log",
      "app-2026-01-10T00-00-00.000.log.gz",
    ],
  ],
  [["app.log.10.gz", "app.log.2.gz", "app.log.1"]],
  [["app.log-20251231.gz", "app.log-20260101.gz", "app.log-20260102"]],
])("--backups reads %j in order, and no other file", async ([names]) => {
  const file = fileWith(entry(3));
  const add = (name, n) =>
    fileWith(name.endsWith(".gz") ? gzipSync(entry(n)) : entry(n).trim(), name, dirname(file));
  names.forEach(add);
  add("app-audit.log", 99);
  add(`${names.find((name) => !name.endsWith(".gz"))}.gz`, 99);
  expect(numbersOf(await printed(["-o", "json", "--backups", file]))).toEqual([0, 1, 2, 3]);
  expect(numbersOf(await printed(["-o", "json", "--backups", "-n", "2", file]))).toEqual([2, 3]);
});

test("--stats counts, and draws a chart", async () => {
  const failure = entry(61, {
    level: "error",
    msg: "failed",
    status: 500,
    error: { type: "TypeError", message: "no", stack: "" },
  });
  const report = (
    await printed(
      ["--stats", "--by", "status"],
      `${entry(0, { status: 200 }).repeat(3)}${failure}text\n`,
    )
  ).join("\n");
  expect(report).toContain(
    "4 entries, from 2026-01-01 00:00:00 to 2026-01-01 00:01:01 UTC, and 1 other line",
  );
  for (const row of [
    "3   75.0%  info",
    "3   75.0%  200",
    "1   25.0%  failed",
    "1   25.0%  TypeError: no",
  ])
    expect(report).toContain(row);
  expect(report).toMatch(/00:00:00 {2}░{40} {2}3\n/);
  expect(report).toMatch(/00:01:00 {2}█{14} +1 \(1\)$/);
});

test("--stats finds the commonest message among more than it can keep", async () => {
  const input = range(0, 60_000).map((n) => entry(n, { msg: n % 10 ? `user ${n}` : "common" }));
  const [report] = await printed(["--stats", "-o", "json"], input.join(""));
  expect(JSON.parse(report).messages[0]).toEqual({ value: "common", count: 6000 });
});
