import { type Entry, type Fields, Level, levelName, mergeFields } from "@teelog/core";
import { insideSdk } from "./feedback.js";
import type { Losses } from "./losses.js";
import { Origin } from "./origin.js";
import { ANSWER_DEADLINE_MS, Outbox, within } from "./outbox.js";
import { asText, isObject, LOG_LIMITS, plainFields, plainText } from "./plain.js";
import type { Client, Sdk } from "./sdk.js";
import type { Steering } from "./sentry-scope.js";

const CAPACITY = 10_000;
/** The SDK makes a request of every 100 logs. */
const BATCH_SIZE = 500;
/** Some platforms make a client for each request. One that is forgotten flushes by its own timer. */
const MAX_CLIENTS = 16;

/**
 * Sends entries as Sentry Logs. The SDK buffers them and stamps their time, so they go to it at
 * once, except that after each batch the next waits for the transport.
 */
export class LogSender {
  readonly #sdk: Sdk;
  readonly #losses: Losses;
  readonly #outbox: Outbox;
  /** The clients that may hold logs in their buffers. */
  readonly #unflushed = new Set<Client>();
  #flushing: Promise<void> | undefined;
  #sinceWait = 0;

  constructor(sdk: Sdk, losses: Losses) {
    if (typeof sdk.logger?.info !== "function") {
      throw new TypeError("sentryCore: logs needs an SDK that has Sentry.logger");
    }
    this.#sdk = sdk;
    this.#losses = losses;
    const settle = (): Promise<boolean> =>
      this.#waitForAll((client) => client.getTransport()?.flush(ANSWER_DEADLINE_MS));
    const batchSize = (): number => BATCH_SIZE;
    this.#outbox = new Outbox({ kind: "log", capacity: CAPACITY, batchSize, settle }, losses);
  }

  add(entry: Entry, fields: Fields, steering: Steering): void {
    const prepare = (): (() => void) => {
      const message = plainText(entry.message, LOG_LIMITS);
      const attributes = toAttributes(entry, fields, steering);
      const origin = new Origin(this.#sdk, steering);
      return () => this.#send(entry.level, message, attributes, origin);
    };
    if (this.#outbox.idle && ++this.#sinceWait < BATCH_SIZE) prepare()();
    else {
      this.#sinceWait = 0;
      this.#outbox.add(prepare);
    }
  }

  flush(): Promise<void> | undefined {
    const queued = this.#outbox.flush();
    if (!queued && this.#unflushed.size === 0) return this.#flushing;
    const flushing: Promise<void> = this.#flushClients(queued).finally(() => {
      if (this.#flushing === flushing) this.#flushing = undefined;
    });
    this.#flushing = flushing;
    return flushing;
  }

  #send(level: Level, message: string, attributes: object, origin: Origin): void {
    const client = origin.client();
    if (!client) {
      this.#losses.once("Sentry misses logs: call Sentry.init, on the SDK given to sentryCore");
      return;
    }
    this.#unflushed.add(client);
    if (this.#unflushed.size > MAX_CLIENTS)
      this.#unflushed.delete([...this.#unflushed][0] as Client);
    const method = level > Level.Error ? "fatal" : levelName(level);
    origin.run(() => this.#sdk.logger[method]?.(message, attributes));
  }

  async #flushClients(queued: Promise<boolean> | undefined): Promise<void> {
    let answered = !queued || (await queued);
    if (answered) {
      const flushed = this.#waitForAll((client) => client.flush(ANSWER_DEADLINE_MS));
      this.#unflushed.clear();
      answered = await flushed;
    }
    if (answered) return;
    const reason = `the server did not answer in ${ANSWER_DEADLINE_MS} ms`;
    this.#losses.report(new Error(`Sentry may have missed logs: ${reason}`));
  }

  #waitForAll(work: (client: Client) => PromiseLike<boolean> | undefined): Promise<boolean> {
    const results = [...this.#unflushed].map((client) => insideSdk(() => work(client)) ?? true);
    return within(
      ANSWER_DEADLINE_MS,
      Promise.all(results).then((each) => each.every(Boolean)),
    );
  }
}

/** Attributes are flat. Left to the SDK, an object with a `value` key would lose its others. */
function toAttributes({ name }: Entry, fields: Fields, { tags }: Steering): object {
  const plain = mergeFields(tags, plainFields(fields, LOG_LIMITS));
  return Object.fromEntries([
    ...Object.entries(plain).map(([key, value]) => [
      name && key === "logger" ? "fields.logger" : key,
      isObject(value) ? asText(value) : value,
    ]),
    ...(name ? [["logger", name]] : []),
  ]);
}
