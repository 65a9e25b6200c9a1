import { describe, expect, test, vi } from "vitest";
import { messages, missed, setUp } from "./set-up.js";

const lean = { defaultIntegrations: false, integrations: [] };

/** What happens under load, and when the server or the app's callbacks get in the way. */
export function deliveryCases(Sentry) {
  describe("a burst", () => {
    test.each([
      ["the default transport", {}],
      ["a small transport", { ...lean, transportOptions: { bufferSize: 8 } }],
    ])("of 200 distinct errors arrives whole through %s", async (_, init) => {
      const { log, sent, faults } = await setUp(Sentry, { init, answer: { delay: 2 } });
      for (let n = 0; n < 200; n++) log.error(`${n}`, new Error(`${n}`));
      expect(new Set(messages(await sent())).size).toBe(200);
      expect(faults).toEqual([]);
    });

    test("of the app's own events, which leaves the SDK no room, is reported", async () => {
      const beforeSend = () => new Promise(() => {});
      const { log, sent, faults } = await setUp(Sentry, { init: { ...lean, beforeSend } });
      for (let n = 0; n < 64; n++) Sentry.captureMessage(`${n}`);
      log.error("m");
      expect(await sent()).toEqual([]);
      expect(faults).toEqual([expect.stringContaining("missed 1 event: the SDK was busy")]);
    });

    test("that is sampled out is no fault", async () => {
      const { log, sent, faults } = await setUp(Sentry, { init: { sampleRate: 0 } });
      for (let n = 0; n < 30; n++) log.error(`${n}`);
      expect([await sent(), faults]).toEqual([[], []]);
    });

    test("that the app's filters drop holds nothing up, and is no fault", async () => {
      const { log, sent, faults } = await setUp(Sentry, { init: { ignoreErrors: ["noise"] } });
      for (let n = 0; n < 50; n++) log.error("noise");
      log.error("signal");
      expect(messages(await sent())).toEqual(["signal"]);
      expect(faults).toEqual([]);
    });
  });

  describe("flush", () => {
    test("returns a promise only while work is in flight, and may overlap", async () => {
      const { log, core, events } = await setUp(Sentry, { answer: { delay: 20 } });
      log.info("only a breadcrumb");
      expect(core.flush()).toBeUndefined();
      log.error("a");
      const first = core.flush();
      log.error("b");
      await core.flush();
      expect(messages(events())).toEqual(["a", "b"]);
      await first;
      expect(core.flush()).toBeUndefined();
    });

    test("of the SDK itself delivers what was just logged", async () => {
      const { log, events, logs } = await setUp(Sentry, { core: { logs: true } });
      log.error("m");
      await Sentry.flush(20_000);
      expect([events().length, logs().length]).toEqual([1, 1]);
    });

    test.each([
      ["fails", { status: 500 }, "answered 500"],
      ["limits the rate", { status: 429, headers: { "retry-after": "600" } }, "answered 429"],
      ["is gone", undefined, "unreachable"],
    ])("ends, and every loss is counted, when the server %s", async (_, answer, reason) => {
      const { log, core, stop, faults } = await setUp(Sentry, { answer });
      if (!answer) stop();
      for (let n = 0; n < 50; n++) log.error(`${n}`);
      await core.flush();
      expect(missed(faults)).toBe(50);
      expect(faults[0]).toContain(reason);
    });

    test("reports the events that waited while the app closed the SDK", async () => {
      const { log, client, sent, faults } = await setUp(Sentry, { answer: { delay: 20 } });
      client.on("afterSendEvent", () => client.close(1));
      for (let n = 0; n < 200; n++) log.error(`${n}`);
      expect((await sent()).length + missed(faults)).toBe(200);
      expect(faults.at(-1)).toContain("flush the logger before Sentry.close");
    });

    test("has nothing to report when the app has turned the SDK off", async () => {
      const { log, sent, faults } = await setUp(Sentry, { init: { enabled: false } });
      log.error("m");
      expect([await sent(), faults]).toEqual([[], []]);
    });
  });

  describe("there is no loop", () => {
    test("through a beforeSend that logs, at once or later, and others' entries pass", async () => {
      let logged;
      const later = new Promise((resolve) => {
        logged = resolve;
      });
      const beforeSend = async (event) => {
        log.error("at once");
        await new Promise((resume) => setTimeout(resume, 5));
        log.error("after an await");
        setTimeout(() => logged(log.error("in a timer")), 5);
        return event;
      };
      const { log, sent, lines } = await setUp(Sentry, { init: { beforeSend } });
      log.error("a");
      await vi.waitUntil(() => lines().length > 1, { interval: 1, timeout: 20_000 });
      log.error("b");
      await later;
      await sent();
      expect(messages(await sent())).toEqual(["a", "b"]);
      expect(lines().map((line) => line.msg)).toContain("in a timer");
    });

    test("through beforeBreadcrumb or beforeSendLog", async () => {
      const logAndKeep = (item) => log.info("feedback") ?? item;
      const init = { beforeBreadcrumb: logAndKeep, beforeSendLog: logAndKeep };
      const { log, sent, logs, faults } = await setUp(Sentry, { init, core: { logs: true } });
      log.info("a");
      log.error("b");
      expect(messages((await sent())[0].breadcrumbs)).toEqual(["a"]);
      expect(logs().map((item) => item.body)).toEqual(["a", "b"]);
      expect(faults).toEqual([]);
    });

    test("through an onError that logs the loss", async () => {
      const onError = (error) => Promise.resolve().then(() => log.error("lost", error));
      const { log, sent, lines } = await setUp(Sentry, { answer: { status: 500 }, onError });
      log.error("m");
      await sent();
      expect(messages(await sent())).toEqual(["m"]);
      expect(lines().map((line) => line.msg)).toEqual(["m", "lost"]);
    });
  });
}
