import { createReporter, isPromise } from "../call/faults.js";
import { writeAs } from "../call/write-as.js";
import type { Core, Entry, Fields } from "../contracts.js";
import { type LevelOption, levelEnabler } from "../levels/level-gate.js";
import { checkOptions, demandFunction } from "../options.js";
import { resolveFields } from "../values/fields.js";
import { Scope } from "../values/scope.js";

/** The parts from which `defineCore` makes a core. */
export interface CoreDefinition {
  /** Info by default. */
  readonly level?: LevelOption;
  /**
   * Takes an entry with context and call fields merged. The values are the caller's own: copy what
   * you keep, with `toPlain`. If it returns a promise, `flush` and `close` wait for it.
   */
  write(entry: Entry, fields: Fields): unknown;
  flush?(): void | Promise<void>;
  /** `flush` by default. */
  close?(): void | Promise<void>;
}

/** Returns a whole core, with levels and context handled, from a `write` function. */
export function defineCore(definition: CoreDefinition): Core {
  checkOptions("defineCore", definition, ["level", "write", "flush", "close"]);
  demandFunction(definition.write, "write");
  const enabled = levelEnabler(definition.level);
  const { report, reportTo } = createReporter();
  const inFlight = new Set<Promise<unknown>>();

  const track = (result: unknown): void => {
    if (!isPromise(result)) return;
    const work: Promise<unknown> = result.then(undefined, report).then(() => inFlight.delete(work));
    inFlight.add(work);
  };
  const afterWrites = (action: () => void | Promise<void>): void | Promise<void> =>
    inFlight.size > 0 ? Promise.all(inFlight).then(action) : action();

  const withContext = (context: Scope): Core => {
    const write = (entry: Entry, fields: Fields): void =>
      writeAs(core, entry, () =>
        track(definition.write(entry, resolveFields(context.under(fields)))),
      );
    const core: Core = {
      enabled,
      with: (fields) => withContext(context.with(fields)),
      check: (entry) => (enabled(entry.level, entry.name) ? { write } : undefined),
      flush: () => afterWrites(() => definition.flush?.()),
      close: () =>
        afterWrites(() => (definition.close ? definition.close() : definition.flush?.())),
      reportTo,
    };
    return core;
  };
  return withContext(Scope.of());
}
