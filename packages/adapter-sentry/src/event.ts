import { type Entry, type Fields, isError, mergeFields, snapshot } from "@teelog/core";
import type { Origin } from "./origin.js";
import { EVENT_LIMITS, isObject, keepDepth, type Plain, plainFields, plainText } from "./plain.js";
import { type Client, type Event, severity } from "./sdk.js";
import { pickTags, type Tags } from "./tags.js";

/** An entry and its fields as they were at the call. */
export interface Draft {
  readonly entry: Entry;
  /** A copy, because the SDK marks an Error that it has seen and ignores it from then on. */
  readonly error: Error | undefined;
  readonly extra: Plain;
  readonly tags: Tags;
}

const UNIQUE = "teelog-entry-";
let sequence = 0;

/** Copies what an event needs. `tagNames` are the fields that become tags, besides `tags`. */
export function draftEvent(
  entry: Entry,
  fields: Fields,
  tagNames: readonly string[],
  tags: Tags,
): Draft {
  // Errors and tags go first, so that a huge field before them cannot use up their room.
  const first = Object.entries(fields).filter(
    ([key, value]) => tagNames.includes(key) || isError(value),
  );
  const ordered = mergeFields(Object.fromEntries(first), fields);
  const copy = snapshot(ordered, { callLazy: true, limits: EVENT_LIMITS });
  const extra = plainFields(copy, EVENT_LIMITS);
  const error = [copy.error, ...Object.values(copy)].find(isError) ?? nestedError(copy);
  return {
    entry: { ...entry, message: plainText(entry.message, EVENT_LIMITS) },
    error,
    extra,
    tags: { ...tags, ...pickTags(extra, tagNames) },
  };
}

/** Finds the `error` field of a logger with a namespace, which nests it. */
function nestedError(group: Fields): Error | undefined {
  if (isError(group.error)) return group.error;
  for (const value of Object.values(group)) {
    const isGroup = isObject(value) && Object.getPrototypeOf(value) === Object.prototype;
    const found = isGroup && nestedError(value);
    if (found) return found;
  }
  return undefined;
}

/** Builds the event, with a stack from the error or else from the entry. */
export async function buildEvent(draft: Draft, client: Client): Promise<Event> {
  const { entry, error, extra, tags } = draft;
  for (const value of Object.values(extra)) keepDepth(value);
  return {
    ...(error ? await client.eventFromException(error, {}) : stackOf(entry, client)),
    timestamp: entry.time / 1000,
    message: entry.message || undefined,
    logger: entry.name || undefined,
    contexts: entry.caller && { caller: { ...entry.caller } },
    extra,
    tags,
  };
}

/** The form in which the SDK attaches a stack to a message. */
function stackOf({ stack, message }: Entry, client: Client): Event {
  const frames = stack ? client.getOptions().stackParser(stack) : [];
  if (frames.length === 0) return {};
  const mechanism = { type: "generic", handled: true, synthetic: true };
  return { exception: { values: [{ value: message, stacktrace: { frames }, mechanism }] } };
}

/** Hands an event to the SDK in the scopes of its log call. */
export function captureEvent(event: Event, { entry, error }: Draft, origin: Origin): void {
  const { current, isolation } = origin;
  // On the scope, whose level would win over the event's.
  current.setLevel(severity(entry.level));
  // A browser has one isolation scope, and takes another only this way.
  event.sdkProcessingMetadata = { capturedSpanIsolationScope: isolation };

  // The Dedupe integration drops an event that looks like the last, whatever its fields. So each
  // has a fingerprint of its own until the scope's processors, which run after the integrations.
  const unique = UNIQUE + sequence++;
  event.fingerprint = [unique];
  current.addEventProcessor((processed) => {
    const fingerprint = processed.fingerprint?.filter((part) => part !== unique);
    return { ...processed, fingerprint: fingerprint?.length ? fingerprint : undefined };
  });
  origin.run(() => current.captureEvent(event, { originalException: error }));
}
