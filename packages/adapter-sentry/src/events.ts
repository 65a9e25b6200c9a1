import { type Entry, type Fields, isError, Level } from "@teelog/core";
import { buildEvent, type Draft, draftEvent } from "./draft.js";
import { type Faults, isFeedback, Origin } from "./feedback.js";
import { Outbox } from "./outbox.js";
import { type Client, isSending, type Sdk, severity } from "./sdk.js";
import type { Steering } from "./sentry-scope.js";

const CAPACITY = 1000;
/** The transport holds 64 requests in Node and 40 in a browser, and the app needs some too. */
const WINDOW = 20;
/** How long a chain of events, each logged while the last was in `beforeSend`, may get. */
const MAX_GENERATION = 3;

const NOT_TAKEN = "the SDK was busy with the app's other events; raise transportOptions.bufferSize";
const NOT_SENT = "the server is unreachable or rate limiting, or the SDK's transport is full";

/** Sends entries as events, off the caller's path. */
export class Events {
  readonly #sdk: Sdk;
  readonly #tagNames: readonly string[];
  readonly #faults: Faults;
  readonly #outbox: Outbox;
  /** The generation of each event that `beforeSend` has been given, and has not passed on. */
  readonly #inBeforeSend = new Map<Draft, number>();
  /** Whether a scope lasts past an `await`. In a browser it does not. */
  #scopesFollow = true;

  constructor(sdk: Sdk, tagNames: readonly string[], faults: Faults) {
    this.#sdk = sdk;
    this.#tagNames = tagNames;
    this.#faults = faults;
    const window = (): number => {
      const room = sdk.getClient()?.getOptions().transportOptions?.bufferSize || Infinity;
      return Math.min(WINDOW, Math.ceil(room / 2));
    };
    this.#outbox = new Outbox({ kind: "event", capacity: CAPACITY, window, report: faults.report });
  }

  add(entry: Entry, fields: Fields, steering: Steering): void {
    // Where no scope marks feedback, it can only be told by its timing, so a short chain passes.
    const generation = this.#scopesFollow ? 0 : Math.max(-1, ...this.#inBeforeSend.values()) + 1;
    if (generation > MAX_GENERATION) {
      this.#outbox.count("beforeSend seems to log an error for each event, without end");
      return;
    }
    const prepare = () => {
      const draft = draftEvent(entry, fields, this.#tagNames, steering.tags);
      const origin = new Origin(this.#sdk, steering);
      const wasSending = isSending(origin.client());
      return () =>
        wasSending && !isSending(origin.client())
          ? "the SDK was closed; flush the logger before Sentry.close"
          : this.#send(draft, origin, generation);
    };
    // The process is about to end, and such an entry says why.
    this.#outbox.add(prepare, groupOf(entry, fields), entry.level >= Level.Panic);
  }

  flush(): Promise<void> | undefined {
    return this.#outbox.flush();
  }

  async #send(draft: Draft, origin: Origin, generation: number): Promise<string | undefined> {
    const client = origin.client();
    if (!client) {
      this.#faults.once("Sentry misses events: call Sentry.init, on the SDK given to sentryCore");
      return undefined;
    }
    const event = await buildEvent(draft, client);
    const { current, isolation } = origin;
    // On the scope, whose level would win over the event's.
    current.setLevel(severity(draft.entry.level));
    // A browser has one isolation scope, and takes another only this way.
    event.sdkProcessingMetadata = { capturedSpanIsolationScope: isolation };
    const outcome = new Promise<string | undefined>((end) => {
      const watched = watch(client, end, (isInside) =>
        isInside ? this.#inBeforeSend.set(draft, generation) : this.#inBeforeSend.delete(draft),
      );
      origin.run(() => {
        Promise.resolve().then(() => {
          this.#scopesFollow = isFeedback(this.#sdk);
        });
        watched.captureEvent(event, { originalException: draft.error }, current);
      });
    });
    return outcome.finally(() => this.#inBeforeSend.delete(draft));
  }
}

/** Entries that differ only in their numbers are alike. */
function groupOf({ message }: Entry, fields: Fields): string {
  const error = Object.values(fields).find(isError);
  return `${message.slice(0, 200)}\n${String(error?.message).slice(0, 200)}`.replace(
    /[\da-f-]*\d[\da-f-]*/gi,
    "0",
  );
}

/**
 * Returns a view of the client for one event. No hook tells that a filter has dropped an event, and
 * `flush` does not look at the server's answer, but the client tells both to itself.
 */
function watch(
  client: Client,
  end: (loss?: string) => void,
  inBeforeSend: (isInside: boolean) => unknown,
): Client {
  const overrides: Partial<Client> = {
    // Every entry is an event of its own, though it looks like the last.
    getEventProcessors: () => client.getEventProcessors().filter(({ id }) => id !== "Dedupe"),
    recordDroppedEvent(reason, ...rest) {
      client.recordDroppedEvent(reason, ...rest);
      end(/overflow/.test(reason) ? NOT_TAKEN : undefined);
    },
    captureException(...args) {
      end("an event processor or beforeSend threw");
      return client.captureException(...args);
    },
    emit(hook, ...args) {
      client.emit(hook, ...args);
      if (hook === "postprocessEvent" || hook === "beforeSendEvent")
        inBeforeSend(hook === "postprocessEvent");
      if (hook !== "afterSendEvent") return;
      const { statusCode: status } = (args[1] ?? {}) as { statusCode?: number };
      if (status === undefined) end(isSending(client) ? NOT_SENT : undefined);
      else end(status >= 300 ? `the server answered ${status}` : undefined);
    },
  };
  return new Proxy(client, {
    get: (target, key) => Reflect.get(Object.hasOwn(overrides, key) ? overrides : target, key),
  });
}
