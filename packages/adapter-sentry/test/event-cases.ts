import { runInNewContext } from "node:vm";
import { atLevel, Logger, lazy } from "@teelog/core";
import { redact } from "@teelog/redact";
import { TIME } from "@teelog/tooling/test-kit";
import { describe, expect, test, vi } from "vitest";
import { messages, setUp } from "./set-up.js";

const exceptions = (event) => event.exception.values.map((each) => each.value);

function chainOf(length) {
  let error = new Error("0");
  for (let n = 1; n < length; n++) error = new Error(`${n}`, { cause: error });
  return error;
}

/** What an entry becomes. */
export function eventCases(Sentry) {
  describe("an event", () => {
    test("has the exception, its causes and properties, the message, name and fields", async () => {
      const { log, sent, faults } = await setUp(Sentry, { clock: () => TIME });
      const cause = Object.assign(new Error("refused"), { code: "ECONNREFUSED" });
      const error = Object.assign(new TypeError("no database", { cause }), { retries: 3n });
      log.named("db").with({ shard: 3 }).error("query failed", { error, table: "orders" });
      const [event] = await sent();
      expect(event).toMatchObject({
        level: "error",
        message: "query failed",
        logger: "db",
        timestamp: TIME / 1000,
        exception: { values: [{ value: "refused" }, { type: "TypeError", value: "no database" }] },
        extra: { shard: 3, table: "orders", error: { retries: "3", cause: { code: cause.code } } },
      });
      expect(event.exception.values[1].stacktrace.frames.at(-1).filename).toMatch(/event-cases/);
      expect(event.fingerprint).toBeUndefined();
      expect(faults).toEqual([]);
    });

    test("finds the error under any key, in a namespace, frozen or from another realm", async () => {
      const { log, sent } = await setUp(Sentry);
      log.error("a", { err: Object.freeze(new Error("a")) });
      log.error("b", { other: new Error("other"), error: new Error("b") });
      log.namespace("job").error("c", runInNewContext('new Error("c")'));
      log.with({ error: new DOMException("d", "AbortError") }).error("d");
      log.error("e", new AggregateError([new Error("part")], "e"));
      expect((await sent()).map(exceptions)).toEqual([["a"], ["b"], ["c"], ["d"], ["part", "e"]]);
    });

    test("holds causes past the SDK's five in its fields, and survives a cycle", async () => {
      const { log, sent } = await setUp(Sentry);
      const cycle = new Error("cycle");
      cycle.cause = cycle;
      log.error("chain", chainOf(9));
      log.error("cycle", cycle);
      const [long, short] = await sent();
      expect(exceptions(long)).toHaveLength(6);
      expect(long.extra).toHaveProperty(`error${".cause".repeat(8)}.message`, "0");
      expect(short.extra.error.cause).toBe("[Circular]");
    });

    test("links as many causes as the app's integration allows", async () => {
      const integrations = [Sentry.linkedErrorsIntegration({ limit: 20 })];
      const init = { defaultIntegrations: false, integrations };
      const { log, sent } = await setUp(Sentry, { init });
      log.error("m", chainOf(9));
      expect(exceptions((await sent())[0])).toHaveLength(9);
    });

    test("is made for every entry: the same Error, or equal ones in a row", async () => {
      const { log, sent } = await setUp(Sentry);
      const error = new Error("again");
      for (const n of [1, 2, 3]) log.error("same", { error, n });
      for (const n of [4, 5]) log.error("bare", { n });
      expect((await sent()).map((event) => event.extra.n).sort()).toEqual([1, 2, 3, 4, 5]);
      expect(Object.getOwnPropertyNames(error).sort()).toEqual(["message", "stack"]);
    });

    test("without an error has the entry's stack and caller, and is fatal above error", async () => {
      const options = { stackLevel: "error", caller: true, core: { level: "warn" } };
      const { log, sent } = await setUp(Sentry, options);
      Sentry.withScope((scope) => {
        scope.setLevel("debug");
        log.warn("a");
        log.log("dpanic", "b");
      });
      const [warning, fatal] = await sent();
      expect([warning.level, warning.exception, fatal.level]).toEqual([
        "warning",
        undefined,
        "fatal",
      ]);
      expect(fatal.exception.values[0].stacktrace.frames.at(-1).filename).toMatch(/event-cases/);
      expect(warning.contexts.caller.file).toMatch(/event-cases/);
    });

    test("shows values as they were at the call, at any depth", async () => {
      const { log, sent } = await setUp(Sentry);
      const deep = { a: { b: { c: { d: { n: 1 } } } } };
      const error = new Error("before");
      const group = { detail: atLevel("debug", "hidden"), now: lazy(() => error.message) };
      log.info("crumb", { deep });
      log.error("m", { deep, error, group });
      deep.a.b.c.d.n = 2;
      error.message = "after";
      const [event] = await sent();
      expect(event.extra.deep.a.b.c.d.n).toBe(1);
      expect(event.breadcrumbs[0].data.deep.a.b.c.d.n).toBe(1);
      expect(event.extra.group).toEqual({ now: "before" });
      expect(exceptions(event)).toEqual(["before"]);
    });

    test("stays under 1 MB, with its error and tags, whatever was logged", async () => {
      const { core, sent, bodies } = await setUp(Sentry, { core: { tags: ["tenant"] } });
      const log = new Logger(core);
      const text = "語".repeat(500_000);
      const huge = Array(1000).fill(text);
      for (let n = 0; n < 120; n++) log.info(text, { huge });
      log.error(text, { huge, error: new Error(text), tenant: "acme" });
      const [event] = await sent();
      expect(Math.max(...bodies.map((body) => Buffer.byteLength(body)))).toBeLessThan(1e6);
      expect(exceptions(event)).toEqual([expect.stringMatching(/^語+\[Truncated/)]);
      expect(event.tags.tenant).toBe("acme");
      expect(event.breadcrumbs).toHaveLength(100);
    });

    test("has the named fields as tags that Sentry accepts", async () => {
      const tags = ["tenant", "user.id", "long", "odd key", "absent", "toString", "k".repeat(300)];
      const { log, sent } = await setUp(Sentry, { core: { tags } });
      const fields = { user: { id: 7 }, long: "😀".repeat(300), "odd key": "a\nb", other: 1 };
      log.with({ tenant: "acme" }).error("m", { ...fields, ["k".repeat(300)]: true });
      expect((await sent())[0].tags).toEqual({
        tenant: "acme",
        "user.id": "7",
        long: `${"😀".repeat(99)}…`,
        odd_key: "a b",
        ["k".repeat(200)]: "true",
      });
    });

    test("reaches beforeSend after the call, with an error of the same class", async () => {
      class PaymentError extends Error {}
      const beforeSend = vi.fn((event) => event);
      const { log, sent } = await setUp(Sentry, {
        init: { defaultIntegrations: false, beforeSend },
      });
      log.error("m", new PaymentError("declined"));
      await Promise.resolve();
      expect(beforeSend).not.toHaveBeenCalled();
      await sent();
      expect(beforeSend.mock.calls[0][1].originalException).toBeInstanceOf(PaymentError);
    });
  });

  test("breadcrumbs are the lower entries before an event, from info up", async () => {
    const { log, sent } = await setUp(Sentry, { clock: () => TIME });
    log.debug("too low");
    log.named("db").with({ shard: 3 }).info("connected");
    log.warn("slow");
    log.error("a");
    log.error("b");
    log.info("too late");
    const [a, b] = await sent();
    expect(a.breadcrumbs).toEqual([
      {
        timestamp: TIME / 1000,
        level: "info",
        category: "db",
        message: "connected",
        data: { shard: 3 },
      },
      { timestamp: TIME / 1000, level: "warning", category: "log", message: "slow" },
    ]);
    expect(b.breadcrumbs).toEqual(a.breadcrumbs);
  });

  describe("Sentry Logs", () => {
    const values = ({ attributes }) =>
      Object.fromEntries(Object.entries(attributes).map(([key, { value }]) => [key, value]));

    test("are off by default", async () => {
      const { log, logs, client } = await setUp(Sentry);
      log.info("m");
      await client.flush(5000);
      expect(logs()).toEqual([]);
    });

    test("carry plain data, beside events", async () => {
      const { log, logs, sent } = await setUp(Sentry, { core: { logs: true } });
      log.debug("too low");
      log.named("db").warn("slow", { id: 7n, price: { value: 1, currency: "EUR" }, logger: "x" });
      log.log("panic", "failed", new Error("boom"));
      expect(messages(await sent())).toEqual(["failed"]);
      expect(logs()).toMatchObject([
        { level: "warn", body: "slow" },
        { level: "fatal", body: "failed" },
      ]);
      const [slow, failed] = logs().map(values);
      const price = '{"value":1,"currency":"EUR"}';
      expect(slow).toMatchObject({ id: "7", price, logger: "db", "fields.logger": "x" });
      expect(JSON.parse(failed.error)).toMatchObject({ type: "Error", message: "boom" });
    });

    test("may have a level of their own", async () => {
      const core = { logs: "debug", breadcrumbLevel: "silent" };
      const { log, logs, sent } = await setUp(Sentry, { core });
      log.debug("a");
      log.error("b");
      expect((await sent())[0].breadcrumbs).toBeUndefined();
      expect(logs().map((item) => item.body)).toEqual(["a", "b"]);
    });
  });

  test("beneath redact, no secret reaches an event, tag, breadcrumb or log", async () => {
    const core = { logs: true, tags: ["password"] };
    const { log, sent, logs, bodies } = await setUp(Sentry, { core, wrap: redact });
    // Sentry sends the source around each frame, so the secret must not be spelled out here.
    const secret = "hunter".repeat(3);
    const cause = Object.assign(new Error(`at postgres://app:${secret}@db`), { apiKey: secret });
    const child = log.with({ password: secret });
    child.info(`sent Bearer ${secret}`, { headers: new Headers({ "x-api-key": secret }) });
    child.error("failed", new TypeError(`Bearer ${secret} refused`, { cause }));
    const [event] = await sent();
    expect(event.exception.values.map((each) => each.type)).toEqual(["Error", "TypeError"]);
    expect([event.breadcrumbs.length, logs().length]).toEqual([1, 2]);
    expect(bodies.join()).not.toContain(secret);
  });
}
