import { type LevelEnabler, type LevelOption, levelEnabler } from "@teelog/core";

/** Throws, saying what `subject` must be, unless `holds`. */
export function demand(holds: unknown, subject: string, expected: string): asserts holds {
  if (!holds) throw new TypeError(`${subject} must be ${expected}`);
}

export function demandCount(value: number, subject: string, min: number): void {
  demand(Number.isInteger(value) && value >= min, subject, `a whole number, ${min} or more`);
}

/** Reads an `exempt` option, which by default exempts nothing. */
export function exemption(option: LevelOption | undefined): LevelEnabler {
  return option === undefined ? () => false : levelEnabler(option);
}
