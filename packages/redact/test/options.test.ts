import { lazy, nopCore } from "@teelog/core";
import { redact } from "@teelog/redact";
import { expect, test } from "vitest";
import { HIDDEN, redacted, SECRET, written } from "./redacted.js";

test("keys add to the defaults, by whole words", () => {
  const fields = { PIN: 1, card_pin: 1, spin: 1, taxID: 1, "x-internal-a": 1, token: 1 };
  const result = written(fields, { keys: ["pin", "tax_id", /^x-internal-/g] });
  expect(Object.keys(result).filter((key) => result[key] !== HIDDEN)).toEqual(["spin"]);
});

test("defaults: false drops the built-in keys and patterns", () => {
  const fields = { token: "a", text: "Bearer a", pin: 1 };
  expect(written(fields, { defaults: false, keys: ["pin"] })).toEqual({ ...fields, pin: HIDDEN });
});

test("paths lead from the top of the line", () => {
  const paths = ["ip", "user.address", "cards.*.number", "rows[1]", 'tags["a.b"]', "late.x"];
  const fields = (hidden) => ({
    ip: hidden,
    user: { address: hidden, ip: 1 },
    cards: [{ number: hidden, brand: 1 }, { number: hidden }],
    rows: [1, hidden],
    tags: { "a.b": hidden },
    other: { user: { address: 1 } },
  });
  expect(written(fields(1), { paths })).toEqual(fields(HIDDEN));
  expect(written({ ip: 1 }, { paths })).toEqual({ ip: HIDDEN });
  expect(written({ late: lazy(() => ({ x: 1 })) }, { paths })).toEqual({ late: { x: HIDDEN } });
  const { log, records } = redacted({ paths });
  log.namespace("user").with({ address: 1 }).info("m");
  expect(records()[0].user).toEqual({ address: HIDDEN });
});

test("a censor function gets each secret and its path, and may remove a field", () => {
  const censor = (value, path) =>
    path[0] === "cookie" ? undefined : `${path.join("/")}:${value.slice(-2)}`;
  const fields = {
    a: [{ token: "1234" }],
    text: "a Bearer 5678 b",
    cookie: "c",
    secret: lazy(() => "90"),
  };
  expect(written(fields, { censor })).toEqual({
    a: [{ token: "a/0/token:34" }],
    text: "a Bearer text:78 b",
    secret: "secret:90",
  });
  expect(written({ token: 1, a: "Bearer a" }, { censor: "$&" })).toEqual({
    token: "$&",
    a: "Bearer $&",
  });
});

test.each([(value) => JSON.parse(value), async (value) => JSON.parse(value)])(
  "a censor that fails is reported, and the secret stays hidden: %#",
  (censor) => {
    const { log, records, faults } = redacted({ censor });
    log.info(`Bearer ${SECRET}`, { token: SECRET });
    expect(records()).toMatchObject([{ msg: `Bearer ${HIDDEN}`, token: HIDDEN }]);
    expect(faults).toHaveLength(2);
    expect(faults.join()).not.toContain(SECRET);
  },
);

test.each([
  [{ key: [] }, 'unknown option "key"'],
  [{ keys: "pin" }, "keys must be a list"],
  [{ keys: ["*"] }, "a letter or a digit"],
  [{ paths: ["a..b"] }, 'cannot read the path "a..b"'],
  [{ paths: ["**.b"] }, "use keys to hide a name at any depth"],
  [{ patterns: ["("] }, "patterns: Invalid regular expression"],
  [{ censor: 1 }, "censor must be"],
  [{ defaults: "no" }, "defaults must be"],
  [{ limits: { depth: 0 } }, "limits.depth"],
])("%j throws", (options, message) => {
  expect(() => redact(nopCore, options)).toThrow(message);
});
