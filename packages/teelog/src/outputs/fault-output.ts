import {
  type Core,
  CoreWrapper,
  createCore,
  createReporter,
  type ErrorHandler,
  type Fields,
  Logger,
  type Sink,
  tee,
} from "@teelog/core";
import { jsonEncoder } from "@teelog/encoder-json";
import { rateLimit } from "@teelog/sampler";

/** Returns a core for a logger's own faults: JSON, at a rate that a broken output cannot flood. */
export function faultCore(sinks: readonly Sink[]): Core {
  const encoder = jsonEncoder({ limits: { string: 2000 } });
  const cores = sinks.map((sink) => createCore({ encoder, sink }));
  return rateLimit(tee(...cores), { perSecond: 1, burst: 10 });
}

/**
 * Returns the `onError` that writes to `faults` and then calls the app's own, and `core` made to
 * flush and close `faults` after itself.
 */
export function withFaultOutput(
  core: Core,
  faults: Core,
  ownHandler: ErrorHandler | undefined,
): { core: Core; onError: ErrorHandler } {
  const log = new Logger(faults, { name: "teelog" });
  const onError: ErrorHandler = (error) => {
    log.error(error.message, { code: (error as { code?: unknown }).code });
    return ownHandler?.(error);
  };
  return { core: new FaultOwner(core, faults, onError), onError };
}

class FaultOwner extends CoreWrapper {
  readonly #faults: Core;
  readonly #onError: ErrorHandler;

  constructor(inner: Core, faults: Core, onError: ErrorHandler) {
    super(inner);
    this.#onError = onError;
    this.#faults = faults;
  }

  with(fields: Fields): Core {
    return new FaultOwner(this.inner.with(fields), this.#faults, this.#onError);
  }

  override flush(): void | Promise<void> {
    return this.#inTurn("flush");
  }

  override close(): void | Promise<void> {
    return this.#inTurn("close");
  }

  /** A failure is reported here, not thrown, so that it is written while the output is open. */
  #inTurn(action: "flush" | "close"): void | Promise<void> {
    const { report } = createReporter(this.#onError);
    const finish = () => this.#faults[action]();
    try {
      const pending = this.inner[action]();
      if (pending) return pending.catch(report).then(finish);
    } catch (fault) {
      report(fault);
    }
    return finish();
  }
}
