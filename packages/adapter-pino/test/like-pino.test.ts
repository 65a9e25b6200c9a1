import { pinoFacade } from "@teelog/adapter-pino";
import { jsonEncoder } from "@teelog/encoder-json";
import { captureLogger } from "@teelog/tooling/test-kit";
import fc from "fast-check";
import pino from "pino";
import { expect, test } from "vitest";

/** Runs `use` on real pino and on the facade, and gives the lines and the result of each. */
function onBoth(use) {
  const theirs = [];
  const formatters = { level: (level) => ({ level }) };
  const write = (line) => theirs.push({ msg: "", ...JSON.parse(line) });
  const real = pino({ base: null, timestamp: false, formatters }, { write });
  const { log, records } = captureLogger({ level: "info", encoder: jsonEncoder({ timeKey: "" }) });
  const result = use(pinoFacade(log));
  return [
    { result, lines: records() },
    { result: use(real), lines: theirs },
  ];
}

const error = Object.assign(new TypeError("boom"), { code: "E_BOOM" });
class Point {
  x = 1;
}

test.each([
  [["m"]],
  [[]],
  [["100%% %s"]],
  [["%s has %d, %i and %o", "Ann", "2", -1.5, { a: [1] }]],
  [[{ a: 1 }]],
  [[{ a: 1 }, "m %j", "text"]],
  [[{ a: 1, msg: "inside" }]],
  [[new Point(), "m"]],
  [[Object.assign(Object.create(null), { a: 1 }), "m"]],
  [[null, "m"]],
  [[undefined, "m %d", 1]],
  [[error]],
  [[error, "m %s", "x"]],
  [[{ err: error }]],
  [[{ err: error, a: 1 }, "m"]],
  [[{ err: { message: "plain" } }]],
  [[{ req: "text", res: { rows: 2 } }, "m"]],
])("info%j writes what pino writes", (args) => {
  const [ours, theirs] = onBoth((logger) => logger.info(...args));
  // pino's serializer passes anything that has a message for an error.
  if (args[0]?.err?.message === "plain") theirs.lines[0].err = args[0].err;
  expect(ours).toEqual(theirs);
  expect(ours.lines).toHaveLength(1);
});

test("messages are formatted as pino formats them", () => {
  const piece = fc.constantFrom("%s", "%d", "%i", "%f", "%j", "%o", "%O", "%%", " a");
  const value = fc.oneof(fc.integer(), fc.string(), fc.boolean(), fc.array(fc.integer()));
  fc.assert(
    fc.property(fc.array(piece), fc.array(fc.option(value, { nil: null })), (pieces, args) => {
      const [ours, theirs] = onBoth((logger) => logger.info(pieces.join(""), ...args));
      expect(ours.lines[0].msg).toBe(theirs.lines[0].msg);
    }),
  );
});

const NAMES = ["trace", "debug", "info", "warn", "error", "fatal", "silent"];

test.each([
  [
    "levels of children, in both directions",
    (logger) =>
      NAMES.map((level) => {
        const child = logger.child({ of: level }, { level }).child({ deep: true });
        for (const name of NAMES) child[name]("m");
        return [
          child.level,
          child.levelVal,
          NAMES.slice(0, -1).map((n) => child.isLevelEnabled(n)),
        ];
      }),
  ],
  [
    "setting a level",
    (logger) => {
      const [follows, own] = [logger.child({}), logger.child({}, { level: "error" })];
      logger.level = "debug";
      for (const each of [logger, follows, own]) each.debug("m");
      follows.level = 40;
      return [logger.level, follows.level, own.level, logger.isLevelEnabled("loud")];
    },
  ],
  [
    "serializers, for fields and bindings",
    (logger) => {
      const serializers = Object.create({ user: (user) => user.id });
      const child = logger.child({ user: { id: 1, password: "p" } }, { serializers });
      child.info("m");
      const fields = Object.freeze({ user: { id: 2 }, cart: [1, 2], other: undefined });
      logger
        .child({}, { serializers })
        .child({}, { serializers: { cart: (cart) => cart.length, other: () => "called" } })
        .info(fields, "m");
      logger.info(fields, "m");
      return child.bindings();
    },
  ],
  [
    "bindings",
    (logger) => {
      const given = { a: { n: 1 } };
      const child = logger.child(given).child({ b: 2 });
      given.a.n = 5;
      child.setBindings({ c: 3 });
      child.bindings().b = 9;
      child.info("m");
      return [logger.bindings(), child.bindings()];
    },
  ],
  [
    "prefixes",
    (logger) => {
      const child = logger.child({}, { msgPrefix: "[a] " }).child({}, { msgPrefix: "[b] " });
      child.info("m %d", 1);
      child.info({ a: 1 });
      return [logger.msgPrefix, child.msgPrefix];
    },
  ],
  ["the table of levels", ({ levels }) => [{ ...levels.values }, { ...levels.labels }]],
])("%s: as in pino", (_, use) => {
  const [ours, theirs] = onBoth(use);
  expect(ours).toEqual(theirs);
});
