import { type Entry, type Fields, Level } from "@teelog/core";
import { buildEvent, captureEvent, type Draft, draftEvent } from "./event.js";
import { dropConsoleEchoes, isFeedback } from "./feedback.js";
import type { Losses } from "./losses.js";
import { Origin } from "./origin.js";
import { Outbox } from "./outbox.js";
import { Receipts } from "./receipts.js";
import { isSending, type Sdk } from "./sdk.js";
import type { Steering } from "./sentry-scope.js";

const CAPACITY = 1000;
/** The transport holds 64 requests in Node and 40 in a browser, and the app needs some too. */
const BATCH_SIZE = 20;
/** How long a chain of events, each logged while the last was in `beforeSend`, may get. */
const MAX_GENERATION = 3;

/** Sends entries as events, off the caller's path. */
export class EventSender {
  readonly #sdk: Sdk;
  readonly #tagNames: readonly string[];
  readonly #losses: Losses;
  readonly #receipts: Receipts;
  readonly #outbox: Outbox;
  /** Whether a scope lasts past an `await`. In a browser it does not. */
  #scopesFollow = true;

  constructor(sdk: Sdk, tagNames: readonly string[], losses: Losses) {
    this.#sdk = sdk;
    this.#tagNames = tagNames;
    this.#losses = losses;
    this.#receipts = new Receipts(losses);
    const batchSize = (): number => {
      const room = sdk.getClient()?.getOptions().transportOptions?.bufferSize || Infinity;
      return Math.min(BATCH_SIZE, Math.ceil(room / 2));
    };
    const settle = (): Promise<boolean> => this.#receipts.settle();
    this.#outbox = new Outbox({ kind: "event", capacity: CAPACITY, batchSize, settle }, losses);
  }

  add(entry: Entry, fields: Fields, steering: Steering): void {
    // Where no scope marks feedback, it can only be told by its timing, so a short chain passes.
    const generation = this.#scopesFollow ? 0 : this.#receipts.generation() + 1;
    if (generation > MAX_GENERATION) {
      this.#losses.count("event", "beforeSend seems to log an error for each event, without end");
      return;
    }
    const prepare = (): (() => unknown) => {
      const draft = draftEvent(entry, fields, this.#tagNames, steering.tags);
      const origin = new Origin(this.#sdk, steering);
      const wasSending = isSending(origin.client());
      return () =>
        wasSending && !isSending(origin.client())
          ? this.#losses.count("event", "the SDK was closed; flush the logger before Sentry.close")
          : this.#send(draft, origin, generation);
    };
    // The process is about to end, and this entry says why.
    this.#outbox.add(prepare, entry.level >= Level.Panic);
  }

  flush(): Promise<boolean> | undefined {
    return this.#outbox.flush();
  }

  async #send(draft: Draft, origin: Origin, generation: number): Promise<void> {
    const client = origin.client();
    if (!client) {
      this.#losses.once("Sentry misses events: call Sentry.init, on the SDK given to sentryCore");
      return;
    }
    dropConsoleEchoes(client);
    const event = await buildEvent(draft, client);
    if (isSending(client)) event.event_id = this.#receipts.expect(client, generation);
    origin.run(() => {
      Promise.resolve().then(() => {
        this.#scopesFollow = isFeedback(this.#sdk);
      });
    });
    captureEvent(event, draft, origin);
  }
}
