import { duration } from "@teelog/core";
import { jsonEncoder } from "@teelog/encoder-json";
import { captureLogger } from "@teelog/tooling/test-kit";
import { afterEach, expect, test, vi } from "vitest";

function line(config, fields, options) {
  const { log, records } = captureLogger({ encoder: jsonEncoder(config), ...options });
  log.warn("m", fields);
  return records()[0];
}

afterEach(() => vi.unstubAllEnvs());

test.each([
  ["CAPITAL", "WARN"],
  ["color", "\x1b[33mwarn\x1b[0m"],
  ["capitalcolor", "\x1b[33mWARN\x1b[0m"],
  [(level) => level, 1],
])("levelEncoder %s", (levelEncoder, expected) => {
  expect(line({ levelEncoder }).level).toBe(expected);
});

const AFTERNOON = Date.UTC(2027, 2, 4, 17, 6, 7, 80);

test.each([
  ["ISO8601", "utc", "2027-03-04T17:06:07.080Z"],
  ["iso8601", "Local", "2027-03-04T22:36:07.080+0530"],
  ["rfc3339", "utc", "2027-03-04T17:06:07Z"],
  ["rfc3339", "local", "2027-03-04T22:36:07+05:30"],
  ["RFC3339Nano", "utc", "2027-03-04T17:06:07.08Z"],
  ["epoch", "utc", 1804179967.08],
  ["millis", "utc", 1804179967080],
  ["nanos", "utc", 1804179967080000000],
  [{ layout: "Mon Jan _2 3:04:05.000000PM MST 06" }, "utc", "Thu Mar  4 5:06:07.080000PM UTC 27"],
  [
    { layout: "Monday, January 2 (002) 1/02 -07 Month" },
    "local",
    "Thursday, March 4 (063) 3/04 +05 Month",
  ],
  [(time) => ({ at: BigInt(time) }), "utc", { at: "1804179967080" }],
])("timeEncoder %j in %s", (timeEncoder, timeZone, expected) => {
  vi.stubEnv("TZ", "Asia/Kolkata");
  const result = line(
    { timeEncoder, timeZone },
    { at: new Date(AFTERNOON) },
    { clock: () => AFTERNOON },
  );
  expect([result.ts, result.at]).toEqual([expected, expected]);
});

test.each([
  ["seconds", [0, 0.0000005, 0.0125, -90, 7200.001]],
  ["ms", [0, 0, 12, -90_000, 7_200_001]],
  ["nanos", [0, 500, 12_500_000, -9e10, 7_200_001e6]],
  ["string", ["0s", "500ns", "12.5ms", "-1m30s", "2h0m0.001s"]],
  [(ms) => ms > 0, [false, true, true, false, true]],
])("durationEncoder %s", (durationEncoder, expected) => {
  const values = [0, 0.0005, 12.5, -90_000, 7_200_001].map(duration);
  expect(line({ durationEncoder }, { values }).values).toEqual(expected);
});

test("callerEncoder and nameEncoder", () => {
  const options = { caller: true, name: "a.b" };
  expect(line({}, {}, options).caller).toMatch(/^test\/config\.test\.ts:\d+$/);
  expect(line({ callerEncoder: "full" }, {}, options).caller).toContain(import.meta.filename);
  const config = { callerEncoder: (at) => at.function, nameEncoder: (name) => name.split(".") };
  expect(line(config, {}, options)).toMatchObject({ caller: "line", logger: ["a", "b"] });
});

test("errorEncoder message, verbose or a function", () => {
  const cause = new Error("inner");
  const error = new Error("outer", { cause });
  expect(line({ errorEncoder: "Message" }, { error }).error).toBe("outer");
  expect(line({ errorEncoder: (e) => e.name }, { error }).error).toBe("Error");
  const inner = { error: "inner", errorVerbose: cause.stack };
  expect(line({ errorEncoder: "verbose" }, { e: error, eVerbose: 1, list: [cause] })).toMatchObject(
    {
      e: "outer",
      eVerbose: 1,
      eVerbose_: error.stack,
      eCauses: [inner],
      list: [inner],
    },
  );
});

test("a broken function or clock costs its own part only", () => {
  const levelEncoder = () => JSON.parse("{");
  expect(line({ levelEncoder }, {}, { clock: () => Number.NaN })).toEqual({
    level: expect.stringMatching(/^\[Threw: /),
    ts: "Invalid Date",
    msg: "m",
  });
});

test.each([
  [{ timeEncoder: "iso" }, 'unknown timeEncoder "iso"; use one of iso8601, rfc3339'],
  [{ levelEncoder: "toString" }, "use one of lowercase, capital"],
  [{ format: "bunyan" }, 'unknown format "bunyan"'],
  [{ timeZone: "Mars" }, "use one of utc, local"],
  [{ messagekey: "m" }, 'unknown option "messagekey"'],
  [{ messageKey: 1 }, "messageKey must be a string"],
  [{ messageKey: "level" }, 'messageKey "level" is taken'],
  [{ limits: { line: 10 } }, "limits.line must be a whole number from 1024"],
])("%j throws at set-up", (config, message) => {
  expect(() => jsonEncoder(config)).toThrow(message);
});
