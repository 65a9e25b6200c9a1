import { lineAt } from "./read-text.js";

// An unclosed string or comment matches too, so that no text is scanned twice.
const STRING = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"?`;
const STRING_OR_FILLER = String.raw`${STRING}|(?:\/\/|#).*|\/\*[^]*?(?:\*\/|$)|\xa0`;
const STRING_OR_LAST_COMMA = String.raw`${STRING}|,(?=\s*[}\]])`;
const STRING_OR_NUMBER = String.raw`${STRING}|-?\d[\d.eE+-]*`;
const KEY_OR_BRACE = String.raw`(${STRING})(\s*:)?|[{}]`;

/** Parses JSON that may have comments, trailing commas and no-break spaces. A repeated key throws. */
export function parseJson(text: string): unknown {
  const strict = blank(blank(text, STRING_OR_FILLER), STRING_OR_LAST_COMMA);
  if (!strict.trim()) return undefined;
  try {
    JSON.parse(strict);
  } catch (cause) {
    const reason = (cause as Error).message
      .replace(/ at position (\d+).*/, (_, position) => ` at line ${lineAt(strict, +position)}`)
      .replace(/\s+/g, " ");
    throw new SyntaxError(reason);
  }
  refuseRepeatedKeys(strict);
  return JSON.parse(strict.replace(new RegExp(STRING_OR_NUMBER, "g"), keepDigits));
}

/** A 64-bit id does not fit in a number, so it is read as text, which is how a bigint is logged. */
function keepDigits(token: string): string {
  return /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;
}

/** Turns the matches that are not strings into spaces, so that every position stays true. */
function blank(text: string, pattern: string): string {
  return text.replace(new RegExp(pattern, "g"), (match) =>
    match[0] === '"' ? match : match.replace(/[^\n]/g, " "),
  );
}

/** `JSON.parse` would silently keep the last. */
function refuseRepeatedKeys(json: string): void {
  const open: Set<string>[] = [];
  for (const match of json.matchAll(new RegExp(KEY_OR_BRACE, "g"))) {
    const [token, key = "", colon] = match;
    if (token === "{") open.push(new Set());
    else if (token === "}") open.pop();
    else if (colon && open.at(-1)?.has(key)) {
      throw new SyntaxError(`${key} is repeated at line ${lineAt(json, match.index)}; keep one`);
    } else if (colon) open.at(-1)?.add(key);
  }
}
