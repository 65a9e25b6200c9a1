import { setImmediate, setTimeout } from "node:timers/promises";
import { addContext, currentContext, withContext } from "@teelog/context";
import { AtomicLevel, atLevel, lazy, NO_FIELDS } from "@teelog/core";
import { captureLogger, runScript } from "@teelog/tooling/test-kit";
import { expect, test } from "vitest";

const contextLogger = (options = {}) => captureLogger({ context: currentContext, ...options });

test("outside a scope there are no fields, and nothing can be added", () => {
  expect(currentContext()).toBe(NO_FIELDS);
  withContext({ a: 1 }, () => {});
  expect(addContext({ a: 1 })).toBe(false);
  expect(currentContext()).toBe(NO_FIELDS);
});

test("withContext gives back what its function returns or throws", async () => {
  expect(withContext({}, () => 7)).toBe(7);
  await expect(withContext({}, async () => 8)).resolves.toBe(8);
  expect(() => withContext({ a: 1 }, () => JSON.parse("{"))).toThrow(SyntaxError);
  expect(currentContext()).toBe(NO_FIELDS);
  expect(() => withContext(() => {}, {})).toThrow("takes fields, then the function");
});

test("each of 1,000 interleaved requests has its own context", async () => {
  const { log, records } = contextLogger();
  const request = (id) =>
    withContext({ requestId: id }, async () => {
      log.info("start", { id });
      await setTimeout(id % 7);
      await (async () => {
        await setImmediate();
        addContext({ user: `user ${id}` });
      })();
      await setTimeout(id % 3);
      log.info("end", { id });
    });
  await Promise.all(Array.from({ length: 1000 }, (_, id) => request(id)));
  expect(records()).toHaveLength(2000);
  for (const { msg, id, requestId, user } of records()) {
    expect([requestId, user]).toEqual([id, msg === "end" ? `user ${id}` : undefined]);
  }
});

test("an inner scope inherits and overrides, and leaves the outer one alone", () => {
  withContext({ a: 1, b: 1 }, () => {
    withContext({ b: 2 }, () => {
      addContext({ c: 3 });
      expect(currentContext()).toEqual({ a: 1, b: 2, c: 3 });
    });
    expect(currentContext()).toEqual({ a: 1, b: 1 });
  });
});

test("call fields beat with fields, which beat context", () => {
  const { log, records } = contextLogger();
  withContext({ a: "scope", b: "scope", c: "scope" }, () => {
    log.with({ a: "with", b: "with" }).info("m", { a: "call" });
  });
  expect(records()).toMatchObject([{ a: "call", b: "with", c: "scope" }]);
});

test("fields are taken as they are, but lazy and atLevel stay live", () => {
  const level = new AtomicLevel("info");
  const { log, records } = contextLogger({ level });
  const user = { name: "before" };
  let calls = 0;
  withContext({ user, n: lazy(() => ++calls), sql: atLevel("debug", "select") }, () => {
    user.name = "after";
    log.info("first");
    level.set("debug");
    log.info("second");
  });
  expect(records().map(({ user, n, sql }) => [user.name, n, sql])).toEqual([
    ["before", 1, undefined],
    ["before", 2, "select"],
  ]);
});

test("symbol keys are shared, and a type picks its own fields", () => {
  const [key, route] = [Symbol("route"), {}];
  expect(withContext({ [key]: route }, currentContext)[key]).toBe(route);
  const account = { id: 7, pin: "1234", toLog: () => ({ id: 7 }) };
  expect(withContext(account, currentContext)).toEqual({ id: 7 });
});

test("bad fields do not stop the function", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(withContext(undefined, currentContext)).toEqual({});
  expect(withContext(proxy, currentContext).context).toMatch(/^\[Threw/);
});

test("async tracking is off until the first scope, which two copies share", async () => {
  const { stdout, stderr } = await runScript(`
    import { executionAsyncResource } from "node:async_hooks";
    import { createRequire } from "node:module";
    import { currentContext, withContext } from "@teelog/context";
    const other = createRequire(import.meta.url)("@teelog/context");
    currentContext();
    other.addContext({ a: 1 });
    await 0;
    const tracked = executionAsyncResource() instanceof Promise;
    const fields = await withContext({ a: 1 }, async () => {
      await 0;
      other.addContext({ b: 2 });
      return [currentContext(), other.currentContext()];
    });
    console.log(JSON.stringify([other.withContext === withContext, tracked, ...fields]));
  `);
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual([false, false, { a: 1, b: 2 }, { a: 1, b: 2 }]);
});
