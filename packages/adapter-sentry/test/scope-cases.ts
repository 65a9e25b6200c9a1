import { sentryScope } from "@teelog/adapter-sentry";
import { describe, expect, test } from "vitest";
import { messages, setUp } from "./set-up.js";

/** Which request an entry is reported for. */
export function scopeCases(Sentry) {
  test("interleaved requests keep their own scope, span and breadcrumbs", async () => {
    // The receiver is in this process: were it traced too, each envelope would make another.
    const tracesSampler = ({ name }) => name === "r";
    const { log, sent } = await setUp(Sentry, { init: { tracesSampler } });
    const handle = async (id, span) => {
      Sentry.setUser({ id });
      log.info(id);
      await new Promise(setImmediate);
      Sentry.withScope((scope) => {
        scope.setTag("request", id);
        log.error(id, { span: span.spanContext().spanId });
        scope.setTag("request", "changed");
      });
      Sentry.setUser({ id: "changed" });
    };
    const request = (_, n) =>
      Sentry.withIsolationScope(() =>
        Sentry.startSpan({ name: "r" }, (span) => handle(`${n}`, span)),
      );
    await Promise.all(Array.from({ length: 30 }, request));
    const events = await sent();
    expect(events).toHaveLength(30);
    for (const { message, user, tags, breadcrumbs, contexts, extra } of events) {
      expect([user.id, tags.request, ...messages(breadcrumbs)]).toEqual(Array(3).fill(message));
      expect(contexts.trace.span_id).toBe(extra.span);
    }
  });

  describe("sentryScope", () => {
    test("adds up through children and calls, and other cores see nothing", async () => {
      const { log, sent, lines, logs } = await setUp(Sentry, { core: { logs: true } });
      const user = { id: 7 };
      const child = log
        .with(sentryScope({ tags: { region: "eu", plan: "free" }, user }))
        .namespace("job")
        .with(sentryScope({ tags: { plan: "pro" } }));
      user.id = 8;
      child.error("a", sentryScope({ fingerprint: ["payment"], tags: { try: 2 } }));
      log.error("b");
      const [a, b] = await sent();
      expect(a.tags).toEqual({ region: "eu", plan: "pro", try: "2" });
      expect(a).toMatchObject({ user: { id: 7 }, fingerprint: ["payment"] });
      expect([b.tags?.region, b.user?.id, b.fingerprint]).toEqual(Array(3).fill(undefined));
      expect(logs()[0].attributes).toMatchObject({
        "user.id": { value: 7 },
        plan: { value: "pro" },
      });
      expect(lines()[0]).toEqual({ level: "error", ts: expect.any(String), msg: "a", job: {} });
    });

    test("with a scope, reports for that request from inside another", async () => {
      const beforeBreadcrumb = (crumb) => (crumb.message === "filtered" ? null : crumb);
      const { log, sent } = await setUp(Sentry, { init: { beforeBreadcrumb } });
      const child = Sentry.withIsolationScope((scope) => {
        scope.setTag("first", "yes");
        return log.with(sentryScope({ scope }));
      });
      Sentry.withIsolationScope((scope) => {
        scope.setTag("second", "yes");
        log.info("for the second");
        child.info("for the first");
        child.info("filtered");
        child.error("a");
        log.error("b");
      });
      expect((await sent()).map((event) => [event.tags, messages(event.breadcrumbs)])).toEqual([
        [{ first: "yes" }, ["for the first"]],
        [{ second: "yes" }, ["for the second"]],
      ]);
    });

    test("with the current scope, gives each breadcrumb once", async () => {
      const { log, sent } = await setUp(Sentry);
      Sentry.withScope((scope) => {
        const child = log.with(sentryScope({ scope }));
        child.info("once");
        child.error("m");
      });
      expect(messages((await sent())[0].breadcrumbs)).toEqual(["once"]);
    });
  });
}
