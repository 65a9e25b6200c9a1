import { type Core, checkOptions, createReporter, type LevelOption } from "@teelog/core";
import { DropSummary } from "./drop-summary.js";
import { demand, demandCount, exemption } from "./options.js";
import { ThrottledCore } from "./throttled-core.js";

/** Options of `rateLimit`. */
export interface RateLimitOptions {
  /** How many entries a second may pass in the long run. It may be a fraction. */
  readonly perSecond: number;
  /** How many may pass at once; a second's worth by default. */
  readonly burst?: number;
  /** The level from which entries always pass, and do not count; none by default. */
  readonly exempt?: LevelOption;
}

const SECOND = 1000;

/**
 * Returns a core that caps the entries of all its children together, and writes an entry that says
 * how many it dropped. Throws at a bad option.
 */
export function rateLimit(core: Core, options: RateLimitOptions): Core {
  checkOptions("rateLimit", options ?? {}, ["perSecond", "burst", "exempt"]);
  const perSecond = options?.perSecond;
  demand(Number.isFinite(perSecond) && perSecond > 0, "rateLimit: perSecond", "a number above 0");
  const { burst = Math.ceil(perSecond) } = options;
  demandCount(burst, "rateLimit: burst", 1);

  const isExempt = exemption(options.exempt);
  const reporter = createReporter();
  const summary = new DropSummary(core, "entries dropped by the rate limit", SECOND, reporter);
  // A token bucket in thousandths of an entry, so that whole rates add up exactly.
  let credit = burst * SECOND;
  let refilledAt = -Infinity;

  const refill = (time: number): void => {
    const elapsed = time - refilledAt;
    if (elapsed > 0) credit = Math.min(burst * SECOND, credit + elapsed * perSecond);
    // A clock that was set back must not hold up the refill until it has caught up.
    if (elapsed > 0 || elapsed < -SECOND) refilledAt = time;
  };

  return new ThrottledCore(core, {
    summary,
    reporter,
    check(entry, inner) {
      if (isExempt(entry.level, entry.name)) return inner.check(entry);
      refill(entry.time);
      if (credit < SECOND) {
        summary.add(entry);
        return undefined;
      }
      const writer = inner.check(entry);
      if (writer) credit -= SECOND;
      return writer;
    },
  });
}
