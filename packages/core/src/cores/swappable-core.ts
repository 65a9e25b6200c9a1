import type { Core, Entry, EntryWriter, ErrorHandler, Fields } from "../contracts.js";
import type { Level } from "../levels/level.js";
import { Scope } from "../values/scope.js";
import { demandCore } from "./core-wrapper.js";

/** A core whose target can be replaced while loggers use it. */
export interface SwappableCore extends Core {
  /** Sends every logger's entries to `next`, context kept. Returns the old core, still open. */
  swap(next: Core): Core;
}

/** Returns a core that forwards to `core` until `swap` names another. */
export function swappableCore(core: Core): SwappableCore {
  demandCore(core);
  return new Swappable({ core, handler: undefined, guards: [] }, Scope.of());
}

/** Shared by a core and all derived from it. It holds none of them, so they can be collected. */
interface Target {
  core: Core;
  handler: ErrorHandler | undefined;
  readonly guards: ((core: Core) => Core)[];
}

class Swappable implements SwappableCore {
  readonly #target: Target;
  readonly #context: Scope;
  #boundTo: Core | undefined;
  #bound: Core | undefined;

  constructor(target: Target, context: Scope) {
    this.#target = target;
    this.#context = context;
  }

  swap(next: Core): Core {
    demandCore(next);
    const { core: previous, handler, guards } = this.#target;
    if (handler) next.reportTo?.(handler);
    for (const guard of guards) next.guardWith?.(guard);
    this.#target.core = next;
    return previous;
  }

  enabled(level: Level, name: string): boolean {
    return this.#target.core.enabled(level, name);
  }

  with(fields: Fields): Core {
    return new Swappable(this.#target, this.#context.with(fields));
  }

  check(entry: Entry): EntryWriter | undefined {
    const { core } = this.#target;
    if (core !== this.#boundTo) {
      this.#bound = this.#context.bind(core);
      this.#boundTo = core;
    }
    return this.#bound?.check(entry);
  }

  flush(): void | Promise<void> {
    return this.#target.core.flush();
  }

  close(): void | Promise<void> {
    return this.#target.core.close();
  }

  reportTo(handler: ErrorHandler): void {
    this.#target.handler = handler;
    this.#target.core.reportTo?.(handler);
  }

  guardWith(guard: (core: Core) => Core): void {
    this.#target.guards.push(guard);
    this.#target.core.guardWith?.(guard);
  }
}
