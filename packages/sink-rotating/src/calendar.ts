const HOUR = 3_600_000;

/** Returns what the clock on the wall shows at `time`, as if that were UTC. */
export function toWallClock(time: number, local: boolean): number {
  return local ? time - new Date(time).getTimezoneOffset() * 60_000 : time;
}

/** The reverse of `toWallClock`. Of an hour that comes twice it gives the first. */
export function fromWallClock(wall: number, local: boolean): number {
  // A date and time without a zone is read as local.
  return local ? Date.parse(new Date(wall).toISOString().slice(0, -1)) : wall;
}

/** Returns when the period around `time` ends. Periods follow the clock, not the program's start. */
export function endOfPeriod(time: number, interval: number, local: boolean): number {
  if (interval === Infinity) return Infinity;
  const wall = toWallClock(time, local);
  const wallEnd = (Math.floor(wall / interval) + 1) * interval;
  const steadyEnd = time + (wallEnd - wall);
  // Where the clocks change, a day has 23 or 25 hours, but an hour is still an hour.
  if (interval <= HOUR) return steadyEnd;
  const end = fromWallClock(wallEnd, local);
  return end > time ? end : steadyEnd;
}
