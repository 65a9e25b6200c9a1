const MAX_KEYS = 20_000;
const MAX_KEY_LENGTH = 160;

/**
 * Counts texts in bounded memory. When there are too many, the rarer half is forgotten, so a count
 * may then be too low, by `slack` at most.
 */
export class Tally {
  readonly #counts = new Map<string, number>();
  slack = 0;

  add(text: string): void {
    // A slice would keep the whole text alive.
    const key =
      text.length > MAX_KEY_LENGTH
        ? Buffer.from(`${text.slice(0, MAX_KEY_LENGTH)}…`).toString()
        : text;
    const counts = this.#counts;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    if (counts.size <= MAX_KEYS) return;
    const middle = Float64Array.from(counts.values()).sort()[MAX_KEYS / 2] as number;
    for (const [each, count] of counts) if (count <= middle && each !== key) counts.delete(each);
    this.slack += middle;
  }

  /** The commonest first. */
  top(count: number): [text: string, count: number][] {
    return [...this.#counts].sort((a, b) => b[1] - a[1]).slice(0, count);
  }
}
