import type { Place } from "@teelog/core";

/** The keys and array indexes that lead from the fields to a value. */
export type Path = readonly (string | number)[];

/** A name after a dot or at the start, or else an index, `*` or quoted key in brackets. */
const STEP = /(?:^|(?<!^)\.)(\*|[^.[\]*]+)|\[(?:(\*|\d+)|"([^"]*)"|'([^']*)'|`([^`]*)`)\]/gy;

/** Splits `a.*.b`, `a[0].b` or `a["b.c"]` into its steps. Throws at anything else. */
export function parsePath(text: string): Path {
  const steps = [...text.matchAll(STEP)];
  if (steps.map(([step]) => step).join("") !== text) {
    throw new SyntaxError(
      `redact: cannot read the path "${text}"; write it as a.b, a.*.b, a[0] or a["b.c"], ` +
        "or use keys to hide a name at any depth",
    );
  }
  return steps.map((step) => (step[1] ?? step[2] ?? step[3] ?? step[4] ?? step[5]) as string);
}

/** Keys that a preset or the pino facade renames, as paths. A rule holds under either name. */
const SAME_PLACE: readonly (readonly Path[])[] = [
  [["error"], ["err"]],
  [["error", "stack"], ["error", "stack_trace"], ["error.stack_trace"], ["errorVerbose"]],
  [["trace_id"], ["trace", "id"], ["trace.id"], ["logging.googleapis.com/trace"]],
  [["span_id"], ["span", "id"], ["span.id"], ["logging.googleapis.com/spanId"]],
];

/** Returns a path, and those that lead to the same value before an encoder has renamed it. */
export function withOtherNames(path: Path): Path[] {
  const found = new Map<string, Path>();
  const add = (steps: Path): unknown => steps.length > 0 && found.set(JSON.stringify(steps), steps);
  add(path);
  // A field whose key the line itself uses is written as `fields.<key>`.
  const [first, ...rest] = path;
  if (first === "fields" && typeof rest[0] === "string" && rest[0] !== "*") add(rest);
  if (`${first}`.startsWith("fields.")) add([`${first}`.slice("fields.".length), ...rest]);
  for (const steps of found.values()) {
    for (const names of SAME_PLACE) {
      const used = names.find((name) => name.every((step, at) => step === steps[at]));
      if (used) for (const name of names) add([...name, ...steps.slice(used.length)]);
    }
    if (steps.at(-1) === "stack_trace") add([...steps.slice(0, -1), "stack"]);
  }
  return [...found.values()];
}

/** Whether one of the parsed paths could lead to a member with this key. */
export function endsSomePath(wanted: readonly Path[], key: string): boolean {
  return wanted.some((steps) => steps.at(-1) === "*" || steps.at(-1) === key);
}

/** Whether one of the parsed paths leads to a member of `place`. */
export function matchesAny(wanted: readonly Path[], slot: string | number, place: Place): boolean {
  for (const steps of wanted) {
    let at = place.depth;
    if (steps.length !== at + 1 || !fits(steps[at], slot)) continue;
    let outer: Place | undefined = place;
    while (--at >= 0 && fits(steps[at], outer?.slot)) outer = outer?.outer;
    if (at < 0) return true;
  }
  return false;
}

function fits(step: unknown, slot: unknown): boolean {
  return step === slot || step === "*" || (typeof slot === "number" && step === String(slot));
}
