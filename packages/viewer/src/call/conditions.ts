import { patternOf, UsageError } from "./usage-error.js";

/** One `--where`. */
export interface Condition {
  readonly path: string;
  readonly operator: string;
  readonly value: string;
  /** Takes a field's value as text, or undefined if the line has no such field. */
  holds(actual: string | undefined): boolean;
}

const EXPRESSION = /^\s*([^=!<>~]*[^=!<>~\s])\s*(!=|>=|<=|==?|>|<|~)\s*(.*)$/s;
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d{1,2})?$/;
const INTEGER = /^-?\d+$/;

/** Whether an operator holds, given how the two sides compare: NaN if they cannot be. */
export const HOLDS: Readonly<Record<string, (order: number) => boolean>> = {
  "=": (order) => order === 0,
  "==": (order) => order === 0,
  "!=": (order) => order !== 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
};

export function readCondition(text: string): Condition {
  const [, path, operator, written] = EXPRESSION.exec(text) ?? [];
  const isIncomplete =
    operator !== "~" &&
    (/^[=<>~]/.test(written ?? "") || (written === "" && /[<>]/.test(`${operator}`)));
  if (!path || !operator || written === undefined || isIncomplete) {
    throw new UsageError(
      `--where: cannot read "${text}"; write a path, one of = != > >= < <= ~, and a value, in quotes: 'status>=500'`,
    );
  }
  const value = written.replace(/^(["'])(.*)\1$/s, "$2");
  const holds = HOLDS[operator];
  if (!holds) {
    const pattern = patternOf("--where", value);
    return {
      path,
      operator,
      value,
      holds: (actual) => actual !== undefined && pattern.test(actual),
    };
  }
  const compare = NUMBER.test(value)
    ? comparerOfNumbers(value)
    : (actual: string) => order(actual, value);
  return {
    path,
    operator,
    value,
    holds: (actual) => holds(actual === undefined ? Number.NaN : compare(actual)),
  };
}

const order = <T>(a: T, b: T): number => (a < b ? -1 : a > b ? 1 : 0);

function comparerOfNumbers(value: string): (actual: string) => number {
  const expected = Number(value);
  // Two 64-bit ids may be one and the same float.
  const exact = INTEGER.test(value) && !Number.isSafeInteger(expected) ? BigInt(value) : undefined;
  return (actual) => {
    if (!NUMBER.test(actual)) return Number.NaN;
    return exact !== undefined && INTEGER.test(actual)
      ? order(BigInt(actual), exact)
      : order(Number(actual), expected);
  };
}
