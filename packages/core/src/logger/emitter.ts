import { report, reportRejection } from "../call/faults.js";
import { state } from "../call/state.js";
import type { Core, Entry, EntryWriter, Fields } from "../contracts.js";
import { demandCore } from "../cores/core-wrapper.js";
import { coreForNewName } from "../cores/create-core.js";
import { LazyContextCore } from "../cores/lazy-context.js";
import type { Level } from "../levels/level.js";
import { messageOf } from "../thrown.js";
import { hasErrorField, NO_FIELDS } from "../values/fields.js";
import { writeLayers } from "../values/layers.js";
import { overlay } from "../values/overlay.js";
import { Scope } from "../values/scope.js";
import { readArguments, toFields } from "./arguments.js";
import { type Bindings, bind, type Namespace, nest, outranked } from "./bindings.js";
import { type Boundary, callerIn, captureStack, framesIn } from "./call-site.js";
import { applyOptions, type ContextSource, type LoggerOptions, type Settings } from "./settings.js";
import { terminalAction, terminate } from "./terminate.js";

/** Where a logger finds its emitter: the emitter itself, or one that follows the global logger. */
export interface EmitterSource {
  current(): Emitter;
  derive(step: (emitter: Emitter) => Emitter): EmitterSource;
  with(fields: unknown): EmitterSource;
}

/** The state of one logger, and the way from a call to its core. It never changes. */
export class Emitter implements EmitterSource {
  constructor(
    readonly core: Core,
    readonly name: string,
    readonly settings: Settings,
    readonly bindings?: Bindings,
    readonly open?: Namespace,
  ) {}

  current(): Emitter {
    return this;
  }

  derive(step: (emitter: Emitter) => Emitter): Emitter {
    return step(this);
  }

  report(fault: unknown): void {
    report(fault, this.settings.onError);
  }

  enabled(level: Level): boolean {
    try {
      return this.core.enabled(level, this.name);
    } catch (fault) {
      this.report(fault);
      return false;
    }
  }

  /**
   * Writes an entry of an enabled level. Never throws. It and `offer` must not be named like a
   * logging method, because Bun finds the `boundary` frame by its name.
   */
  emit(
    level: Level,
    boundary: Boundary,
    message: unknown,
    fields?: unknown,
    ...more: unknown[]
  ): void {
    if (typeof message !== "string" || more.length > 0) {
      this.emit(level, boundary, ...readArguments(message, fields, ...more));
      return;
    }
    try {
      let entry = this.#entry(level, message);
      const writer = this.core.check(entry);
      if (!writer) return;
      const given = toFields(fields, level);
      // V8 pays for each frame that it skips, so the stack is taken from here and no deeper.
      const frames = this.#framesFor(entry, given);
      if (frames > 0) entry = this.#located(entry, captureStack(boundary, frames), frames);
      this.#write(writer, entry, given);
    } catch (fault) {
      this.report(fault);
    }
  }

  /** Does the part of a call that needs no fields. The rest may panic or exit, by the level. */
  offer(
    level: Level,
    boundary: Boundary,
    message: string,
    fields = NO_FIELDS,
  ): ((fields: unknown) => unknown) | undefined {
    const action = terminalAction(level, this.settings);
    let entry: Entry = { level, time: 0, name: this.name, message };
    let writer: EntryWriter | undefined;
    try {
      const enabled = this.enabled(level);
      if (enabled || action) entry = this.#entry(level, message);
      if (enabled) writer = this.core.check(entry);
      const frames = writer ? this.#framesFor(entry, fields) : 0;
      if (frames > 0) entry = this.#located(entry, captureStack(boundary, frames), frames);
    } catch (fault) {
      this.report(fault);
    }
    if (!writer && !action) return undefined;
    return (fields) => {
      const given = toFields(fields);
      const stack = entry.stack && hasErrorField(given) ? undefined : entry.stack;
      if (writer) this.#write(writer, { ...entry, stack }, given);
      return action && terminate(action, this.core, this.settings, entry, given);
    };
  }

  with(value: unknown): Emitter {
    const { core, name, settings, open } = this;
    try {
      const fields = toFields(value);
      const bindings = bind(this.bindings, fields, open === undefined ? "with" : "namespace");
      if (open === undefined) return new Emitter(core.with(fields), name, settings, bindings);
      return new Emitter(core, name, settings, bindings, {
        ...open,
        scope: open.scope.with(fields),
      });
    } catch (fault) {
      this.report(fault);
      return this;
    }
  }

  withLazy(value: unknown): Emitter {
    // A namespace's fields are not encoded before an entry needs them anyway.
    if (this.open) return this.with(value);
    const fields = toFields(value);
    const core = new LazyContextCore(this.core, fields);
    return new Emitter(core, this.name, this.settings, bind(this.bindings, fields, "withLazy"));
  }

  named(part: string): Emitter {
    const name = this.name && part ? `${this.name}.${part}` : this.name || part;
    return new Emitter(coreForNewName(this.core), name, this.settings, this.bindings, this.open);
  }

  namespace(key: string): Emitter {
    const open = { key, scope: Scope.of(), parent: this.open };
    return new Emitter(this.core, this.name, this.settings, this.bindings, open);
  }

  /** Throws at a bad option. */
  withOptions(options: LoggerOptions, wrapCore?: (core: Core) => Core): Emitter {
    const settings = applyOptions(this.settings, options);
    const core = wrapCore ? wrapCore(this.core) : this.core;
    demandCore(core);
    // Faults that surface between calls stay with the first handler, since the core is shared.
    const first = this.settings.onError ?? settings.onError;
    if (first && (wrapCore || !this.settings.onError)) core.reportTo?.(first);
    const name = String(options.name ?? this.name);
    const emitter = new Emitter(core, name, settings, this.bindings, this.open);
    return options.fields ? emitter.with(options.fields) : emitter;
  }

  #entry(level: Level, message: string): Entry {
    const time = this.settings.clock();
    // Every entry has the same six keys, which keeps the code that reads them monomorphic.
    return { level, time, name: this.name, message, caller: undefined, stack: undefined };
  }

  /** How many frames an entry needs: all for a stack, a few for the caller, or none. */
  #framesFor(entry: Entry, fields: Fields): number {
    const { caller, callerSkip, stackGate } = this.settings;
    const atStackLevel = stackGate?.enabled(entry.level, entry.name) === true;
    if (atStackLevel && !this.bindings?.hasError && !hasErrorField(fields)) return Infinity;
    return caller ? callerSkip + 1 : 0;
  }

  /** A single capture serves both the caller and the stack. */
  #located({ level, time, name, message }: Entry, text: string, frames: number): Entry {
    const { caller, callerSkip } = this.settings;
    return {
      level,
      time,
      name,
      message,
      caller: caller ? callerIn(text, callerSkip) : undefined,
      stack: frames === Infinity ? framesIn(text, callerSkip).join("\n") : undefined,
    };
  }

  #write(writer: EntryWriter, entry: Entry, given: Fields): void {
    const { depth } = state;
    const call = state.calls[depth + 1];
    if (call === undefined) {
      this.report(new Error("dropped an entry: logging it logs again, without end"));
      return;
    }
    state.depth = depth + 1;
    call.emitter = this;
    try {
      const context = this.#context();
      let result: unknown;
      if (context === undefined && this.open === undefined) result = writer.write(entry, given);
      else {
        const layers = nest(given, this.open);
        result = writeLayers(writer, entry, context ? layers.over(context) : layers);
      }
      if (result !== undefined) reportRejection(result, (fault) => this.report(fault));
    } catch (fault) {
      this.report(fault);
    } finally {
      state.depth = depth;
      call.emitter = call.lazyResults = undefined;
    }
  }

  #context(): Scope | undefined {
    const sources = this.settings.context;
    let ambient: Fields | undefined;
    for (let at = 0; at < sources.length; at++) {
      try {
        const found = (sources[at] as ContextSource)();
        if (found !== NO_FIELDS && found) ambient = joined(ambient, toFields(found));
      } catch (fault) {
        this.#contextThrew(fault);
      }
    }
    return ambient === undefined ? undefined : outranked(ambient, this.bindings);
  }

  #contextThrew(fault: unknown): void {
    this.report(new Error(`a context function threw: ${messageOf(fault)}`, { cause: fault }));
  }
}

function joined(lower: Fields | undefined, upper: Fields): Fields {
  return lower === undefined ? upper : overlay(lower, upper);
}
