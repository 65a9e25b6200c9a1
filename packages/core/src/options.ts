/** Throws unless `options` is an object whose keys are all `known`. `owner` starts the message. */
export function checkOptions(owner: string, options: object, known: readonly string[]): void {
  const keys = typeof options === "object" && options && Object.keys(options);
  const unknown = keys ? keys.find((key) => !known.includes(key)) : String(options);
  if (unknown !== undefined) {
    throw new TypeError(`${owner}: unknown option "${unknown}"; use one of ${known.join(", ")}`);
  }
}

/** Throws, saying what `subject` must be, unless `holds`. */
export function demand(holds: unknown, subject: string, expected: string): asserts holds {
  if (!holds) throw new TypeError(`${subject} must be ${expected}`);
}

export function demandFunction(value: unknown, subject: string): void {
  demand(typeof value === "function", subject, "a function");
}
