/** A clock that moves only when told to. Give it to a logger as its `clock`. */
export interface ManualClock {
  /** Returns the time in epoch milliseconds. */
  (): number;
  /** Moves it on by `ms`. */
  advance(ms: number): void;
  /** Moves it to a time, which may be earlier. */
  set(time: number | Date | string): void;
}

/** Returns a clock that stands at `start`; by default the epoch. Throws at an invalid time. */
export function manualClock(start: number | Date | string = 0): ManualClock {
  let now = readTime(start);
  return Object.assign(() => now, {
    advance(ms: number): void {
      if (!Number.isFinite(ms)) throw new TypeError("advance takes a number of milliseconds");
      now += ms;
    },
    set(time: number | Date | string): void {
      now = readTime(time);
    },
  });
}

function readTime(time: number | Date | string): number {
  const ms = typeof time === "number" ? time : new Date(time).getTime();
  if (Number.isFinite(ms)) return ms;
  throw new RangeError(`"${time}" is no time; use epoch milliseconds, a Date or ISO 8601 text`);
}
