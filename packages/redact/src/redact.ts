import {
  type Core,
  CoreWrapper,
  type Entry,
  type EntryWriter,
  type ErrorHandler,
  type Fields,
} from "@teelog/core";
import { type RedactOptions, readOptions } from "./options.js";
import { Redactor } from "./redactor.js";

/**
 * Returns a core that hands `core` copies of entries and fields with their secrets hidden. What it
 * cannot inspect is not passed on. Throws at a bad option.
 */
export function redact(core: Core, options: RedactOptions = {}): Core {
  return new RedactingCore(core, new Redactor(readOptions(options)));
}

class RedactingCore extends CoreWrapper {
  readonly #redactor: Redactor;

  constructor(inner: Core, redactor: Redactor) {
    super(inner);
    this.#redactor = redactor;
  }

  with(fields: Fields): Core {
    return new RedactingCore(this.inner.with(this.#redactor.fields(fields)), this.#redactor);
  }

  /** A core beneath sees the message here already, as a sampler's hook does. */
  override check(checked: Entry): EntryWriter | undefined {
    const redactor = this.#redactor;
    const clean = cleanEntry(checked, redactor);
    const writer = this.inner.check(clean);
    if (!writer) return undefined;
    return {
      write: (entry, fields) =>
        writer.write(
          entry === checked ? clean : cleanEntry(entry, redactor),
          redactor.fields(fields),
        ),
    };
  }

  override reportTo(handler: ErrorHandler): void {
    this.#redactor.reporter.reportTo(handler);
    super.reportTo(handler);
  }
}

function cleanEntry(entry: Entry, redactor: Redactor): Entry {
  const { level, time, name, message, caller, stack } = entry;
  return {
    level,
    time,
    name: name && redactor.text(name),
    message: redactor.text(message),
    caller: caller && { ...caller, file: redactor.text(caller.file) },
    stack: stack && redactor.text(stack),
  };
}
