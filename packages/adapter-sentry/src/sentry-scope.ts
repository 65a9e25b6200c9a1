import { checkOptions, type Fields } from "@teelog/core";
import { asText, LOG_LIMITS, type Plain, plainFields, type Tags, toTags } from "./plain.js";
import type { Scope } from "./sdk.js";

/** Options of `sentryScope`. */
export interface SentryScopeOptions {
  /** Added to the tags given earlier. */
  readonly tags?: Readonly<Record<string, unknown>>;
  /** Sentry's user, such as `{ id, email }`. */
  readonly user?: object;
  /** Decides which events Sentry groups into one issue. */
  readonly fingerprint?: readonly string[];
  /** A Sentry `Scope` to use in place of the isolation scope that is active at the call. */
  readonly scope?: { clone(): unknown };
}

/** What the `sentryScope` fields of an entry add up to. */
export interface Steering {
  readonly tags: Tags;
  readonly user: Plain | undefined;
  readonly fingerprint: readonly string[] | undefined;
  readonly scope: Scope | undefined;
}

// A key for each part, and a new one for each set of tags, so that every merge of fields keeps
// what an earlier call gave.
const USER = Symbol.for("teelog.sentry.user");
const FINGERPRINT = Symbol.for("teelog.sentry.fingerprint");
const SCOPE = Symbol.for("teelog.sentry.scope");
const TAGS = "teelog.sentry.tags";

/**
 * Returns fields that steer `sentryCore`, for `log.with` or a single call. Other cores write
 * nothing for them, and `redact` does not look into them. Throws at a bad option.
 */
export function sentryScope(options: SentryScopeOptions): Fields {
  checkOptions("sentryScope", options, ["tags", "user", "fingerprint", "scope"]);
  const { tags, user, fingerprint, scope } = options;
  if (fingerprint && !Array.isArray(fingerprint)) {
    throw new TypeError("sentryScope: fingerprint must be an array of strings");
  }
  if (scope && typeof scope.clone !== "function") {
    throw new TypeError("sentryScope: scope must be a Scope, such as Sentry.getIsolationScope()");
  }
  const copy = (value: object): Plain => plainFields(value as Fields, LOG_LIMITS);
  const fields: Record<symbol, unknown> = {};
  if (tags) fields[Symbol(TAGS)] = toTags(Object.entries(copy(tags)));
  if (user) fields[USER] = copy(user);
  if (fingerprint) fields[FINGERPRINT] = Object.values(copy(fingerprint)).map(asText);
  if (scope) fields[SCOPE] = scope;
  return fields;
}

export function readSteering(fields: Fields): Steering {
  const tagKeys = Object.getOwnPropertySymbols(fields).filter((key) => key.description === TAGS);
  return {
    tags: Object.assign({}, ...tagKeys.map((key) => fields[key])),
    user: fields[USER] as Steering["user"],
    fingerprint: fields[FINGERPRINT] as Steering["fingerprint"],
    scope: fields[SCOPE] as Steering["scope"],
  };
}
