import {
  type Core,
  defineCore,
  type Entry,
  type Fields,
  type Level,
  type LevelName,
  type LevelOption,
  mergeFields,
  parseLevel,
  snapshot,
} from "@teelog/core";
import { sameValue } from "./same-value.js";

/** An entry that an observer took. */
export interface ObservedEntry extends Entry {
  /** Context and call fields, merged and copied at the call. Errors and Dates keep their types. */
  readonly fields: Fields;
}

/** The entries that an observer has taken. A filter gives a live view of some of them. */
export interface ObservedLogs extends Iterable<ObservedEntry> {
  /** How many there are. */
  readonly length: number;
  /** Returns them, oldest first. */
  all(): ObservedEntry[];
  /** Returns them, and removes them from the observer. */
  takeAll(): ObservedEntry[];
  /** Those of exactly this level. */
  filterLevel(level: LevelName | Level): ObservedLogs;
  /** Those whose message is this text, or matches this RegExp. */
  filterMessage(message: string | RegExp): ObservedLogs;
  /** Those whose logger's name is this text, or matches this RegExp. */
  filterName(name: string | RegExp): ObservedLogs;
  /** Those that have this field and, if one is given, a value that is written like this one. */
  filterField(key: string, ...value: [value?: unknown]): ObservedLogs;
  /** Those that `keep` accepts. */
  filter(keep: (entry: ObservedEntry) => boolean): ObservedLogs;
}

/** Returns a core that keeps its entries in `logs`, from `level`; by default all of them. */
export function observer(level: LevelOption = "trace"): { core: Core; logs: ObservedLogs } {
  const entries = new Set<ObservedEntry>();
  const core = defineCore({
    level,
    write(entry, given) {
      const fields = snapshot(given, { callLazy: true });
      // Merging drops the parts that an entry lacks, which a strict comparison would trip over.
      entries.add(mergeFields({ ...entry, fields }) as unknown as ObservedEntry);
    },
  });
  return { core, logs: view(entries, () => true) };
}

function view(entries: Set<ObservedEntry>, shows: (entry: ObservedEntry) => boolean): ObservedLogs {
  const all = (): ObservedEntry[] => [...entries].filter(shows);
  const filter: ObservedLogs["filter"] = (keep) =>
    view(entries, (entry) => shows(entry) && keep(entry));
  return {
    get length() {
      return all().length;
    },
    [Symbol.iterator]: () => all().values(),
    all,
    takeAll: () => all().filter((entry) => entries.delete(entry)),
    filter,
    filterLevel(level) {
      const wanted = parseLevel(level);
      return filter((entry) => entry.level === wanted);
    },
    filterMessage: (message) => filter((entry) => matches(entry.message, message)),
    filterName: (name) => filter((entry) => matches(entry.name, name)),
    filterField: (key, ...value) =>
      filter(({ fields }) => {
        const found = Object.hasOwn(fields, key) ? fields[key] : undefined;
        return value.length > 0 ? sameValue(found, value[0]) : found !== undefined;
      }),
  };
}

function matches(text: string, wanted: string | RegExp): boolean {
  // Unlike `test`, `search` ignores where a global RegExp stopped last time.
  return typeof wanted === "string" ? text === wanted : text.search(wanted) >= 0;
}
