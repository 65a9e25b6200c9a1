import { sentryCore } from "@teelog/adapter-sentry";
import { Logger, tee } from "@teelog/core";
import { captureCore } from "@teelog/tooling/test-kit";
import { onTestFinished } from "vitest";
import { startReceiver } from "./receiver.js";

/** These would leave handlers on the test runner's process at each init. */
const PROCESS_HOOKS = [
  "ChildProcess",
  "OnUncaughtException",
  "OnUnhandledRejection",
  "ProcessSession",
];

/** Starts a receiver and the SDK, and returns a logger that writes to Sentry and to memory. */
export async function setUp(Sentry, { init, core: options, answer, wrap, ...rest } = {}) {
  const receiver = await startReceiver(answer);
  const client = Sentry.init({
    integrations: (all) => all.filter(({ name }) => !PROCESS_HOOKS.includes(name)),
    ...init,
    dsn: receiver.dsn,
    spotlight: false,
  });
  onTestFinished(async () => {
    receiver.stop();
    await client.close(1);
    Sentry.getIsolationScope().clearBreadcrumbs();
  });
  const faults = [];
  const core = sentryCore(Sentry, options);
  const local = captureCore();
  const both = tee(core, local.core);
  const onError = (error) => void faults.push(error.message);
  const log = new Logger(wrap ? wrap(both) : both, { onError, ...rest });
  /** Flushes, and gives the events in the order of their messages. */
  const sent = async () => {
    await core.flush();
    return receiver.events().sort((a, b) => `${a.message}`.localeCompare(b.message));
  };
  return { ...receiver, log, core, client, faults, sent, lines: local.records };
}

export const messages = (items = []) => items.map((item) => item.message);

/** The sum of the counts in reports of loss. */
export const missed = (faults) =>
  faults.reduce((sum, fault) => sum + Number(/^Sentry missed (\d+)/.exec(fault)?.[1] ?? 0), 0);
