import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { consoleEncoder, jsonEncoder, logfmtEncoder } from "teelog";
import { expect, test } from "vitest";
import { captureLogger } from "../../../tooling/test-kit/index.js";
import { entry, fileWith, printed } from "./command.js";

const AT = "2026-12-21T09:51:23.500Z";
const STACK = "Error: no\n    at pay (/srv/a.js:1:2)";

function logged(encoder) {
  const { log, text } = captureLogger({ encoder });
  log.named("db").warn("slow é", { rows: 12, table: "a b" });
  log.error("failed", Object.assign(new Error("no"), { stack: STACK, code: "E1" }));
  return text();
}

test.for([
  ["JSON", jsonEncoder()],
  ["logfmt", logfmtEncoder()],
  ["the gcp preset", jsonEncoder({ format: "gcp" })],
])("%s looks as the console encoder prints it live", async ([, encoder]) => {
  const live = logged(consoleEncoder({ color: true }));
  expect(`${(await printed(["--color"], logged(encoder))).join("\n")}\n`).toBe(live);
});

test.for(["zap", "pino", "ecs"])(
  "the %s preset shows its parts, and the stack beneath",
  async (format) => {
    const lines = await printed([], logged(jsonEncoder({ format })));
    expect(lines[0]).toMatch(`${AT}\twarn\tdb\tslow é\t{`);
    expect(lines[1]).toMatch(`${AT}\terror\tfailed\t{`);
    expect(lines.at(-1)).toBe("        at pay (/srv/a.js:1:2)");
  },
);

test("other loggers' lines are read in one stream", async () => {
  const cases = [
    [
      '{"level":40,"time":1797846683500,"name":"api","message":"x","msg":"pino"}',
      `${AT}\twarn\tapi\tpino\t{"message": "x"}`,
    ],
    [
      `{"name":"app","level":50,"msg":"bunyan","time":"${AT}","v":0}`,
      `${AT}\terror\tapp\tbunyan\t{"v": 0}`,
    ],
    [
      '{"level":"dpanic","ts":1797846683.5,"caller":"a/b.go:7","msg":"zap"}',
      `${AT}\tdpanic\ta/b.go:7\tzap`,
    ],
    [
      '{"L":"\\u001b[34mINFO\\u001b[0m","T":"2026-12-21T10:51:23.500+0100","M":"zap"}',
      `${AT}\tinfo\tzap`,
    ],
    [
      '{"time":"2026-12-21T04:51:23.500123456-05:00","level":"WARN+1","source":{"file":"/x/a/b.go","line":7},"msg":"slog \\u003c"}',
      `${AT}\twarn+1\ta/b.go:7\tslog <`,
    ],
    [`time=${AT} level=DEBUG msg="slog \\x01" n=1`, `${AT}\tdebug\tslog \\u0001\t{"n": 1}`],
    [
      '{"level":"silly","message":"winston","timestamp":"2026-12-21 09:51:23.500"}',
      `${AT}\ttrace\twinston`,
    ],
    ['{"level":"info","message":"no time"}', "info\tno time"],
    [
      `{"@timestamp":"${AT}","log":{"level":"WARNING"},"message":"ECS"}`,
      `${AT}\twarn\tECS\t{"log": {"level": "WARNING"}}`,
    ],
    [
      '{"severity": "NOTICE", "timestamp": {"seconds": 1797846683, "nanos": 500000000}, "message": "cloud"}',
      `${AT}\tnotice\tcloud`,
    ],
    ['{"level":"info","ts":1797846683500000,"msg":"micro"}', `${AT}\tinfo\tmicro`],
    ['{"level":"info","ts":1797846683500000001,"msg":"nano"}', `${AT}\tinfo\tnano`],
    [
      '{"level":"info","time":12,"name":"Ann","msg":"fields"}',
      'info\tfields\t{"time": 12, "name": "Ann"}',
    ],
    [`web-1  | {"level":"info","ts":"${AT}","msg":"compose"}`, `web-1  | ${AT}\tinfo\tcompose`],
    [`\x1b[36mweb-1  | \x1b[0m${AT} {"level":"info","msg":"colour"}`, "web-1  | info\tcolour"],
  ];
  expect(await printed([], cases.map(([line]) => line).join("\n"))).toEqual(
    cases.map(([, shown]) => shown),
  );
});

test.for([
  ["bunyan", { err: { message: "no", name: "Error", stack: STACK } }],
  ["winston", { stack: STACK }],
  ["flat ECS", { "error.message": "no", "error.stack_trace": STACK }],
  ["Google Cloud", { stack_trace: STACK }],
])("the stack of %s goes beneath the line, once", async ([, fields]) => {
  const lines = await printed([], entry(0, fields));
  expect(lines.slice(1).map((line) => line.trim())).toEqual([
    "Error: no",
    "at pay (/srv/a.js:1:2)",
  ]);
  expect(lines[0]).not.toContain("at pay");
});

const TEXT = `${entry(1, { city: "Köln 🙂" })}plain\n`;
const utf16 = Buffer.from(`\ufeff${TEXT.replaceAll("\n", "\r\n")}`, "utf16le");

test.for([
  ["CRLF and a byte order mark", `\ufeff${TEXT.replaceAll("\n", "\r\n")}`],
  ["UTF-16", utf16],
  ["big-endian UTF-16", Buffer.from(utf16).swap16()],
  ["gzip", gzipSync(TEXT)],
  ["gzipped UTF-16", gzipSync(utf16)],
])("%s is read from a file and from a pipe", async ([, content]) => {
  const expected = TEXT.split("\n").slice(0, -1);
  expect(await printed(["-o", "json", "-n", "5", fileWith(content)])).toEqual(expected);
  expect(await printed(["-o", "json"], content)).toEqual(expected);
});

test.for(["console", "json", "logfmt"])(
  "as %s, what is no entry stays in place, and digits stay",
  async (format) => {
    const others = [
      "plain  text",
      "",
      '{"level":"info","ms',
      '{"a": 1}',
      "[1]",
      "a=1 b=2",
      `${'{"a":'.repeat(9000)}1${"}".repeat(9000)}`,
    ];
    const big = '{"level":"info","msg":"m","id":12345678901234567890,"f":1.50}';
    const lines = await printed(["-o", format], `${others.join("\n")}\n${big}\nhalf`);
    expect(lines).toEqual([
      ...others,
      expect.stringMatching(/12345678901234567890\b.*1\.50/),
      "half",
    ]);
  },
);

test("-o json gives a line as it came, and logfmt as JSON", async () => {
  const spaced = '{ "msg": "\\u00e9", "level": "info", "2": 1e2, "2": 0 }';
  expect(await printed(["-o", "json"], `${spaced}\nlevel=info msg="a b" n=1\n`)).toEqual([
    spaced,
    '{"level":"info","msg":"a b","n":1}',
  ]);
  expect(
    await printed(["-o", "logfmt"], '{"level":30,"msg":"a b","u":{"id":7,"t":["x"]}}'),
  ).toEqual(['level=30 msg="a b" u.id=7 u.t.0=x']);
});

test.for([
  [[]],
  [["-o", "json"]],
  [["-o", "logfmt"]],
  [["--hide", "n"]],
  [["--stats", "--by", "k"]],
])("no control reaches the terminal with %j", async ([args]) => {
  const piece = fc.constantFrom(
    "\x1b]0;x\x07",
    "\x1b[2J",
    "\x9b",
    "\x7f",
    "\u202e",
    "\r",
    "\b",
    "\0",
    '"',
    "\\",
    "é",
    " ",
    "|",
    "k=",
  );
  const texts = fc.sample(
    fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join("")),
    { seed: 18, numRuns: 200 },
  );
  const input = texts.flatMap((text) => [
    `x${text}\n`,
    `level=info msg=${text}\n`,
    entry(1, {
      level: text,
      msg: text,
      logger: text,
      [text]: text,
      k: text,
      stack: `a\n${text}`,
      err: { message: text, stack: text },
    }),
  ]);
  const lines = await printed(
    args,
    Buffer.concat([Buffer.from(input.join("")), Buffer.of(0x9b, 0x32, 0x4a)]),
  );
  expect(lines.length).toBeGreaterThan(20);
  expect(lines.join("").replaceAll("\t", "")).not.toMatch(/[\p{Cc}\u202e]/u);
});

test("a line is an entry exactly when it is valid JSON", async () => {
  const edit = fc.tuple(
    fc.json({ maxDepth: 3 }),
    fc.nat(),
    fc.constantFrom("", '"', ",", "}", "]", "\\", "0", "-", "e", ".", " ", ":"),
  );
  const lines = fc.sample(edit, { seed: 18, numRuns: 3000 }).map(([json, at, text]) => {
    const cut = at % json.length;
    return `{"level":"info","msg":"m","v":${json.slice(0, cut)}${text}${json.slice(cut + (at % 2))}}`;
  });
  const isValid = (line) => {
    try {
      return !!JSON.parse(line);
    } catch {
      return false;
    }
  };
  expect((await printed([], lines.join("\n"))).map((line) => line.startsWith("info\tm"))).toEqual(
    lines.map(isValid),
  );
});

test("a line past the limit is cut and marked, and the next is whole", async () => {
  const file = fileWith(
    `${entry(1, { big: "x".repeat(9 << 20) })}${entry(2, { big: "y".repeat(2 << 20) })}`,
  );
  const [cut, whole] = await printed([file]);
  expect(cut.slice(8 << 20)).toMatch(/^ \[Truncated: \d+ more bytes\]$/);
  expect(whole.match(/y/g)).toHaveLength(2 << 20);
});
