import { lazy, reflect, snapshot, toPlain } from "@teelog/core";
import { formatNumber, jsonEncoder } from "@teelog/encoder-json";
import { captureLogger } from "@teelog/tooling/test-kit";
import fc from "fast-check";
import { expect, test } from "vitest";

const codeUnit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));
const character = fc.oneof(
  { weight: 8, arbitrary: fc.string({ minLength: 1, maxLength: 9 }) },
  fc.constantFrom(
    ..."\n\t\0\x7f\x80\x9f\xa0é日😀\u2027\u2028\u202e\u2069\ufffd\ufeff",
    "\ud83d",
    "\ude00",
  ),
  codeUnit,
);
const text = fc.string({ unit: character, maxLength: 60, size: "max" });
const key = fc.oneof(
  fc.constantFrom("a", "b", "msg", "fields.msg", "error", "errorVerbose", "err", "__proto__", "1"),
  text,
);
const anything = fc.oneof(
  fc.anything({
    key,
    maxDepth: 3,
    maxKeys: 4,
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSet: true,
    withSparseArray: true,
    withTypedArray: true,
  }),
  text,
  text.map((message) => new Error(message, { cause: message })),
);
const fields = fc.dictionary(key, anything, { maxKeys: 4 });

function written(value) {
  const { log, lines } = captureLogger({
    encoder: jsonEncoder({ levelKey: "", timeKey: "", messageKey: "" }),
  });
  log.info("m", { v: value });
  return lines[0].slice('{"v":'.length, -"}\n".length);
}

test("any values give one valid line of UTF-8 with unique keys, within the limit", () => {
  const config = fc.record({
    format: fc.constantFrom(undefined, "zap", "pino", "ecs", "gcp"),
    limits: fc.constantFrom(undefined, { depth: 2, items: 3, string: 20 }, { line: 1024 }),
  });
  fc.assert(
    fc.property(config, text, fields, fields, fields, (config, message, parent, child, call) => {
      const { log, lines, records, faults } = captureLogger({ encoder: jsonEncoder(config) });
      log
        .with(parent)
        .with(child)
        .info(message, { ...call, r: reflect(call) });
      expect(faults).toEqual([]);
      expect(records()).toHaveLength(1);
      expect(Buffer.byteLength(lines[0])).toBeLessThanOrEqual(config.limits?.line ?? Infinity);
    }),
  );
});

test("the encoder, toPlain and snapshot agree, and leave their input unchanged", () => {
  fc.assert(
    fc.property(anything, (value) => {
      const before = fc.stringify(value);
      const line = written([value]);
      expect(JSON.parse(line)).toEqual(toPlain([value]));
      expect(written(snapshot({ copy: [value] }).copy)).toBe(line);
      written(reflect(value));
      expect(fc.stringify(value)).toBe(before);
    }),
  );
});

test("context encoded ahead equals the same fields merged at the call", () => {
  const layer = fc.dictionary(key, fc.oneof(fc.integer(), text), { maxKeys: 6 });
  fc.assert(
    fc.property(fc.array(layer, { maxLength: 4 }), layer, fc.boolean(), (layers, call, live) => {
      const { log, records } = captureLogger();
      const root = live ? log.with({ live: lazy(() => undefined) }) : log;
      layers.reduce((logger, fields) => logger.with(fields), root).info("m", call);
      log.info("m", Object.fromEntries([...layers, call].flatMap(Object.entries)));
      expect(records()[0]).toEqual(records()[1]);
    }),
  );
});

test("plain JSON data round-trips, and reflect equals JSON.stringify", () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      expect(JSON.parse(written(value))).toEqual(value);
      expect(written(reflect(value))).toBe(JSON.stringify(value));
    }),
  );
});

test("strings of any length are what JSON.stringify gives, but for further escapes", () => {
  const further = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|\\[\\bf]/g;
  const asUnicode = (found) =>
    found === "\\\\"
      ? found
      : `\\u${JSON.parse(`"${found}"`).charCodeAt(0).toString(16).padStart(4, "0")}`;
  fc.assert(
    fc.property(text, fc.constantFrom(1, 1, 1, 3, 100), (part, times) => {
      const value = part.repeat(times);
      expect(written(value)).toBe(JSON.stringify(value).replace(further, asUnicode));
    }),
    { numRuns: 1000 },
  );
});

test("every double round-trips, in its shortest form", () => {
  const decimal = fc
    .tuple(fc.maxSafeInteger(), fc.nat(16), fc.nat(9))
    .map(([n, cut, places]) => Math.trunc(n / 10 ** cut) / 10 ** places);
  const number = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer(),
    fc.maxSafeInteger(),
    decimal,
  );
  fc.assert(
    fc.property(fc.array(number, { minLength: 50 }), (values) => {
      const line = written(values);
      expect(JSON.parse(line)).toEqual(values);
      expect(line).toBe(`[${values.map(formatNumber)}]`);
    }),
  );
});

test("a measured time or a ratio has the digits that the platform gives it", () => {
  const neighbour = (value, steps) => {
    const cell = Float64Array.of(value);
    new BigInt64Array(cell.buffer)[0] += BigInt(steps);
    return cell[0];
  };
  const whole = fc.integer({ min: 1, max: 2 ** 31 - 1 });
  const near = (round) =>
    fc
      .tuple(round, fc.integer({ min: -3, max: 3 }))
      .map(([value, steps]) => neighbour(value, steps));
  const number = fc.oneof(
    fc.tuple(whole, whole, fc.integer({ min: -7, max: 16 })).map(([a, b, e]) => (a / b) * 10 ** e),
    fc.tuple(whole, whole).map(([start, took]) => start / 7 + took / 1e9 - start / 7),
    near(fc.tuple(whole, fc.nat(16)).map(([digits, places]) => Number(`${digits}e-${places}`))),
    near(fc.integer({ min: -7, max: 16 }).map((exponent) => Number(`1e${exponent}`))),
    near(fc.integer({ min: -24, max: 54 }).map((exponent) => 2 ** exponent)),
  );
  fc.assert(
    fc.property(fc.array(number, { minLength: 300 }), (sizes) => {
      const values = sizes.flatMap((size) => [size, -size]);
      expect(written(values)).toBe(`[${values.map(formatNumber)}]`);
    }),
  );
});

test("times are what toISOString gives", () => {
  const common = fc.date({ min: new Date(0), max: new Date("2500"), noInvalidDate: true });
  fc.assert(
    fc.property(
      fc.array(fc.oneof(common, fc.date({ noInvalidDate: true })), { minLength: 50 }),
      (dates) => {
        expect(written(dates)).toBe(JSON.stringify(dates));
      },
    ),
  );
});

test("each line has its own level and time, whatever came before", () => {
  const call = fc.tuple(fc.constantFrom("debug", "info", "error"), fc.nat(3));
  fc.assert(
    fc.property(fc.array(call), (calls) => {
      const times = calls.map(([, time]) => time);
      const { log, records } = captureLogger({ clock: () => times.shift() });
      for (const [level] of calls) log[level]("m");
      expect(records().map((line) => [line.level, Date.parse(line.ts)])).toEqual(calls);
    }),
  );
});
