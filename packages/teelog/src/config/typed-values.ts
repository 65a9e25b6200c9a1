// Values as an environment variable or a hurried hand gives them.
import { levelName, notice } from "@teelog/core";

const IS_STREAM = /^std(out|err)$/i;
const LOOKS_LIKE_OUTPUT = /^(std(out|err)|[a-z][a-z\d+.-]+:.+|[/~$].+|.+\.\w+)$/i;

/** Returns the items of a JSON list that is still text, or else the text alone. */
function unwrap(text: string): string[] {
  try {
    const list: unknown = /^\s*\[\s*"/.test(text) && JSON.parse(text);
    if (Array.isArray(list) && list.every((item) => typeof item === "string")) return list;
  } catch {
    // It only starts like one.
  }
  return [text];
}

/** Returns the outputs that one text names. A comma may also be part of a file's name or of a URL. */
export function outputsIn(text: string, key: string): string[] {
  const words = text.trim().split(/[\s,;]+/);
  const listed = text
    .trim()
    .replace(/^\[(.*)\]$|[,;]$/, "$1")
    .split(/\s*[,;\n]\s*/);
  const isList =
    listed.some((piece) => IS_STREAM.test(piece)) ||
    listed.every((piece) => LOOKS_LIKE_OUTPUT.test(piece));
  const isSpaced =
    words.some((word) => IS_STREAM.test(word)) &&
    words.every((word) => LOOKS_LIKE_OUTPUT.test(word));
  const unwrapped = unwrap(text);
  const paths = unwrapped[0] !== text ? unwrapped : isSpaced ? words : isList ? listed : [text];
  if (paths.length > 1)
    notice(`${key} names ${paths.length} outputs on one line; write them as a list`);
  return paths;
}

/** Names with only spaces between them may be one name or several, and both readings are hidden. */
export function namesIn(text: string, key: string): string[] {
  const words = text.trim().split(/\s+/);
  if (words.length === 1 || /[,;["'/]/.test(text)) return [text];
  notice(`${key} "${text}" was read as ${words.length} rules, and as one; write it as a list`);
  return /^[\w\s-]+$/.test(text) ? [text, ...words] : words;
}

/** Warns of the numbers that ask other loggers for more detail, and mean "above error" here. */
export function checkLevelNumbers(level: string | number, key: string): void {
  const [, digit] = /(?:^|[=:,;\s"'])([345])\s*(?:$|[:,;\s"'])/.exec(`${level}`) ?? [];
  if (!digit) return;
  const name = levelName(Number(digit));
  notice(
    `${key} ${digit} means ${name} here, which hides errors; write "debug" for more detail, or "${name}"`,
  );
}
