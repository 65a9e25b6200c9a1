import { checkOptions } from "@teelog/core";

/** Throws unless each option is one of `functions`, and is a function, or is one of `others`. */
export function checkCallbacks(
  owner: string,
  options: object,
  functions: readonly string[],
  others: readonly string[] = [],
): void {
  checkOptions(owner, options, [...others, ...functions]);
  for (const [name, value] of Object.entries(options)) {
    if (functions.includes(name) && value !== undefined && typeof value !== "function") {
      throw new TypeError(`${owner}: ${name} must be a function`);
    }
  }
}
