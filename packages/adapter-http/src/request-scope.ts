import { AsyncResource } from "node:async_hooks";
import type { EventEmitter } from "node:events";
import { currentContext } from "@teelog/context";

/** The asynchronous context in which it was made, for code that Node runs outside of it. */
export class RequestScope extends AsyncResource {
  readonly #requestId: string;

  constructor(requestId: string) {
    super("teelog.request");
    this.#requestId = requestId;
  }

  /** Keeps the listeners of `emitter` in the scope. Node fires body events in the connection's. */
  hold(emitter: EventEmitter): void {
    const { emit } = emitter;
    // An event that is already inside stays where it is, with what later middleware has added.
    emitter.emit = (...args) =>
      currentContext().requestId === this.#requestId
        ? emit.apply(emitter, args)
        : this.runInAsyncScope(emit, emitter, ...args);
  }
}
