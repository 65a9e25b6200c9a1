const MAX_BARS = 24;
/** Each is a multiple of the one before it, so that bars can be joined. After a day they double. */
const WIDTHS = [1, 5, 15, 60, 300, 900, 3600, 3 * 3600, 6 * 3600, 12 * 3600, 86_400].map(
  (seconds) => seconds * 1000,
);

export interface Bar {
  readonly start: number;
  count: number;
  errors: number;
}

/** Counts entries over time, in bars that widen as the span grows. */
export class Timeline {
  first = Infinity;
  last = -Infinity;
  width = WIDTHS[0] as number;
  #bars = new Map<number, Bar>();

  add(time: number, isError: boolean): void {
    if (time < this.first || time > this.last) {
      this.first = Math.min(this.first, time);
      this.last = Math.max(this.last, time);
      while (Math.floor(this.last / this.width) - Math.floor(this.first / this.width) >= MAX_BARS)
        this.#widen();
    }
    const bar = this.#barAt(time);
    bar.count++;
    if (isError) bar.errors++;
  }

  /** In order, the empty ones too. */
  bars(): Bar[] {
    const bars: Bar[] = [];
    for (
      let time = Math.floor(this.first / this.width) * this.width;
      time <= this.last;
      time += this.width
    )
      bars.push(this.#barAt(time));
    return bars;
  }

  #barAt(time: number): Bar {
    const index = Math.floor(time / this.width);
    let bar = this.#bars.get(index);
    if (bar === undefined) {
      bar = { start: index * this.width, count: 0, errors: 0 };
      this.#bars.set(index, bar);
    }
    return bar;
  }

  #widen(): void {
    const narrow = this.#bars;
    this.width = WIDTHS.find((width) => width > this.width) ?? this.width * 2;
    this.#bars = new Map();
    for (const { start, count, errors } of narrow.values()) {
      const bar = this.#barAt(start);
      bar.count += count;
      bar.errors += errors;
    }
  }
}
