import type { Losses } from "./losses.js";
import { ANSWER_DEADLINE_MS, within } from "./outbox.js";
import type { Client, Event } from "./sdk.js";

/** How long answers are awaited before asking the client whether any are still to come. */
const GRACE_MS = 100;

const UNANSWERED = `the server did not answer in ${ANSWER_DEADLINE_MS} ms`;
const NOT_TAKEN = "the SDK was busy with the app's other events; raise transportOptions.bufferSize";
const NOT_SENT = "the server is unreachable or rate limiting, or the SDK's transport is full";

/** Follows a batch of events to the server's answers, which the SDK's `flush` does not look at. */
export class Receipts {
  readonly #losses: Losses;
  /** The generation of each unanswered event, by its id. */
  readonly #pending = new Map<string | undefined, number>();
  /** Those of them that the SDK has not begun to process. */
  readonly #notTaken = new Set<string | undefined>();
  /** Those of them that `beforeSend` has been given, and has not passed on. */
  readonly #inBeforeSend = new Map<string | undefined, number>();
  readonly #stopListening = new Map<Client, (() => void)[]>();
  #onEmpty: ((answered: true) => void) | undefined;

  constructor(losses: Losses) {
    this.#losses = losses;
  }

  /** Returns the id for an event that is about to be captured. */
  expect(client: Client, generation: number): string {
    if (!this.#stopListening.has(client)) this.#stopListening.set(client, this.#listen(client));
    const id = newEventId();
    this.#pending.set(id, generation);
    // An event that is sampled out looks the same as one that met a full client.
    if ((client.getOptions().sampleRate ?? 1) >= 1) this.#notTaken.add(id);
    return id;
  }

  /** The highest generation among the events in `beforeSend`; -1 if none. */
  generation(): number {
    return Math.max(-1, ...this.#inBeforeSend.values());
  }

  /** Waits for the expected events, and counts the lost. False if the server did not answer. */
  async settle(): Promise<boolean> {
    try {
      for (const id of this.#notTaken) {
        if (this.#pending.delete(id)) this.#losses.count("event", NOT_TAKEN);
      }
      if (this.#pending.size === 0) return true;
      const allAnswered = new Promise<boolean>((resolve) => {
        this.#onEmpty = resolve;
      });
      if (await within(GRACE_MS, allAnswered)) return true;
      // No hook tells of an event that the app's filters dropped. Only an idle client shows it.
      const flushes = [...this.#stopListening.keys()].map((each) => each.flush(ANSWER_DEADLINE_MS));
      const idle = Promise.all(flushes).then((results) => results.every(Boolean));
      const answered = await within(ANSWER_DEADLINE_MS, Promise.race([allAnswered, idle]));
      // The hook for the last answer fires just after the client says that it is idle.
      if (answered) await new Promise((resume) => setTimeout(resume, 0));
      else for (const _ of this.#pending) this.#losses.count("event", UNANSWERED);
      return answered;
    } finally {
      this.#pending.clear();
      this.#notTaken.clear();
      this.#inBeforeSend.clear();
      for (const stop of [...this.#stopListening.values()].flat()) stop();
      this.#stopListening.clear();
    }
  }

  #listen(client: Client): (() => void)[] {
    return [
      client.on("preprocessEvent", (event) => this.#notTaken.delete(event.event_id)),
      client.on("postprocessEvent", ({ event_id: id }) => {
        const generation = this.#pending.get(id);
        if (generation !== undefined) this.#inBeforeSend.set(id, generation);
      }),
      client.on("beforeSendEvent", (event) => this.#inBeforeSend.delete(event.event_id)),
      client.on("afterSendEvent", (event, response) => this.#receive(event, response?.statusCode)),
    ];
  }

  #receive(event: Event, status: number | undefined): void {
    if (!this.#pending.delete(event.event_id)) return;
    if (status === undefined) this.#losses.count("event", NOT_SENT);
    else if (status >= 300) this.#losses.count("event", `the server answered ${status}`);
    if (this.#pending.size === 0) this.#onEmpty?.(true);
  }
}

function newEventId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
