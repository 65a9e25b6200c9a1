import { type Entry, type Fields, isError, snapshot } from "@teelog/core";
import {
  EVENT_LIMITS,
  isObject,
  keepDepth,
  type Plain,
  pickTags,
  plainFields,
  plainText,
  type Tags,
} from "./plain.js";
import type { Client, Event } from "./sdk.js";

/** An entry and its fields as they were at the call. */
export interface Draft {
  readonly entry: Entry;
  /** A copy, because the SDK marks an Error that it has seen and ignores it from then on. */
  readonly error: Error | undefined;
  readonly extra: Plain;
  readonly tags: Tags;
}

/** How many linked errors are copied, and how many of them with a message of full length. */
const MAX_LINKED = 24;
const MAX_IN_FULL = 8;

/** Copies what an event needs. `tagNames` are the fields that become tags, besides `tags`. */
export function draftEvent(
  entry: Entry,
  fields: Fields,
  tagNames: readonly string[],
  tags: Tags,
): Draft {
  // Each part is cut from this copy by itself, so that a big one costs the others nothing.
  const copy = snapshot(fields, { callLazy: true });
  const error = [copy.error, ...Object.values(copy)].find(isError) ?? nestedError(copy);
  return {
    entry: { ...entry, message: plainText(entry.message, EVENT_LIMITS) },
    error: error && trimmed(error, { count: 0 }),
    extra: plainFields(copy, EVENT_LIMITS),
    tags: { ...tags, ...pickTags(copy, tagNames) },
  };
}

/** Returns an error within the limits, with room of its own for each error that it links to. */
function trimmed(error: Error, linked: { count: number }): Error {
  const limits =
    linked.count++ < MAX_IN_FULL ? EVENT_LIMITS : { ...EVENT_LIMITS, string: 4096, line: 16_384 };
  const copy = snapshot({ error }, { callLazy: true, limits }).error as Error & {
    errors?: unknown;
  };
  const link = (value: unknown): unknown =>
    isError(value) && linked.count <= MAX_LINKED ? trimmed(value, linked) : undefined;
  const relink = (key: string, value: unknown): unknown =>
    Object.defineProperty(copy, key, { value, configurable: true, writable: true });
  if (isError(error.cause)) relink("cause", link(error.cause));
  const { errors } = error as { errors?: unknown };
  if (Array.isArray(errors) && errors.some(isError))
    relink("errors", errors.map(link).filter(Boolean));
  return copy;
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
