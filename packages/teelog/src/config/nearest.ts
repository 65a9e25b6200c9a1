/** Says what to write in place of an unknown name: the nearest known one, or else all of them. */
export function suggest(name: string, known: readonly string[]): string {
  const wanted = name.slice(0, 64).toLowerCase();
  let nearest: string | undefined;
  let least = Number.POSITIVE_INFINITY;
  for (const candidate of known) {
    const lower = candidate.toLowerCase();
    const edits = distance(wanted, lower);
    const isPart = wanted.length > 2 && (lower.includes(wanted) || wanted.includes(lower));
    if (edits < least && (isPart || edits <= Math.max(2, Math.ceil(lower.length / 3)))) {
      nearest = candidate;
      least = edits;
    }
  }
  return nearest ? `did you mean "${nearest}"?` : `use one of ${known.join(", ")}`;
}

/** Levenshtein's distance. */
function distance(from: string, to: string): number {
  const row = Array.from({ length: to.length + 1 }, (_, at) => at);
  for (let line = 0; line < from.length; line++) {
    let diagonal = line;
    let left = line + 1;
    for (let at = 1; at <= to.length; at++) {
      const above = row[at] as number;
      left = Math.min(above + 1, left + 1, diagonal + (from[line] === to[at - 1] ? 0 : 1));
      row[at] = left;
      diagonal = above;
    }
  }
  return row[to.length] as number;
}
