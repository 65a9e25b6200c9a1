import { Level, lazy, nopCore, tee } from "@teelog/core";
import { rateLimit, sample } from "@teelog/sampler";
import { manualClock } from "@teelog/testing";
import { captureCore, captureLogger, runScript } from "@teelog/tooling/test-kit";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";

afterEach(() => void vi.useRealTimers());

function throttled(wrap, options = {}) {
  const clock = manualClock("2026-01-01T00:00:00.300Z");
  const captured = captureLogger({ wrap, clock, ...options });
  const burst = (count, log = captured.log, method = "info", message = "m") => {
    for (let n = 1; n <= count; n++) log[method](message, { n });
  };
  const numbers = () => captured.records().map(({ n, dropped }) => n ?? `${dropped} dropped`);
  return { ...captured, clock, burst, numbers };
}
const sampled = (options, logger) => throttled((core) => sample(core, options), logger);
const limited = (options, logger) => throttled((core) => rateLimit(core, options), logger);

describe("sample", () => {
  test("keeps 100 and then every 100th by default, for a second", () => {
    const { burst, numbers, clock } = sampled();
    burst(350);
    clock.advance(999);
    burst(1);
    clock.advance(1);
    burst(1);
    expect(numbers().slice(98)).toEqual([99, 100, 200, 300, 1]);
  });

  test("agrees with a plain count for each level and message", () => {
    const call = fc.tuple(fc.nat(30), fc.constantFrom("info", "warn"), fc.constantFrom("a", "b"));
    const calls = fc.array(call, { size: "large" });
    fc.assert(
      fc.property(fc.nat(3), fc.nat(3), calls, (initial, thereafter, calls) => {
        const { log, clock, numbers } = sampled({ tick: 100, initial, thereafter });
        const windows = {};
        const kept = [];
        calls.forEach(([wait, level, message], n) => {
          clock.advance(wait);
          log.with({ n })[level](message);
          const key = level + message;
          if (!(clock() < windows[key]?.end)) windows[key] = { end: clock() + 100, count: 0 };
          const count = ++windows[key].count;
          if (count <= initial || (count - initial) % thereafter === 0) kept.push(n);
        });
        expect(numbers()).toEqual(kept);
      }),
    );
  });

  test("has 4,096 counts a level, however many messages there are", () => {
    const { log, lines } = sampled({ initial: 1, thereafter: 0 });
    for (let n = 0; n < 100_000; n++) log.info(`message ${n}`);
    expect(lines).toHaveLength(4096);
  });

  test("opens a new window when the clock is set back", () => {
    const { burst, numbers, clock } = sampled({ initial: 1, thereafter: 0 });
    burst(2);
    clock.advance(-3_600_000);
    burst(2);
    expect(numbers()).toEqual([1, 1]);
  });

  test("spends nothing on the fields or stack of a dropped entry", () => {
    const [compute, stackLevel] = [vi.fn(), vi.fn(() => true)];
    const { log } = sampled({ initial: 1, thereafter: 0 }, { stackLevel });
    for (let n = 0; n < 5; n++) log.info("m", { value: lazy(compute) });
    expect([compute.mock.calls.length, stackLevel.mock.calls.length]).toEqual([1, 1]);
  });

  test("leaves exempt levels alone, and tells of each decision on an enabled entry", () => {
    const heard = [];
    const onDecision = (entry, decision) => heard.push(`${entry.level} ${decision}`);
    const options = { initial: 1, thereafter: 0, exempt: "error", onDecision };
    const { log, burst, numbers } = sampled(options, { level: "info" });
    expect(log.core.check({ level: Level.Debug, time: 0, name: "", message: "m" })).toBeUndefined();
    burst(2, log, "warn");
    burst(2, log, "error");
    expect(numbers()).toEqual([1, 1, 2]);
    expect(heard).toEqual(["1 kept", "1 dropped", "2 kept", "2 kept"]);
  });

  test("survives a hook that logs, throws or rejects", async () => {
    const onDecision = vi.fn(async () => JSON.parse("{"));
    onDecision.mockImplementationOnce(() => {
      log.info("m", { n: 0 });
      JSON.parse("{");
    });
    const { log, burst, numbers, faults } = sampled({ onDecision });
    burst(2);
    expect(numbers()).toEqual([0, 1, 2]);
    await vi.waitFor(() => expect(faults).toHaveLength(2));
  });

  test("summarises a window when the next opens, with no child's context", () => {
    const { log, burst, records, numbers, clock } = sampled({
      initial: 1,
      thereafter: 3,
      summary: true,
    });
    burst(5, log.named("db").with({ shard: 1 }));
    clock.advance(1000);
    burst(1);
    expect(numbers()).toEqual([1, 4, "3 dropped", 1]);
    expect(records()[2]).toEqual({
      level: "warn",
      ts: "2026-01-01T00:00:00.300Z",
      msg: "entries dropped by sampling",
      dropped: 3,
    });
  });
});

describe("rateLimit", () => {
  test("lets a burst through, then the rate, and says what it dropped", () => {
    const { log, burst, numbers, clock } = limited({ perSecond: 10, burst: 3 });
    burst(2);
    burst(4, log.with({ a: 1 }), "warn", "another");
    clock.advance(200);
    burst(3);
    clock.advance(60_000);
    burst(4);
    expect(numbers()).toEqual([1, 2, 1, "3 dropped", 1, 2, "1 dropped", 1, 2, 3]);
  });

  test("accounts for every entry, within the cap and with about a summary a second", async () => {
    const waits = fc.array(fc.nat(120), { size: "large" });
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(0.5, 1, 7), waits, async (perSecond, waits) => {
        const { log, burst, clock, records } = limited({ perSecond });
        const start = clock();
        for (const wait of waits) {
          clock.advance(wait);
          burst(1);
        }
        await log.flush();
        const seconds = (clock() - start) / 1000;
        const drops = records().flatMap(({ dropped }) => dropped ?? []);
        const kept = records().length - drops.length;
        expect(drops.reduce((a, b) => a + b, kept)).toBe(waits.length);
        expect(kept).toBeLessThanOrEqual(Math.ceil(perSecond) + perSecond * seconds);
        expect(drops.length).toBeLessThanOrEqual(seconds + 2);
      }),
    );
  });

  test("does not count exempt entries, or those that the core beneath declines", () => {
    const { log, burst, numbers } = throttled((core) =>
      rateLimit(sample(core, { initial: 1, thereafter: 0, exempt: "warn" }), {
        perSecond: 2,
        exempt: "error",
      }),
    );
    burst(5);
    burst(3, log, "error");
    burst(2, log, "warn");
    expect(numbers()).toEqual([1, 1, 2, 3, 1]);
  });

  test("goes on refilling after the clock is set back", () => {
    const { burst, numbers, clock } = limited({ perSecond: 1 });
    burst(1);
    clock.advance(-3_600_000);
    burst(1);
    clock.advance(1000);
    burst(1);
    expect(numbers()).toEqual([1, "1 dropped", 1]);
  });

  test("reports a burst that silence follows, and at close", async () => {
    vi.useFakeTimers();
    const { log, burst, numbers } = limited({ perSecond: 1 });
    burst(3);
    vi.advanceTimersByTime(1000);
    burst(4);
    await log.close();
    expect(numbers()).toEqual([1, "2 dropped", "4 dropped"]);
    expect(vi.getTimerCount()).toBe(0);
  });

  test("tells a core that takes only errors, unless it has a sibling that takes warnings", async () => {
    const alone = limited({ perSecond: 1 }, { level: "error" });
    const errors = captureCore({ level: "error" });
    const both = throttled((core) => rateLimit(tee(core, errors.core), { perSecond: 1 }));
    for (const { log, burst, numbers } of [alone, both]) {
      burst(3, log, "error");
      await log.flush();
      expect(numbers()).toEqual([1, "2 dropped"]);
    }
    expect(errors.lines).toHaveLength(1);
  });
});

test("a pending summary does not keep the process alive", async () => {
  const { code, stderr } = await runScript(`
    import { defineCore, Logger } from "@teelog/core";
    import { sample } from "@teelog/sampler";
    const options = { tick: 3_600_000, initial: 0, summary: true };
    new Logger(sample(defineCore({ write() {} }), options)).info("m");
  `);
  expect([code, stderr]).toEqual([0, ""]);
});

test.each([
  [sample, { first: 1 }, 'unknown option "first"'],
  [sample, { tick: 0 }, "tick must be"],
  [sample, { initial: -1 }, "initial must be"],
  [sample, { thereafter: "9" }, "thereafter must be"],
  [sample, { exempt: "loud" }, "loud"],
  [sample, { onDecision: 1 }, "onDecision must be"],
  [rateLimit, undefined, "perSecond must be"],
  [rateLimit, { perSecond: 1, burst: 0 }, "burst must be"],
])("a bad option throws: %#", (wrap, options, message) => {
  expect(() => wrap(nopCore, options)).toThrow(message);
});
