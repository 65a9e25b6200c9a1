import type { Entry, Level } from "@teelog/core";

const BUCKETS = 4096;
/** Bounds the work for a huge message. */
const MAX_HASHED = 4096;

/** zap's counts by level and message, in fixed memory. Messages with one hash share a count. */
export class Counters {
  readonly #tick: number;
  /** For each level in use, the count and the window's end of each bucket, side by side. */
  readonly #tables = new Map<Level, Float64Array>();
  /** When the window of the entry that was counted last ends. */
  windowEnd = 0;

  constructor(tick: number) {
    this.#tick = tick;
  }

  /** Returns the entry's number in its window, from 1. */
  count({ level, message, time }: Entry): number {
    const table = this.#tables.get(level) ?? this.#addTable(level);
    const at = (fnv1a(message) % BUCKETS) * 2;
    const left = (table[at + 1] as number) - time;
    // A clock that was set back must not hold a window open until it has caught up.
    const isOpen = table[at] !== 0 && left > 0 && left <= this.#tick * 2;
    const count = isOpen ? (table[at] as number) + 1 : 1;
    table[at] = count;
    if (!isOpen) table[at + 1] = time + this.#tick;
    this.windowEnd = table[at + 1] as number;
    return count;
  }

  #addTable(level: Level): Float64Array {
    const table = new Float64Array(BUCKETS * 2);
    this.#tables.set(level, table);
    return table;
  }
}

function fnv1a(text: string): number {
  let hash = 0x811c9dc5 | 0;
  const end = Math.min(text.length, MAX_HASHED);
  for (let at = 0; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash & 0x3fffffff;
}
