// Rules as an environment variable or a config file gives them. Each reading is kept beside the
// literal one, since a rule that hides nothing is the worse mistake.
import { notice } from "@teelog/core";

const LITERAL = /^\/(.+)\/([dgimsuvy]*)$/s;

/** Returns `/source/flags` as a RegExp; undefined for any other text. */
export function regExpIn(text: string): RegExp | undefined {
  const [, source, flags] = LITERAL.exec(text.trim()) ?? [];
  try {
    return source === undefined ? undefined : new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

/** Returns the rules in a text that lists several; none if it is one rule. */
export function rulesIn(option: "keys" | "paths" | "patterns", text: string): string[] {
  const inner = text.trim().replace(/^\[(?=\s*["'][^\]]*,)|(?<=,[^[]*["']\s*)\]$/g, "");
  const isLiterals = LITERAL.test(inner);
  if (option === "patterns" && !isLiterals) return [];
  const pieces = isLiterals
    ? inner.split(/(?<=\/[a-z]*)\s*,\s*(?=\/)/)
    : inner.split(/[,;\n](?![^[]*["']\])/);
  const rules = pieces.map((piece) => piece.trim().replace(/^(["'])(.*)\1$/, "$2")).filter(Boolean);
  if (rules.length > 1)
    notice(`redact: ${option} "${text}" was read as ${rules.length} rules; write them as a list`);
  return rules.length > 1 || rules[0] !== text ? rules : [];
}
