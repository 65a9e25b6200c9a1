import { AtomicLevel, atLevel, ByteBuffer, duration, isControl, lazy, toPlain } from "@teelog/core";
import { consoleEncoder } from "@teelog/encoder-console";
import { captureLogger, TIME } from "@teelog/tooling/test-kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const BARE = { timeKey: "", levelKey: "" };
const loggerFor = (config, options) =>
  captureLogger({ encoder: consoleEncoder({ color: false, ...config }), ...options });

function textOf(config, message, fields, options) {
  const { log, text, faults } = loggerFor(config, options);
  log.info(message, fields);
  expect(faults).toEqual([]);
  return text();
}

test("the default line", () => {
  const { log, lines } = loggerFor();
  log.warn("started");
  log
    .named("db")
    .with({ shard: 3 })
    .info("query done", { rows: [1, { a: {} }], took: duration(41.5) });
  expect(lines).toEqual([
    "2026-12-21T09:51:23.500Z\twarn\tstarted\n",
    '2026-12-21T09:51:23.500Z\tinfo\tdb\tquery done\t{"shard": 3, "rows": [1, {"a": {}}], "took": 0.0415}\n',
  ]);
});

test("every column, after what the buffer already holds", () => {
  const caller = { file: "/srv/app/main.js", line: 7, column: 1, function: "run" };
  const entry = { level: 2, time: 0, name: "n", message: "m", caller, stack: "at a\nat b" };
  const out = new ByteBuffer(1);
  out.writeString("<3>");
  const config = { color: false, functionKey: "f", consoleSeparator: " │ ", columns: ["pid"] };
  consoleEncoder(config).encode(entry, { a: 1, pid: 9 }, out);
  expect(out.toString()).toBe(
    '<3>1970-01-01T00:00:00.000Z │ error │ n │ app/main.js:7 │ run │ 9 │ m │ {"a": 1}\n    at a\n    at b\n',
  );
});

test.each([
  [{ ...BARE }, 'm\t{"a": 1}\n'],
  [{ ...BARE, messageKey: "" }, '{"a": 1}\n'],
  [{ ...BARE, messageKey: "", columns: ["a"] }, "1\n"],
  [{ ...BARE, lineEnding: "\r\n" }, 'm\t{"a": 1}\r\n'],
  [{ ...BARE, skipLineEnding: true }, 'm\t{"a": 1}'],
  [{ timeKey: "", levelEncoder: "capitalColor" }, '\x1b[34mINFO\x1b[0m\tm\t{"a": 1}\n'],
  [{ levelKey: "", timeEncoder: "epoch" }, '1.7978466835e+09\tm\t{"a": 1}\n'],
  [{ levelKey: "", timeEncoder: "nanos" }, `${TIME}000000\tm\t{"a": 1}\n`],
  [{ levelKey: "", timeEncoder: { layout: "15:04" } }, '09:51\tm\t{"a": 1}\n'],
])("config %j", (config, expected) => {
  expect(textOf(config, "m", { a: 1 })).toBe(expected);
});

test("an anonymous function and an empty message keep their columns, as in zap", () => {
  const caller = { file: "a.js", line: 1, column: 1, function: "" };
  const out = new ByteBuffer();
  const encoder = consoleEncoder({ ...BARE, color: false, functionKey: "f" });
  encoder.encode({ level: 0, time: 0, name: "", message: "", caller }, { a: 1 }, out);
  expect(out.toString()).toBe('a.js:1\t\t\t{"a": 1}\n');
});

test("a line with no part at all is empty", () => {
  expect(textOf({ ...BARE, messageKey: "" }, "m")).toBe("\n");
});

test("a message is bare text, with only its controls escaped", () => {
  expect(textOf(BARE, 'say "hi" to C:\\né😀\n\x1b[2J\t\u202e\ud800')).toBe(
    'say "hi" to C:\\né😀\\n\\u001b[2J\\t\\u202e\\ud800\n',
  );
});

test("a key is written once, and a field may be named like a column", () => {
  const options = { fields: { id: 1, level: "gold" } };
  expect(textOf(BARE, "m", { id: 2, msg: 3 }, options)).toBe(
    'm\t{"level": "gold", "id": 2, "msg": 3}\n',
  );
});

describe("columns", () => {
  const config = { ...BARE, columns: ["pid", "host"] };

  test("come in the config's order, from context or call", () => {
    const options = { fields: { host: "web 1", pid: 1 } };
    expect(textOf(config, "m", { pid: 2, a: { pid: 3 } }, options)).toBe(
      '2\tweb 1\tm\t{"a": {"pid": 3}}\n',
    );
  });

  test("are left out when their field is", () => {
    expect(textOf(config, "m", { host: ["a", "b\n"] })).toBe('["a", "b\\n"]\tm\n');
  });

  test.each(['é"\\', "a\n\b\f\x1b\u202e", "😀"])("may have the key %j", (key) => {
    expect(textOf({ ...BARE, columns: [key] }, "m", { [key]: 1 })).toBe("1\tm\n");
  });

  test("must be a list of names", () => {
    expect(() => consoleEncoder({ columns: "pid" })).toThrow("columns must be a list");
  });
});

test("context is a snapshot, in which lazy and atLevel stay live", () => {
  const level = new AtomicLevel("info");
  const { log, lines } = loggerFor({ ...BARE, columns: ["n"] }, { level });
  const user = { name: "a" };
  let count = 0;
  const child = log.with({ user }).with({ n: lazy(() => ++count), sql: atLevel("debug", "q") });
  user.name = "b";
  child.info("m");
  level.set("debug");
  child.info("m");
  expect(lines).toEqual([
    '1\tm\t{"user": {"name": "a"}}\n',
    '2\tm\t{"user": {"name": "a"}, "sql": "q"}\n',
  ]);
});

test("a getter that logs gives two whole lines", () => {
  const { log, lines } = loggerFor({ timeKey: "" });
  log.info("outer", { a: { toLog: () => log.warn("inner", { b: 1 }) ?? 2 } });
  expect(lines).toEqual(['warn\tinner\t{"b": 1}\n', 'info\touter\t{"a": 2}\n']);
});

describe("properties", () => {
  const text = fc.string({
    unit: fc.constantFrom(...'a ,:"\\{}[]\n\r\t\x1b\x9b\u202eé😀', "\ud800"),
  });
  const data = fc.anything({ key: text, values: [text, fc.double(), fc.boolean()] });
  const error = fc
    .tuple(text, text, data)
    .map(([message, stack, cause]) => Object.assign(new Error(message, { cause }), { stack }));

  test("the fields are JSON that reads back", () => {
    fc.assert(
      fc.property(data, (value) => {
        expect(JSON.parse(textOf({ ...BARE, messageKey: "" }, "m", { value }))).toEqual(
          toPlain({ value }),
        );
      }),
    );
  });

  test("no text forges an entry or steers the terminal", () => {
    fc.assert(
      fc.property(text, text, data, error, (name, message, column, error) => {
        const output = textOf({ columns: ["column"] }, message, { column, error }, { name });
        const [first, ...beneath] = output.slice(0, -1).split("\n");
        expect(first.split("\t")).toHaveLength(name ? 6 : 5);
        expect(beneath.filter((line) => !line.startsWith("    "))).toEqual([]);
        const rest = [...first.replaceAll("\t", ""), ...beneath.join("")];
        expect(rest.filter((char) => isControl(char.charCodeAt(0)))).toEqual([]);
      }),
    );
  });

  test("spaces, colour and stacks never push an entry past its limit", () => {
    const values = fc.array(fc.oneof(data, error, fc.constant(Array(200).fill(1))));
    fc.assert(
      fc.property(values, fc.boolean(), (values, color) => {
        const output = textOf({ color, limits: { line: 1024 } }, "m", { values });
        expect(Buffer.byteLength(output)).toBeLessThanOrEqual(1024);
        if (color) expect(output.slice(output.lastIndexOf("\x1b")).slice(0, 4)).toBe("\x1b[0m");
      }),
    );
  });
});
