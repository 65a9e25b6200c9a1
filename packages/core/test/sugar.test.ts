import { jsonEncoder } from "@teelog/encoder-json";
import { captureLogger } from "@teelog/tooling/test-kit";
import { expect, test, vi } from "vitest";

const error = new Error("boom");
const user = { password: "hunter2", toLog: () => ({ id: 1 }) };

function sugared(options) {
  const encoder = jsonEncoder({ timeKey: "", levelKey: "", errorEncoder: "message" });
  const captured = captureLogger({ encoder, ...options });
  return { ...captured, sugar: captured.log.sugar() };
}

test.each([
  ["info", ["a", 1, null, user], { msg: 'a 1 null {"id":1}' }],
  ["warn", ["failed:", error], { msg: "failed: boom", error: "boom" }],
  ["debugf", ["%s has %d%% at %.2f", "a", 5, 1.005], { msg: "a has 5% at 1.00" }],
  [
    "infof",
    ["%i %x %q %j %v %d", 1.9, 255, "a", user, [1], 9n],
    { msg: '1 ff "a" {"id":1} [1] 9' },
  ],
  ["infof", ["%s %s %z", "%s"], { msg: "%s %s %z" }],
  ["infof", ["%d", Symbol("s"), "more"], { msg: expect.stringMatching(/^\[Threw: .*\] more$/) }],
  ["errorw", ["m", "a", 1, error, { b: 2 }, "c", 3], { msg: "m", a: 1, error: "boom", b: 2, c: 3 }],
])("%s %#", (method, args, expected) => {
  const { sugar, records, faults } = sugared();
  sugar[method](...args);
  expect(records()).toEqual([expected]);
  expect(faults).toEqual([]);
});

test("a dangling or non-string key is reported and its value kept", () => {
  const { sugar, records, faults } = sugared();
  sugar.infow("m", 5, "five", "a", 1, "dangling");
  expect(records()).toEqual([{ msg: "m", a: 1, args: [5, "five", "dangling"] }]);
  expect(faults).toHaveLength(1);
});

test("with, named and desugar keep context", () => {
  const { sugar, records } = sugared();
  sugar.with("a", 1).named("n").desugar().info("m");
  expect(records()).toEqual([{ logger: "n", msg: "m", a: 1 }]);
});

test("a disabled level formats nothing, but panic still throws", () => {
  const { sugar, lines } = sugared({ level: "silent" });
  const toLog = vi.fn();
  sugar.infof("%j", { toLog });
  expect(toLog).not.toHaveBeenCalled();
  expect(() => sugar.panicf("code %d", 7)).toThrow("code 7");
  expect(lines).toEqual([]);
});
