import { type Condition, HOLDS } from "../call/conditions.js";
import type { Options } from "../call/options.js";
import { severityOf } from "./levels.js";
import { pathReader } from "./paths.js";
import type { Row } from "./row.js";

export type Filter = (row: Row) => boolean;

/** A line with no known level or time passes the filters on those, since it may be a crash's last words. */
export function filterOf({ level, since, until, where, grep }: Options): Filter {
  const filters: Filter[] = [];
  if (since > -Infinity || until < Infinity) {
    filters.push(({ moment }) => moment === -Infinity || (moment >= since && moment <= until));
  }
  if (level)
    filters.push(
      (row) => row.severity?.rank === undefined || level(row.severity.rank, row.textOf(row.name)),
    );
  filters.push(...where.map(filterOfCondition));
  // A message is also matched as it is shown, without the escapes of its JSON.
  for (const pattern of grep)
    filters.push(
      (row) => pattern.test(row.text) || (row.isEntry && pattern.test(row.textOf(row.message))),
    );
  return filters.reduce(
    (all, next) => (row) => all(row) && next(row),
    () => true,
  );
}

/** Returns what gives a line's value at a path. `level`, `msg` and `logger` work for any logger's lines. */
export function fieldReader(path: string): (row: Row) => string | undefined {
  const read = pathReader(path);
  if (path === "level") return (row) => row.severity?.label ?? read(row.members);
  if (path === "msg" || path === "message")
    return (row) => read(row.members) ?? (row.textOf(row.message) || undefined);
  if (path === "logger") return (row) => read(row.members) ?? (row.textOf(row.name) || undefined);
  return (row) => read(row.members);
}

function filterOfCondition({ path, operator, value, holds }: Condition): Filter {
  const read = fieldReader(path);
  const byValue: Filter = (row) => row.format !== "text" && holds(read(row));
  const rank = path === "level" ? severityOf(value)?.rank : undefined;
  const holdsFor = HOLDS[operator];
  if (rank === undefined || !holdsFor) return byValue;
  return (row) =>
    row.severity?.rank === undefined
      ? holdsFor(Number.NaN) && byValue(row)
      : holdsFor(row.severity.rank - rank);
}
