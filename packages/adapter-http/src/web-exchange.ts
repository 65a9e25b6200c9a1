import { currentContext } from "@teelog/context";
import { type Arrival, type Outcome, pathOf, type RequestLog } from "./request-log.js";

export type WebRequestLog = RequestLog<Request, Response | undefined>;

/** The types of a body that is sent as it is made. A body with no type is a bare stream. */
const STREAMED = /^$|event-stream|ndjson|jsonl/;

/** One request of the fetch API, from its arrival to its one entry. */
export class Exchange {
  readonly requestId: string;
  readonly #requests: WebRequestLog;
  readonly #request: Request;
  readonly #arrival: Arrival;
  #hasEnded = false;
  response: Response | undefined;

  constructor(requests: WebRequestLog, request: Request, givenId: unknown) {
    this.#arrival = { method: request.method, path: pathOf(request.url), start: performance.now() };
    this.requestId = requests.idOf(request, givenId);
    this.#requests = requests;
    this.#request = request;
  }

  end(outcome: Outcome): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    const id = currentContext().requestId === this.requestId ? undefined : this.requestId;
    this.#requests.end(this.#request, this.response, this.#arrival, outcome, id);
  }

  /** Returns a function that ends the exchange in the present context, wherever it is called. */
  ender(): (outcome: Outcome) => void {
    let end!: (outcome: Outcome) => void;
    new Promise<Outcome>((resolve) => {
      end = resolve;
    }).then((outcome) => this.end(outcome));
    return end;
  }

  /** Gives the request its entry if the client leaves, though the handler may never return. */
  watchSignal(): void {
    const { signal } = this.#request;
    const end = this.ender();
    const abort = (): void =>
      end({ status: this.response?.status, aborted: true, error: undefined });
    if (signal?.aborted) abort();
    else signal?.addEventListener("abort", abort, { once: true });
  }

  /** Writes the entry: at once, or for a stream at its end. Returns the response to send. */
  answer(response: Response | undefined, error: unknown): Response | undefined {
    this.response = response;
    const status = response?.status;
    if (!response || !isStreamed(response)) {
      this.end({ status, aborted: false, error });
      return response;
    }
    const end = this.ender();
    const reader = (response.body as ReadableStream<Uint8Array>).getReader();
    const watched = new ReadableStream<Uint8Array>(
      {
        async pull(controller) {
          const { done, value } = await reader.read().catch((broken) => {
            end({ status, aborted: true, error: broken });
            throw broken;
          });
          if (!done) return controller.enqueue(value);
          end({ status, aborted: false, error });
          controller.close();
        },
        cancel(reason) {
          end({ status, aborted: true, error });
          return reader.cancel(reason);
        },
      },
      // Reading ahead finds the end of a short body that nobody reads.
      { highWaterMark: 2 },
    );
    return new Response(watched, response);
  }
}

function isStreamed(response: Response): boolean {
  const { status, headers } = response;
  if (!(status >= 200) || headers?.has("content-length")) return false;
  const mayBe =
    STREAMED.test(headers?.get("content-type") ?? "") || headers.has("transfer-encoding");
  return mayBe && response.body?.locked === false;
}
