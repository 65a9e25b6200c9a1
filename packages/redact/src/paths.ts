/** The keys and array indexes that lead from the fields to a value. */
export type Path = readonly (string | number)[];

/** A name after a dot or at the start, or else an index, `*` or quoted key in brackets. */
const STEP = /(?:^|(?<!^)\.)(\*|[^.[\]*]+)|\[(?:(\*|\d+)|"([^"]*)"|'([^']*)')\]/gy;

/** Splits `a.*.b`, `a[0].b` or `a["b.c"]` into its steps. Throws at anything else. */
export function parsePath(text: string): Path {
  const steps = [...text.matchAll(STEP)];
  if (steps.map(([step]) => step).join("") !== text) {
    throw new SyntaxError(
      `redact: cannot read the path "${text}"; write it as a.b, a.*.b, a[0] or a["b.c"], ` +
        "or use keys to hide a name at any depth",
    );
  }
  return steps.map((step) => (step[1] ?? step[2] ?? step[3] ?? step[4]) as string);
}

/** Whether one of the parsed paths leads to `path`. */
export function matchesAny(wanted: readonly Path[], path: Path): boolean {
  for (const steps of wanted) {
    if (steps.length !== path.length) continue;
    if (steps.every((step, at) => step === "*" || step === String(path[at]))) return true;
  }
  return false;
}
