import type { Recording } from "./recordings.js";

interface Ring {
  readonly request: unknown;
  readonly recordings: Recording[];
  usedAt: number;
  /** Its neighbours in the order of last use. */
  older: Ring | undefined;
  newer: Ring | undefined;
}

const MAX_WEIGHT = 16 << 20;
const MAX_IDLE_MS = 5 * 60_000;

/** The latest recordings of each request, in bounded memory. The longest idle are given up first. */
export class Rings {
  readonly #size: number;
  readonly #rings = new Map<unknown, Ring>();
  #oldest: Ring | undefined;
  #newest: Ring | undefined;
  #weight = 0;

  constructor(size: number) {
    this.#size = size;
  }

  get isEmpty(): boolean {
    return this.#oldest === undefined;
  }

  add(request: unknown, recording: Recording): void {
    const usedAt = recording.entry.time;
    this.expire(usedAt);
    let ring = this.#rings.get(request);
    if (ring) this.#unlink(ring);
    else {
      ring = { request, recordings: [], usedAt, older: undefined, newer: undefined };
      this.#rings.set(request, ring);
    }
    ring.usedAt = usedAt;
    this.#append(ring);
    this.#weight += recording.weight;
    if (ring.recordings.push(recording) > this.#size) this.#dropFirst(ring);
    while (this.#weight > MAX_WEIGHT && this.#oldest) this.#dropFirst(this.#oldest);
  }

  /** Returns a request's recordings, oldest first, and forgets them. */
  take(request: unknown): readonly Recording[] {
    const ring = this.#rings.get(request);
    if (!ring) return [];
    this.#rings.delete(request);
    this.#unlink(ring);
    for (const { weight } of ring.recordings) this.#weight -= weight;
    return ring.recordings;
  }

  /** Forgets the requests that have long been silent by `time`. */
  expire(time: number): void {
    while (this.#oldest && time - this.#oldest.usedAt > MAX_IDLE_MS)
      this.take(this.#oldest.request);
  }

  clear(): void {
    while (this.#oldest) this.take(this.#oldest.request);
  }

  #dropFirst(ring: Ring): void {
    this.#weight -= ring.recordings.shift()?.weight ?? 0;
    if (ring.recordings.length === 0) this.take(ring.request);
  }

  #append(ring: Ring): void {
    ring.older = this.#newest;
    ring.newer = undefined;
    if (this.#newest) this.#newest.newer = ring;
    else this.#oldest = ring;
    this.#newest = ring;
  }

  #unlink({ older, newer }: Ring): void {
    if (older) older.newer = newer;
    else this.#oldest = newer;
    if (newer) newer.older = older;
    else this.#newest = older;
  }
}
