// Seeded inputs. Every logger, Go's too, reads the same pool, so no two lines in a row are alike.

/** The number of records in the pool; a power of two, so that `index & MASK` picks one. */
const SIZE = 1024;
export const MASK = SIZE - 1;

const WORDS = (
  "account basket cache delivery event filter gateway history invoice journal ledger member " +
  "notice order payment queue region session ticket upload vendor warehouse"
).split(" ");
const VERBS = "created updated failed accepted expired loaded retried skipped".split(" ");
const SUFFIXES = ["", "Id", "Name", "Count", "State", "Ms"];
const TEXTS = [
  "Größe überschritten für Müller",
  "ошибка оплаты заказа",
  "注文を受け付けました",
  "déjà envoyé à l’entrepôt",
  "shipped 🚚 thanks 🎉",
  'said "try again"\nthen left',
  "C:\\Temp\\upload\tretry",
];

function createRandom(seed) {
  let state = seed;
  const below = (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  const pick = (items) => items[below(items.length)];
  const many = (count, make) => Array.from({ length: count }, make);
  const hex = (digits) => many(digits, () => below(16).toString(16)).join("");
  return { below, pick, many, hex };
}

function makeRecords() {
  const { below, pick, many, hex } = createRandom(2026);
  const time = () => 1_790_000_000_000 + below(1e9);
  const user = () => ({
    name: `${pick(WORDS)} ${pick(WORDS)}`,
    email: `${pick(WORDS)}${below(1000)}@example.com`,
    createdAt: time(),
  });
  const frame = () =>
    `\n    at ${pick(WORDS)}.${pick(VERBS)} (/srv/app/src/${pick(WORDS)}/${pick(WORDS)}.js:${below(400)}:${below(60)})`;
  const shapes = many(64, () => [
    ...new Set(many(3 + below(6), () => pick(WORDS) + pick(SUFFIXES))),
  ]);
  const anyValue = (key) =>
    /Count|Ms/.test(key) ? below(5000) : /Id/.test(key) ? hex(12) : pick(VERBS);

  return many(SIZE, (_, index) => ({
    message: `${pick(WORDS)} ${pick(VERBS)} for ${pick(WORDS)} ${below(100_000)}`,
    method: pick(["GET", "POST", "PUT", "DELETE"]),
    path: `/api/${pick(WORDS)}/${below(100_000)}`,
    status: pick([200, 200, 201, 204, 404, 500]),
    bytes: below(1_000_000),
    took: below(500_000) / 1000,
    userId: below(10_000_000),
    requestId: hex(16),
    region: pick(["eu-west-1", "us-east-2", "ap-south-1"]),
    cached: below(2) === 1,
    attempt: below(4),
    agent: `client/${below(20)}.${below(10)} (${pick(WORDS)})`,
    roles: many(2, () => pick(WORDS)),
    shape: Object.fromEntries(shapes[index % shapes.length].map((key) => [key, anyValue(key)])),
    texts: many(3, () => `${pick(TEXTS)} ${below(1000)}`),
    frames: many(2, () => many(8, frame).join("")),
    ints: many(10, () => below(10_000)),
    words: many(10, () => pick(WORDS)),
    times: many(10, time),
    users: many(10, user),
  }));
}

/**
 * Returns the pool as JSON, which parses to flat strings, as data from a socket has. With only the
 * parts in `uses` it stays in the processor's cache, as the data that a program logs does.
 */
export function poolJson(uses) {
  const pick = (record) => Object.fromEntries(uses.split(" ").map((key) => [key, record[key]]));
  return JSON.stringify(uses ? makeRecords().map(pick) : makeRecords());
}
