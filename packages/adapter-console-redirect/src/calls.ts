import { duration, type Fields, Level, mergeFields, NO_FIELDS } from "@teelog/core";

/** What one call to the console has to say. */
export interface Call {
  readonly level: Level;
  /** What to format, as `console.log` would. */
  readonly args: readonly unknown[];
  /** Text to put before the formatted arguments. */
  readonly prefix?: string;
  readonly fields?: Fields;
}

/** The methods of a console, each giving the entry that it stands for, if any. */
export type CallReaders = Record<string, (...args: unknown[]) => Call | undefined>;

/** How the runtime turns values into text. */
export interface Formatter {
  format(...args: unknown[]): string;
  inspect(value: unknown, options?: unknown): string;
}

/** Programs forget to end timers and groups, and make labels from data. */
const MAX_LABELS = 10_000;
const MAX_GROUPS = 16;

/** The methods that keep nothing between calls. `level` is that of `console.log`. */
export function plainCalls(level: Level, { inspect }: Formatter): CallReaders {
  const at =
    (level: Level) =>
    (...args: unknown[]): Call => ({ level, args });
  return {
    debug: at(Level.Debug),
    info: at(Level.Info),
    warn: at(Level.Warn),
    error: at(Level.Error),
    log: at(level),
    dirxml: at(level),
    dir: (value, options) => ({ level, args: [inspect(value, options)] }),
    trace: (...args) => ({ level, args, prefix: args.length > 0 ? "Trace:" : "Trace" }),
    assert(holds, ...args) {
      const prefix = args.length > 0 ? "Assertion failed:" : "Assertion failed";
      return holds ? undefined : { level: Level.Error, args, prefix };
    },
    table(data, columns) {
      if (!isObject(data)) return { level, args: [data] };
      const table = Array.isArray(columns) ? pickColumns(data, columns) : data;
      return { level, args: ["table"], fields: { table } };
    },
    clear: () => undefined,
  };
}

const isObject = (value: unknown): value is Fields => typeof value === "object" && value !== null;

function pickColumns(rows: object, columns: string[]): unknown {
  const pick = (row: unknown): unknown =>
    isObject(row) ? Object.fromEntries(columns.map((key) => [key, row[key]])) : row;
  if (Array.isArray(rows)) return rows.map(pick);
  if (rows instanceof Set) return [...rows].map(pick);
  const entries = rows instanceof Map ? [...rows] : Object.entries(rows);
  return new Map(entries.map(([key, row]) => [key, pick(row)]));
}

/** Sets a label's number, and forgets the label that has gone longest without one. */
function remember(labels: Map<string, number>, label: string, value: number): void {
  labels.delete(label);
  if (labels.size >= MAX_LABELS) labels.delete(labels.keys().next().value as string);
  labels.set(label, value);
}

const misuse = (text: string): Call => ({ level: Level.Warn, args: [text] });

/** `count` and `countReset`. */
export function counterCalls(level: Level): CallReaders {
  const counts = new Map<string, number>();
  return {
    count(name = "default") {
      const label = String(name);
      const count = (counts.get(label) ?? 0) + 1;
      remember(counts, label, count);
      return { level, args: [`${label}: ${count}`], fields: { count } };
    },
    countReset: (name = "default") =>
      counts.delete(String(name)) ? undefined : misuse(`Count "${String(name)}" does not exist`),
  };
}

/** `time`, `timeLog` and `timeEnd`. */
export function timerCalls(level: Level): CallReaders {
  const starts = new Map<string, number>();
  const read = (label: string, args: unknown[]): Call => {
    const start = starts.get(label);
    if (start === undefined) return misuse(`Timer "${label}" does not exist`);
    const ms = Math.round((performance.now() - start) * 1000) / 1000;
    return { level, args, prefix: `${label}: ${ms}ms`, fields: { duration: duration(ms) } };
  };
  return {
    time(name = "default") {
      const label = String(name);
      if (starts.has(label)) return misuse(`Timer "${label}" already exists`);
      remember(starts, label, performance.now());
      return undefined;
    },
    timeLog: (name = "default", ...args) => read(String(name), args),
    timeEnd(name = "default") {
      const call = read(String(name), []);
      starts.delete(String(name));
      return call;
    },
  };
}

/** The open groups of one console. */
export class Groups {
  readonly #labels: string[] = [];
  #depth = 0;

  /** `group`, `groupCollapsed` and `groupEnd`. */
  calls(level: Level, { format }: Formatter): CallReaders {
    const group = (...args: unknown[]): Call | undefined => {
      const label = format(...args);
      if (this.#depth++ < MAX_GROUPS) this.#labels.push(label);
      return args.length > 0 ? { level, args } : undefined;
    };
    const groupEnd = (): undefined => {
      if (this.#depth > 0 && --this.#depth < MAX_GROUPS) this.#labels.pop();
    };
    return { group, groupCollapsed: group, groupEnd };
  }

  /** Adds the field `group`, where a terminal would indent. */
  mark(fields = NO_FIELDS): Fields {
    const group = this.#labels.filter(Boolean).join(" > ");
    return group ? mergeFields({ group }, fields) : fields;
  }
}
