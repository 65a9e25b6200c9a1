import { inNode, race } from "../race.js";

const SETTINGS = [true, false].flatMap((sync) =>
  [512, 1024, 2048, 4096, 8192, 16_000].map((minLength) => ({ sync, minLength })),
);
const found = new Map();

/** Tries pino's buffered settings on a scenario, once for each Node, and gives the fastest. */
export async function bestPinoSetting(scenario, node = process.execPath) {
  const key = `${node} ${scenario}`;
  if (!found.has(key)) {
    const contenders = SETTINGS.map((options) =>
      inNode({ logger: "pino", scenario, options }, node),
    );
    const results = await race(1, contenders, 6);
    const times = SETTINGS.map((_, at) => results[at].ns);
    found.set(key, SETTINGS[times.indexOf(Math.min(...times))]);
  }
  return found.get(key);
}
