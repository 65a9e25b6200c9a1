import {
  type Core,
  CoreWrapper,
  checkOptions,
  createReporter,
  defineCore,
  type Entry,
  type ErrorHandler,
  type Fields,
  Level,
  type LevelOption,
  levelEnabler,
  type Reporter,
} from "@teelog/core";
import { addBreadcrumb, dropEchoes, watchClient } from "./breadcrumbs.js";
import { Events } from "./events.js";
import { faultsOf, isFeedback, isSdkDebugLine } from "./feedback.js";
import { Logs } from "./logs.js";
import { noticeOldSdk, type Sentry, toSdk } from "./sdk.js";
import { readSteering } from "./sentry-scope.js";

/** Options of `sentryCore`. */
export interface SentryCoreOptions {
  /** Which entries become events; from error up by default. */
  readonly level?: LevelOption;
  /** Which of the other entries become breadcrumbs; from info up by default. */
  readonly breadcrumbLevel?: LevelOption;
  /** The fields that also become tags, by key or dotted path. */
  readonly tags?: readonly string[];
  /** Also sends entries as Sentry Logs: from info up if true, or from the level given. */
  readonly logs?: boolean | LevelOption;
}

/**
 * Returns a core that reports entries through the app's own Sentry SDK. Closing it flushes, and
 * leaves the SDK running. Throws at a bad option.
 */
export function sentryCore(sentry: Sentry, options: SentryCoreOptions = {}): Core {
  const sdk = toSdk(sentry);
  checkOptions("sentryCore", options, ["level", "breadcrumbLevel", "tags", "logs"]);
  const { level = "error", breadcrumbLevel, tags = [], logs = false } = options;
  if (!Array.isArray(tags) || tags.some((name) => typeof name !== "string")) {
    throw new TypeError('sentryCore: tags must be a list of field names, such as ["tenant"]');
  }
  const isEvent = levelEnabler(level);
  const isBreadcrumb = levelEnabler(breadcrumbLevel);
  const isLog = levelEnabler(logs === true ? "info" : logs === false ? "silent" : logs);

  const reporter = createReporter();
  const faults = faultsOf(sdk, reporter);
  const events = new Events(sdk, [...tags], faults);
  const logSender = logs === false ? undefined : new Logs(sdk, faults);
  noticeOldSdk(sdk, logs !== false);
  dropEchoes(sdk);

  const enabled = (level: Level, name: string): boolean => {
    watchClient(sdk);
    return isEvent(level, name) || isBreadcrumb(level, name) || isLog(level, name);
  };
  const write = (entry: Entry, fields: Fields): void => {
    const { level, name, message } = entry;
    if (isSdkDebugLine(message) || isFeedback(sdk)) return;
    const steering = readSteering(fields);
    // An entry from below every level was offered at a higher one, as a flight recorder does.
    const offered = enabled(level, name) ? level : Level.Warn;
    if (isEvent(level, name)) events.add(entry, fields, steering);
    else if (isBreadcrumb(offered, name)) addBreadcrumb(sdk, entry, fields, steering.scope);
    if (isLog(offered, name)) logSender?.add(entry, fields, steering);
  };
  const flush = (): Promise<void> | undefined => {
    const pending = [events.flush(), logSender?.flush()];
    return pending.some(Boolean) ? Promise.all(pending).then(() => {}) : undefined;
  };
  return new SentryCore(defineCore({ level: enabled, write, flush }), reporter);
}

/** Passes the logger's `onError` on to the senders, whose faults come after the call. */
class SentryCore extends CoreWrapper {
  readonly #reporter: Reporter;

  constructor(inner: Core, reporter: Reporter) {
    super(inner);
    this.#reporter = reporter;
  }

  with(fields: Fields): Core {
    return new SentryCore(this.inner.with(fields), this.#reporter);
  }

  override reportTo(handler: ErrorHandler): void {
    this.#reporter.reportTo(handler);
  }
}
