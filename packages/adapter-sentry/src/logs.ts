import { type Entry, type Fields, Level, levelName, mergeFields } from "@teelog/core";
import { type Faults, insideSdk, Origin } from "./feedback.js";
import { ANSWER_DEADLINE_MS, Outbox, UNANSWERED, within } from "./outbox.js";
import { asText, isObject, LOG_LIMITS, plainFields, plainText } from "./plain.js";
import type { Client, Envelope, Sdk } from "./sdk.js";
import type { Steering } from "./sentry-scope.js";

const CAPACITY = 10_000;
/** The SDK makes a request of every 100 logs. */
const WINDOW = 500;
/** Some platforms make a client for each request. One that is forgotten flushes by its own timer. */
const MAX_CLIENTS = 16;
/** The SDK stamps a log when it gets it. One that comes late carries its time in this attribute. */
const TIME = "teelog.time";
const ON_TIME_MS = 5;

/** Sends entries as Sentry Logs: at once to the SDK's buffer, but no faster than its transport. */
export class Logs {
  readonly #sdk: Sdk;
  readonly #faults: Faults;
  readonly #outbox: Outbox;
  /** The clients that may hold logs in their buffers. */
  readonly #unflushed = new Set<Client>();
  readonly #restamping = new WeakSet<Client>();
  #transportIdle: Promise<undefined> | undefined;
  #flushing: Promise<void> | undefined;
  #sinceWait = 0;

  constructor(sdk: Sdk, faults: Faults) {
    if (typeof sdk.logger?.info !== "function") {
      throw new TypeError("sentryCore: logs needs an SDK that has Sentry.logger");
    }
    this.#sdk = sdk;
    this.#faults = faults;
    this.#outbox = new Outbox({
      kind: "log",
      capacity: CAPACITY,
      window: () => WINDOW,
      report: faults.report,
    });
  }

  add(entry: Entry, fields: Fields, steering: Steering): void {
    const prepare = (): (() => void) => {
      const message = plainText(entry.message, LOG_LIMITS);
      const attributes = toAttributes(entry, fields, steering);
      const origin = new Origin(this.#sdk, steering);
      return () => this.#send({ ...entry, message }, attributes, origin);
    };
    if (this.#outbox.isIdle && ++this.#sinceWait < WINDOW) return void prepare()();
    this.#sinceWait = 0;
    this.#outbox.add(() => {
      const send = prepare();
      return () => {
        send();
        return this.#afterTransport();
      };
    });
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

  #send({ level, time, message }: Entry, attributes: object, origin: Origin): void {
    const client = origin.client();
    if (!client) {
      this.#faults.once("Sentry misses logs: call Sentry.init, on the SDK given to sentryCore");
      return;
    }
    this.#unflushed.add(client);
    if (this.#unflushed.size > MAX_CLIENTS)
      this.#unflushed.delete([...this.#unflushed][0] as Client);
    const isLate = Math.abs(Date.now() - time) > ON_TIME_MS;
    if (isLate && !this.#restamping.has(client)) {
      this.#restamping.add(client);
      client.on("beforeEnvelope", restamp);
    }
    const method = level > Level.Error ? "fatal" : levelName(level);
    origin.run(() =>
      this.#sdk.logger[method]?.(message, isLate ? { ...attributes, [TIME]: time } : attributes),
    );
  }

  /** One wait serves all the logs of a turn. One that is with the SDK is never counted as lost. */
  #afterTransport(): Promise<undefined> {
    this.#transportIdle ??= new Promise((resume) => setTimeout(resume, 0)).then(async () => {
      this.#transportIdle = undefined;
      await this.#waitForAll((client) => client.getTransport()?.flush(ANSWER_DEADLINE_MS - 500));
      return undefined;
    });
    return this.#transportIdle;
  }

  async #flushClients(queued: Promise<void> | undefined): Promise<void> {
    if (queued) await queued;
    const flushed = this.#waitForAll((client) => client.flush(ANSWER_DEADLINE_MS));
    this.#unflushed.clear();
    if (!(await flushed))
      this.#faults.report(new Error(`Sentry may have missed logs: ${UNANSWERED}`));
  }

  #waitForAll(work: (client: Client) => PromiseLike<boolean> | undefined): Promise<boolean> {
    const results = [...this.#unflushed].map((client) => insideSdk(() => work(client)) ?? true);
    return within(
      Promise.all(results).then((each) => each.every(Boolean)),
      false,
    );
  }
}

function restamp([, items]: Envelope): void {
  for (const [{ type }, payload] of items) {
    for (const log of type === "log" ? (payload.items ?? []) : []) {
      const time = log.attributes?.[TIME]?.value;
      if (typeof time !== "number") continue;
      log.timestamp = time / 1000;
      delete log.attributes?.[TIME];
    }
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
