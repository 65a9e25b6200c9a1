/** Where a secret lies in a text. */
export type Span = [start: number, end: number];

/** For each match, `secretOf` gives the secret that ends at the pattern's `lastIndex`, or "". */
export function scan(
  text: string,
  pattern: RegExp,
  spans: Span[],
  secretOf: (match: RegExpExecArray) => string,
): void {
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const { length } = secretOf(match);
    if (length > 0) spans.push([pattern.lastIndex - length, pattern.lastIndex]);
    else if (match[0] === "") {
      pattern.lastIndex += (text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1;
    }
  }
}

/** Returns the spans in order, with those that overlap made one. */
export function merge(spans: Span[]): Span[] {
  const merged: Span[] = [];
  for (const span of spans.sort(([a], [b]) => a - b)) {
    const last = merged.at(-1);
    if (last && span[0] < last[1]) last[1] = Math.max(last[1], span[1]);
    else merged.push(span);
  }
  return merged;
}

/** What a sticky pattern matches at `at`; empty if nothing. */
export function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? "";
}
