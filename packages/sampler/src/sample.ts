import {
  type Core,
  checkOptions,
  createReporter,
  type Entry,
  type LevelOption,
} from "@teelog/core";
import { Counters } from "./counters.js";
import { DropSummary } from "./drop-summary.js";
import { demand, demandCount, exemption } from "./options.js";
import { ThrottledCore } from "./throttled-core.js";

/** Options of `sample`. */
export interface SampleOptions {
  /** The length of a window in milliseconds; 1,000 by default. */
  readonly tick?: number;
  /** How many entries of one level and message are kept in each window; 100 by default. */
  readonly initial?: number;
  /** After those, one in this many is kept, or none if it is 0; 100 by default. */
  readonly thereafter?: number;
  /** The level from which nothing is sampled; none by default. */
  readonly exempt?: LevelOption;
  /** Hears what becomes of each entry that the core has enabled. */
  readonly onDecision?: (entry: Entry, decision: "kept" | "dropped") => void;
  /** Writes an entry that says how many were dropped, about once a window. */
  readonly summary?: boolean;
}

const OPTION_NAMES = ["tick", "initial", "thereafter", "exempt", "onDecision", "summary"];

/**
 * Returns a core that thins out repeated entries as zap does, counting by level and message across
 * all its children. Throws at a bad option.
 */
export function sample(core: Core, options: SampleOptions = {}): Core {
  checkOptions("sample", options, OPTION_NAMES);
  const { tick = 1000, initial = 100, thereafter = 100, onDecision } = options;
  demand(typeof tick === "number" && tick > 0, "sample: tick", "milliseconds, more than 0");
  demandCount(initial, "sample: initial", 0);
  demandCount(thereafter, "sample: thereafter", 0);
  demand(!onDecision || typeof onDecision === "function", "sample: onDecision", "a function");
  demand(typeof (options.summary ?? false) === "boolean", "sample: summary", "true or false");

  const isExempt = exemption(options.exempt);
  const counters = new Counters(tick);
  const reporter = createReporter();
  const summary = options.summary
    ? new DropSummary(core, "entries dropped by sampling", tick, reporter)
    : undefined;

  const keeps = (entry: Entry): boolean => {
    if (isExempt(entry.level, entry.name)) return true;
    const past = counters.count(entry) - initial;
    return past <= 0 || (thereafter > 0 && past % thereafter === 0);
  };

  let announcing = false;
  const announce = (entry: Entry, kept: boolean): void => {
    // A hook that logs would otherwise hear of its own entries for ever.
    if (announcing) return;
    announcing = true;
    try {
      const result: unknown = onDecision?.(entry, kept ? "kept" : "dropped");
      if (result) Promise.resolve(result).catch(reporter.report);
    } catch (fault) {
      reporter.report(fault);
    } finally {
      announcing = false;
    }
  };

  return new ThrottledCore(core, {
    summary,
    reporter,
    check(entry, inner) {
      const kept = keeps(entry);
      if (!kept) summary?.add(entry, counters.windowEnd);
      if (onDecision) announce(entry, kept);
      return kept ? inner.check(entry) : undefined;
    },
  });
}
