// Each shortcut of the encoder, held to the plain result.
import { ByteBuffer, createCore, Logger, mergeFields } from "@teelog/core";
import { jsonEncoder } from "@teelog/encoder-json";
import { captureLogger } from "@teelog/tooling/test-kit";
import fc from "fast-check";
import { expect, test } from "vitest";

function bareLogger(config = {}) {
  return captureLogger({ encoder: jsonEncoder({ levelKey: "", timeKey: "", ...config }) });
}

const lineOf = (record) => `${JSON.stringify(record)}\n`;

test("one odd character is escaped at every place in a string of every length", () => {
  const { log, lines } = bareLogger();
  const expected = [];
  const odd = { '"': '\\"', "\\": "\\\\", "\n": "\\n", "\x1f": "\\u001f", "\x7f": "\\u007f" };
  for (const [char, written] of Object.entries({ ...odd, é: "é", Ā: "Ā", "!": "!" })) {
    for (const length of [0, 1, 2, 3, 4, 5, 6, 7, 8, 62, 63, 64, 70, 71]) {
      for (let at = 0; at <= length; at++) {
        const [before, after] = [" ".repeat(at), "#".repeat(length - at)];
        log.info(before + char + after);
        expected.push(`{"msg":"${before}${written}${after}"}\n`);
      }
    }
  }
  expect(lines).toEqual(expected);
});

test("long ASCII text, thick with escapes, reads back", () => {
  const unit = fc.oneof(
    fc.constantFrom(...'"\\\n\0 !#[]~\x7f'),
    fc.nat(0x7f).map((code) => String.fromCharCode(code)),
  );
  fc.assert(
    fc.property(fc.string({ unit, minLength: 60, maxLength: 200 }), (text) => {
      const { log, lines } = bareLogger();
      log.info(text);
      expect(JSON.parse(lines[0]).msg).toBe(text);
      expect(lines[0]).toMatch(/^[ -~]*\n$/);
    }),
  );
});

test("numbers around each power of ten are what JSON.stringify gives", () => {
  const { log, lines } = bareLogger();
  const powers = Array.from({ length: 16 }, (_, power) => 10 ** power);
  const values = powers
    .flatMap((base) => [base - 1, base, base + 1, base + 0.5, base + 0.000001, base - 0.001])
    .flatMap((value) => [value, 0 - value]);
  log.info("m", { values });
  expect(lines).toEqual([lineOf({ msg: "m", values })]);
});

test("a long context reads the same after it has been written often", () => {
  const { log, lines } = bareLogger();
  const context = { a: "é".repeat(70), b: 2, c: "x".repeat(33) };
  const child = log.with(context);
  for (let count = 0; count < 40; count++) child.info("m");
  child.info("m", { b: 3 });
  child.with({ d: 4 }).info("m");
  expect(lines).toEqual([
    ...Array(40).fill(lineOf({ msg: "m", ...context })),
    lineOf({ msg: "m", a: context.a, c: context.c, b: 3 }),
    lineOf({ msg: "m", ...context, d: 4 }),
  ]);
});

test("keys stay unique when there are more of them than the encoder keeps", () => {
  const { log, lines } = bareLogger();
  const wide = Object.fromEntries(Array.from({ length: 9000 }, (_, at) => [`key"${at}`, at]));
  const long = "k".repeat(200);
  for (let round = 0; round < 6; round++) {
    log.info("m", wide);
    const fresh = `fresh${round}`;
    log.with({ [fresh]: 1, [long]: 1 }).info("m", { [fresh]: 2, [long]: 2, msg: { msg: 2 } });
    expect(lines.splice(0)).toEqual([
      lineOf({ msg: "m", ...wide }),
      lineOf({ msg: "m", [fresh]: 2, [long]: 2, "fields.msg": { msg: 2 } }),
    ]);
  }
});

test("a string is cut exactly when it is past the limit", () => {
  const part = fc.constantFrom("a", '"', "\t", "\0", "é", "日");
  fc.assert(
    fc.property(fc.string({ unit: part, maxLength: 30, size: "max" }), fc.nat(60), (text, less) => {
      const string = 61 - less;
      const { log, records } = bareLogger({ limits: { string } });
      log.info("m", { text });
      expect(records()[0].text === text).toBe(Buffer.byteLength(text) <= string);
    }),
    { numRuns: 500 },
  );
});

test("lines of many lengths are copied whole from buffer to buffer", () => {
  const [line, batch] = [new ByteBuffer(8), new ByteBuffer(8)];
  const texts = Array.from({ length: 300 }, (_, at) => `${at % 10}`.repeat((at * 37) % 5000));
  for (const text of texts) {
    line.length = 0;
    line.writeString(text);
    batch.writeBuffer(line);
  }
  expect(batch.toString()).toBe(texts.join(""));
});

test("fields over a context function's are what mergeFields gives", () => {
  const key = fc.constantFrom("a", "b", "c", "1", "__proto__", "toString");
  const layer = fc.dictionary(key, fc.option(fc.integer(), { nil: undefined }));
  fc.assert(
    fc.property(layer, fc.option(layer, { nil: undefined }), (ambient, call) => {
      const { log, records } = bareLogger();
      log.withOptions({ context: () => ambient }).info("m", call);
      log.info("m", mergeFields(ambient, call ?? {}));
      expect(records()[0]).toEqual(records()[1]);
    }),
  );
});

test("every UTF-16 code unit is written alike in a long string and in a short one", () => {
  const { log, lines } = bareLogger();
  const units = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  const [before, after] = ["a".repeat(21), "é".repeat(21)];
  for (let from = 0; from < units.length; from += 2048) {
    const some = units.slice(from, from + 2048);
    log.info("m", { texts: some });
    log.info("m", { texts: some.map((unit) => before + unit + after) });
    const [short, long] = lines.splice(0);
    expect(long.replaceAll(`"${before}`, '"').replaceAll(`${after}"`, '"') === short).toBe(true);
  }
});

test("a character is written whole at every place around the end of a chunk", () => {
  const { log, lines } = bareLogger();
  const odd = { "😀": "😀", 日: "日", '"': '\\"', "\u202e": "\\u202e", "\ud83d": "\\ud83d" };
  for (const [char, written] of Object.entries(odd)) {
    for (let length = 8180; length < 8200; length++) {
      const [before, after] = ["a".repeat(length), "é\n".repeat(3000)];
      log.info(before + char + after);
      expect(lines.pop()).toBe(`{"msg":"${before}${written}${"é\\n".repeat(3000)}"}\n`);
    }
  }
});

test("a lent line is the encoded one, whatever other encoders wrote in between", () => {
  const configs = [
    {},
    { format: "pino" },
    { levelKey: "", timeKey: "" },
    { timeKey: "t".repeat(40) },
  ];
  const step = fc.record({
    which: fc.nat(configs.length - 1),
    level: fc.constantFrom(0, 0, 1, 9),
    time: fc.nat(1),
    name: fc.constantFrom("", "db"),
    context: fc.option(fc.dictionary(fc.string(), fc.string()), { nil: undefined }),
    fields: fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 1 })),
  });
  const lend = (encoder, { context, fields, ...entry }) => {
    let lent = "";
    const sink = { writeBorrowed: (line) => (lent += line.toString()) };
    (context ? encoder.with(context) : encoder).lend({ ...entry, message: "m" }, fields, sink);
    return lent;
  };
  const encodeAfresh = ({ which, context = {}, fields, ...entry }) => {
    const out = new ByteBuffer();
    const encoder = jsonEncoder(configs[which]).with(context);
    encoder.encode({ ...entry, message: "m" }, fields, out);
    return out.toString();
  };
  fc.assert(
    fc.property(fc.array(step, { size: "medium" }), (steps) => {
      const encoders = configs.map((config) => jsonEncoder(config));
      const lent = steps.map((one) => lend(encoders[one.which], one));
      expect(lent).toEqual(steps.map(encodeAfresh));
    }),
    { numRuns: 40 },
  );
});

test("a line survives a value that makes an encoder, a child and a long line", () => {
  const { log, records } = captureLogger();
  const long = "é\n".repeat(2000);
  const busy = {
    get value() {
      const other = captureLogger({ encoder: jsonEncoder({ format: "ecs" }) });
      other.log.warn("other");
      log.with({ long }).warn("inner", { newKey: long });
      return other.records()[0].message;
    },
  };
  log.with({ a: 1, busy, b: 2 }).info("outer", { c: long, again: busy, d: 4 });
  log.info("next");
  const inner = { level: "warn", msg: "inner", long, newKey: long };
  const made = { value: "other" };
  expect(records().map(({ ts, ...rest }) => rest)).toEqual([
    inner,
    inner,
    { level: "info", msg: "outer", a: 1, busy: made, b: 2, c: long, again: made, d: 4 },
    { level: "info", msg: "next" },
  ]);
});

test("a sink may log while it holds a lent line", () => {
  const lines = [];
  const writeBorrowed = (line, { message }) => {
    if (message === "outer") log.info("inner", { b: 2 });
    lines.push(line.toString());
  };
  const encoder = jsonEncoder({ levelKey: "", timeKey: "" });
  const log = new Logger(createCore({ encoder, sink: { write() {}, writeBorrowed } }));
  log.info("outer", { a: 1 });
  expect(lines).toEqual([lineOf({ msg: "inner", b: 2 }), lineOf({ msg: "outer", a: 1 })]);
});

test("the longest key and number fit wherever a line has to grow", () => {
  const { log, records } = bareLogger();
  const last = { ["k".repeat(124)]: -Number.MIN_VALUE };
  // A line that is made inside another starts small.
  const toLog = () => {
    for (let count = 0; count < 300; count++)
      log.info("m", { pad: Array(count).fill(100), ...last });
  };
  log.info("outer", { value: { toLog } });
  expect(records().slice(0, -1)).toEqual(
    Array.from({ length: 300 }, (_, count) => ({ msg: "m", pad: Array(count).fill(100), ...last })),
  );
});

test("a line of many megabytes is whole where the limits allow it, and so is the next", () => {
  const limits = { string: 1 << 23, line: 1 << 25 };
  const { log, lines } = bareLogger({ limits });
  const fields = { a: "x".repeat(4 << 20), b: 1, c: "é\n".repeat(1 << 20) };
  log.info("m", fields);
  log.info("next");
  expect(lines[0] === lineOf({ msg: "m", ...fields })).toBe(true);
  expect(lines[1]).toBe(lineOf({ msg: "next" }));
});
