import {
  type Core,
  CoreWrapper,
  type Entry,
  type EntryWriter,
  type Fields,
  Level,
} from "@teelog/core";

/**
 * Gives an entry below a core's threshold to whoever takes the most verbose level that the core
 * has on. Asking no higher than that keeps it from a stricter sibling in a tee.
 */
export class LoweredCore extends CoreWrapper {
  override enabled(level: Level, name: string): boolean {
    return this.#nearestEnabled(level, name) !== undefined;
  }

  with(fields: Fields): Core {
    return new LoweredCore(this.inner.with(fields));
  }

  /** A writer checks no level again, so it writes the entry with its true one. */
  override check(entry: Entry): EntryWriter | undefined {
    const level = this.#nearestEnabled(entry.level, entry.name);
    return level === undefined ? undefined : this.inner.check({ ...entry, level });
  }

  #nearestEnabled(from: Level, name: string): Level | undefined {
    for (let level = from; level <= Level.Fatal; level++) {
      if (this.inner.enabled(level, name)) return level;
    }
    return undefined;
  }
}
