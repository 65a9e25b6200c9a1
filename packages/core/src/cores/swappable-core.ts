import type { Core, Entry, EntryWriter, ErrorHandler, Fields } from "../contracts.js";
import type { Level } from "../levels/level.js";
import { mergeFields, NO_FIELDS } from "../values/fields.js";
import { snapshot } from "../values/snapshot.js";
import { demandCore } from "./core-wrapper.js";

/** A core whose target can be replaced while loggers use it. */
export interface SwappableCore extends Core {
  /** Sends every logger's entries to `next`, context kept. Returns the old core, still open. */
  swap(next: Core): Core;
}

/** Returns a core that forwards to `core` until `swap` names another. */
export function swappableCore(core: Core): SwappableCore {
  demandCore(core);
  return new Swappable({ core, handler: undefined }, NO_FIELDS);
}

/** Shared by a core and all derived from it. It holds none of them, so they can be collected. */
interface Target {
  core: Core;
  handler: ErrorHandler | undefined;
}

class Swappable implements SwappableCore {
  readonly #target: Target;
  readonly #context: Fields;
  #boundTo: Core | undefined;
  #bound: Core | undefined;

  constructor(target: Target, context: Fields) {
    this.#target = target;
    this.#context = context;
  }

  swap(next: Core): Core {
    demandCore(next);
    const { core: previous, handler } = this.#target;
    if (handler) next.reportTo?.(handler);
    this.#target.core = next;
    return previous;
  }

  enabled(level: Level, name: string): boolean {
    return this.#target.core.enabled(level, name);
  }

  with(fields: Fields): Core {
    return new Swappable(this.#target, mergeFields(this.#context, snapshot(fields)));
  }

  check(entry: Entry): EntryWriter | undefined {
    const { core } = this.#target;
    if (core !== this.#boundTo) {
      this.#bound = this.#context === NO_FIELDS ? core : core.with(this.#context);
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
}
