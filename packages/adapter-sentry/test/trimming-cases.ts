import { increaseLevel } from "@teelog/core";
import { flightRecorder } from "@teelog/sampler";
import { expect, test } from "vitest";
import { messages, setUp } from "./set-up.js";

export function trimmingCases(Sentry) {
  test("a fat error in a long chain keeps its tags, causes, frames and small fields", async () => {
    const { log, sent, faults } = await setUp(Sentry, { core: { tags: ["tenant"] } });
    let error = new Error("root");
    for (let link = 1; link <= 4; link++) {
      error = new Error(`${link}${"m".repeat(300_000)}`, { cause: error });
      error.rows = Array(900).fill("y".repeat(200));
    }
    log.error("m".repeat(500_000), { error, tenant: "acme", attempt: 3 });
    const [{ tags, extra, exception }] = await sent();
    expect([tags.tenant, extra.attempt, faults]).toEqual(["acme", 3, []]);
    expect(exception.values.map(({ value }) => value[0]).join("")).toBe("r1234");
    for (const { stacktrace } of exception.values)
      expect(stacktrace.frames.length).toBeGreaterThan(0);
  });

  test("an AggregateError of a thousand errors is within Sentry's size", async () => {
    const { log, sent } = await setUp(Sentry);
    log.error(
      "m",
      new AggregateError(
        Array.from({ length: 1000 }, () => new Error("e".repeat(30_000))),
        "all",
      ),
    );
    expect(await sent()).toHaveLength(1);
  });

  test.each([
    { ignoreErrors: ["went away"] },
    { beforeSend: async (event) => (event.message.includes("went away") ? null : event) },
  ])("a flood that %o drops does not crowd out a real event", async (init) => {
    const { log, sent } = await setUp(Sentry, { init, answer: { delay: 200 } });
    for (let count = 0; count < 3000; count++) {
      log.error(`client ${count} went away`);
      if (count % 1000 === 999) log.error("payment failed");
    }
    expect(messages(await sent())).toEqual(Array(3).fill("payment failed"));
  });

  test("the app's processors see no fingerprint, and equal entries are each an event", async () => {
    const { log, sent, client } = await setUp(Sentry);
    const seen = [];
    client.addEventProcessor((event) => seen.push(event.fingerprint) && event);
    for (const _ of [1, 2]) log.error("same");
    expect([(await sent()).length, seen]).toEqual([2, [undefined, undefined]]);
  });

  test("a log has the time of its call, though the server is slow", async () => {
    const { log, core, logs } = await setUp(Sentry, {
      init: { enableLogs: true },
      core: { logs: true },
      answer: { delay: 400 },
    });
    for (let count = 0; count < 1200; count++) log.info("step", { at: Date.now() });
    await core.flush();
    expect(logs()).toHaveLength(1200);
    for (const { timestamp, attributes } of logs()) {
      expect(timestamp * 1000 - attributes.at.value).toBeLessThan(300);
      expect(attributes["teelog.time"]).toBeUndefined();
    }
  });

  test("what a flight recorder holds arrives as breadcrumbs", async () => {
    const { log, sent } = await setUp(Sentry, {
      wrap: (core) => flightRecorder(increaseLevel(core, "info")),
    });
    log.debug("cache miss");
    log.error("failed");
    expect((await sent())[0].breadcrumbs).toMatchObject([
      { level: "debug", message: "cache miss" },
    ]);
  });
}
