// One scenario each, with a feature on or under another kind of load.
import { inNode, race } from "../race.js";
import { bestPinoSetting } from "./pino-setting.js";

const each = (loggers, contenderOf) =>
  Object.fromEntries(loggers.map((logger) => [logger, contenderOf(logger)]));

export function features(rounds) {
  const loggers = "teelog console logfmt sampler redaction requestContext caller rotation";
  const contenderOf = (logger) => inNode({ logger, scenario: "fields" });
  return race(rounds, each(loggers.split(" "), contenderOf), 24);
}

export function disabled(rounds) {
  const contenderOf = (logger) => inNode({ logger, scenario: "disabled", linesPerTurn: 100_000 });
  return race(rounds, each(["liveLevel", "pino"], contenderOf));
}

/** With one line in each turn of the event loop, a batch by turn holds one line. */
export async function sparse(rounds) {
  const job = { scenario: "fields", linesPerTurn: 1, sliceMs: 250 };
  const options = await bestPinoSetting("fields");
  const contenders = {
    ...each(["teelog", "timedBuffer", "pino"], (logger) => inNode({ ...job, logger })),
    pinoBuffered: inNode({ ...job, logger: "pino", options }),
  };
  return race(rounds, contenders, 4);
}
