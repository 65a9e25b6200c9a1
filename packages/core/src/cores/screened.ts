import { screenFaults } from "../call/faults.js";
import type {
  Caller,
  Core,
  Entry,
  EntryWriter,
  ErrorHandler,
  Fields,
  Layers,
} from "../contracts.js";
import { NO_FIELDS } from "../values/fields.js";
import { FieldLayers, writeLayers } from "../values/layers.js";
import { widestLimits } from "../values/rules.js";
import { type Screen, screenText } from "../values/screen.js";
import { copyFields, snapshot } from "../values/snapshot.js";
import { CoreWrapper } from "./core-wrapper.js";

/**
 * Returns a core that hides what `screen` says from `core`. The built-in encoders ask the screen as
 * they write, and any other core gets a screened snapshot. `redact` is built on it.
 */
export function screened(core: Core, screen: Screen): Core {
  const guarded = new ScreenedCore(core, screen);
  core.guardWith?.((inner) => new ScreenedCore(inner, screen));
  screenFaults(screen);
  return guarded;
}

class ScreenedCore extends CoreWrapper {
  readonly #screen: Screen;

  constructor(inner: Core, screen: Screen) {
    super(inner);
    this.#screen = screen;
  }

  with(fields: Fields): Core {
    const screen = this.#screen;
    return new ScreenedCore(this.inner.with(copyFields(fields, undefined, screen)), screen);
  }

  /** A core beneath sees the message here already, as a sampler's hook does. */
  override check(entry: Entry): EntryWriter | undefined {
    const clean = screenEntry(entry, this.#screen);
    const writer = this.inner.check(clean);
    return writer && new ScreenedWriter(writer, this.#screen, entry, clean);
  }

  override reportTo(handler: ErrorHandler): void {
    this.#screen.reporter?.reportTo(handler);
    super.reportTo(handler);
  }
}

class ScreenedWriter implements EntryWriter {
  readonly #writer: EntryWriter;
  readonly #screen: Screen;
  readonly #checked: Entry;
  readonly #clean: Entry;

  constructor(writer: EntryWriter, screen: Screen, checked: Entry, clean: Entry) {
    this.#writer = writer;
    this.#screen = screen;
    this.#checked = checked;
    this.#clean = clean;
  }

  write(entry: Entry, fields: Fields): unknown {
    if (fields === NO_FIELDS) return this.#writer.write(this.#cleaned(entry), fields);
    return this.#pass(entry, new FieldLayers(undefined, fields, this.#screen));
  }

  writeLayers(entry: Entry, layers: Layers): unknown {
    return this.#pass(entry, (layers as FieldLayers).behind(this.#screen));
  }

  #pass(entry: Entry, layers: Layers): unknown {
    const clean = this.#cleaned(entry);
    // Limits of the screen's own are not the encoder's, so they take a copy.
    if (this.#screen.limits) return this.#writer.write(clean, layers.merged());
    return writeLayers(this.#writer, clean, layers);
  }

  #cleaned(entry: Entry): Entry {
    return entry === this.#checked ? this.#clean : screenEntry(entry, this.#screen);
  }
}

function screenEntry(entry: Entry, screen: Screen): Entry {
  const { level, time, name, message, caller, stack } = entry;
  return {
    level,
    time,
    name: name && screenPart(name, screen),
    message: screenPart(message, screen),
    caller: caller && screenCaller(caller, screen),
    stack: stack && screenPart(stack, screen),
  };
}

function screenCaller(caller: Caller, screen: Screen): Caller {
  const file = screenPart(caller.file, screen);
  return file === caller.file ? caller : { ...caller, file };
}

function screenPart(part: string, screen: Screen): string {
  const { limits } = screen;
  const text = screenText(screen, part, (limits ?? widestLimits()).string);
  return limits && text.length * 3 > limits.string
    ? (snapshot({ text }, { limits }).text as string)
    : text;
}
