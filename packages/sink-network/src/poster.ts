import { type Backlog, type Courier, halve, type Parcel } from "@teelog/sink-file/delivery";
import { BackOff } from "./back-off.js";
import type { Answer, Endpoint } from "./endpoint.js";
import type { Tell } from "./network-sink.js";

/** How long a line waits for others to share its request. */
const LINGER_MS = 100;
/** Loki's answer when it is set to take no logs. */
const BLOCKED = 260;

export interface Posting {
  readonly endpoint: Endpoint;
  readonly batchSize: number;
  readonly timeout: number;
  /** Makes a request's body of a parcel's bytes. */
  pack(bytes: Uint8Array): Promise<Uint8Array>;
}

/** A request that is under way. */
interface Flight {
  readonly parcel: Parcel;
  readonly abort: AbortController;
  readonly due: number;
}

/** Posts parcels one at a time, so that they arrive in order. */
export class Poster implements Courier {
  readonly parcelSize: number;
  trouble: Error | undefined;
  readonly #backlog: Backlog;
  readonly #tell: Tell;
  readonly #posting: Posting;
  readonly #backOff = new BackOff(() => this.#send());
  readonly #waiting: (() => void)[] = [];
  #flight: Flight | undefined;
  #linger: ReturnType<typeof setTimeout> | undefined;

  constructor(backlog: Backlog, tell: Tell, posting: Posting) {
    this.parcelSize = posting.batchSize;
    this.#backlog = backlog;
    this.#tell = tell;
    this.#posting = posting;
  }

  get carrying(): number {
    return this.#flight?.parcel.bytes.length ?? 0;
  }

  wake(isFull: boolean): void {
    clearTimeout(this.#linger);
    this.#linger = setTimeout(() => this.#send(), isFull ? 0 : LINGER_MS);
  }

  hurry(isOver: () => boolean): void {
    this.#backOff.hurry();
    void this.#sendUntil(isOver);
  }

  stop(cause: unknown): void {
    clearTimeout(this.#linger);
    this.#recall();
    this.#backOff.reset();
    this.#backlog.abandon(cause);
  }

  /**
   * At the edge, a request and its timers end with the handler that started them. So while someone
   * waits for a flush, each request is started by one who still waits.
   */
  async #sendUntil(isOver: () => boolean): Promise<void> {
    while (!isOver()) {
      this.#send();
      await new Promise<void>((resume) => this.#waiting.push(resume));
    }
    if (this.#backlog.size > 0) this.wake(false);
  }

  #send(): void {
    clearTimeout(this.#linger);
    // Its handler has ended after all.
    if (this.#flight && Date.now() > this.#flight.due + 1000) this.#recall();
    const parcel = this.#flight || this.#backOff.isWaiting ? undefined : this.#backlog.take();
    if (!parcel) return;
    this.#flight = {
      parcel,
      abort: new AbortController(),
      due: Date.now() + this.#posting.timeout,
    };
    void this.#post(this.#flight);
  }

  async #post(flight: Flight): Promise<void> {
    const { endpoint, timeout, pack } = this.#posting;
    const timer = setTimeout(
      () => flight.abort.abort(new Error(`no answer came in ${timeout} ms`)),
      timeout,
    );
    let answer: Answer | Error;
    try {
      answer = await endpoint.post(await pack(flight.parcel.bytes), flight.abort.signal);
    } catch (fault) {
      answer = fault as Error;
    }
    clearTimeout(timer);
    if (flight !== this.#flight) return;
    this.#flight = undefined;
    if ("status" in answer) this.#heed(answer, flight.parcel);
    else this.#retry(flight.parcel, answer);
    const waiting = this.#waiting.splice(0);
    for (const resume of waiting) resume();
    if (waiting.length === 0) this.#send();
  }

  #heed({ status, reply, retryAfter }: Answer, parcel: Parcel): void {
    const refusal = new Error(`it answered ${status}${reply && `: ${reply}`}`);
    if (status === 408 || status === 429 || status >= 500)
      return void this.#retry(parcel, refusal, retryAfter);
    this.trouble = undefined;
    this.#tell();
    this.#backOff.reset();
    if (status >= 200 && status < 300 && status !== BLOCKED) this.#backlog.deliver(parcel);
    else if (status === 413 && parcel.ends.length > 1) this.#backlog.putBack(halve(parcel));
    else this.#backlog.lose(parcel, Object.assign(refusal, { code: `HTTP_${status}` }));
  }

  #retry(parcel: Parcel, trouble: Error, after?: number): void {
    this.trouble = trouble;
    this.#backlog.putBack([parcel]);
    this.#backOff.wait(after);
    this.#tell(trouble);
  }

  #recall(): void {
    const flight = this.#flight;
    this.#flight = undefined;
    if (!flight) return;
    this.#backlog.putBack([flight.parcel]);
    try {
      flight.abort.abort();
    } catch {
      // A Worker may not touch the request of another handler.
    }
  }
}
