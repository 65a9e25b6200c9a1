import type { Core, Entry, EntryWriter, ErrorHandler, Fields } from "../contracts.js";
import type { Level } from "../levels/level.js";
import { demand } from "../options.js";

export function demandCore(core: Core): void {
  const valid = typeof core?.check === "function" && typeof core.close === "function";
  demand(
    valid && !("sugar" in core),
    "A core",
    "what createCore, tee or another core function gives",
  );
}

/** A base for a core that decorates another. It forwards everything but `with`. */
export abstract class CoreWrapper implements Core {
  /** The wrapped core. */
  protected readonly inner: Core;

  /** Throws if `inner` is not a core. */
  constructor(inner: Core) {
    demandCore(inner);
    this.inner = inner;
  }

  /** Returns a wrapper of the same kind around `inner.with(fields)`. */
  abstract with(fields: Fields): Core;

  enabled(level: Level, name: string): boolean {
    return this.inner.enabled(level, name);
  }

  check(entry: Entry): EntryWriter | undefined {
    return this.inner.check(entry);
  }

  flush(): void | Promise<void> {
    return this.inner.flush();
  }

  close(): void | Promise<void> {
    return this.inner.close();
  }

  reportTo(handler: ErrorHandler): void {
    this.inner.reportTo?.(handler);
  }

  guardWith(guard: (core: Core) => Core): void {
    this.inner.guardWith?.(guard);
  }
}
