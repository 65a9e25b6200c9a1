import * as Sentry from "@sentry/node";
import { expect, test, vi } from "vitest";
import { messages, missed, setUp } from "./set-up.js";

const lean = { defaultIntegrations: false, integrations: [] };

test("a burst past the queue is counted, and a fatal entry still goes first", async () => {
  const { log, core, events, faults } = await setUp(Sentry, { init: lean });
  for (let n = 0; n < 1200; n++) log.error(`${n}`);
  log.log("fatal", "last words");
  await core.flush();
  expect(events()).toHaveLength(1000);
  expect(messages(events().slice(0, 20))).toContain("last words");
  expect(faults).toEqual(["Sentry missed 201 events: 1000 were already waiting to be sent"]);
});

test("a burst of logs arrives whole up to the queue's bound, and the rest is counted", async () => {
  const core = { logs: true, breadcrumbLevel: "silent" };
  const { log, sent, logs, faults } = await setUp(Sentry, { init: lean, core });
  for (let n = 0; n < 11_000; n++) log.info(`${n}`);
  log.error("not crowded out");
  expect(messages(await sent())).toEqual(["not crowded out"]);
  expect(logs().length).toBeGreaterThan(10_000);
  expect(logs().length + missed(faults)).toBe(11_001);
});

test("flush ends when the server never answers, and sending resumes when it does", async () => {
  const options = { init: lean, core: { logs: true }, answer: { status: 0 } };
  const { log, core, answer, events, faults } = await setUp(Sentry, options);
  for (let n = 0; n < 25; n++) log.error(`${n}`);
  const flushed = log.flush();
  await vi.waitUntil(() => events().length === 20, { timeout: 20_000 });
  answer.status = 200;
  await flushed;
  expect(faults.toSorted()).toEqual([
    "Sentry does not answer, so the flush ends; 5 more events are waiting",
    "Sentry may have missed logs: the server did not answer in 5000 ms",
    "Sentry missed 20 events: the server did not answer in 5000 ms",
  ]);
  await core.flush();
  expect(events()).toHaveLength(25);
});
