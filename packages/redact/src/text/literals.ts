// Values as JSON, SQL, shells and `util.inspect` write them. One that never ends runs to the text's end.
import { matchAt, type Span } from "./spans.js";

const isQuote = (char: string | undefined): boolean => char === '"' || char === "'" || char === "`";

/** How `util.inspect` goes on with a string of several lines. */
const CONTINUATION = / \+\n *["'`]/y;

/** Returns the index of the quote that closes the string which opens at `start`. */
function closingQuote(text: string, start: number): number {
  let quote = text[start];
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] !== quote) continue;
    // SQL and CSV double a quote to escape it.
    else if (text[at + 1] === quote) at++;
    else {
      const more = matchAt(CONTINUATION, text, at + 1);
      if (!more) return at;
      at += more.length;
      quote = text[at];
    }
  }
  return text.length;
}

/** Like `closingQuote`, in JSON that was serialised again, where a quote has `slashes` before it. */
function closingEscapedQuote(text: string, start: number, slashes: number): number {
  let run = 0;
  for (let at = start + 1; at < text.length; at++) {
    const closes = run <= slashes || (run - slashes) % (2 * slashes + 2) === 0;
    if (text[at] === '"' && closes) return at - Math.min(run, slashes);
    run = text[at] === "\\" ? run + 1 : 0;
  }
  return text.length;
}

/** Returns the end of the object or array that opens at `start`. */
function endOfBrackets(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const char = text[at] as string;
    if (isQuote(char) && !/[\w\\]/.test(text[at - 1] as string)) at = closingQuote(text, at);
    else if (char === "{" || char === "[") depth++;
    else if ((char === "}" || char === "]") && --depth === 0) return at + 1;
  }
  return text.length;
}

/** What `util.inspect` puts before an object's bracket: `Map(1) `, `[Object: null prototype] `. */
const TYPE_NAME =
  /(?!Basic |Bearer )(?:[A-Z][\w$]{0,64}(?:\(\d+\))? |\[[\w :()]{1,64}\] |<ref \*\d+> ){1,3}(?=[{[])/y;
const ESCAPED_QUOTE = /\\{1,15}"/y;
const BYTES = /<Buffer [^>]*>?/y;

/** Returns what is inside the quotes of a string at `start`. */
export function quotedAt(text: string, start: number): Span | undefined {
  if (isQuote(text[start])) return [start + 1, closingQuote(text, start)];
  const { length } = matchAt(ESCAPED_QUOTE, text, start);
  if (length === 0) return undefined;
  return [start + length, closingEscapedQuote(text, start + length - 1, length - 1)];
}

/** Like `quotedAt`, or else returns the whole of an object or array. */
export function delimitedAt(text: string, start: number): Span | undefined {
  const inQuotes = quotedAt(text, start);
  if (inQuotes) return inQuotes;
  const bytes = matchAt(BYTES, text, start);
  if (bytes) return [start, start + bytes.length];
  const open = start + matchAt(TYPE_NAME, text, start).length;
  return text[open] === "{" || text[open] === "[" ? [start, endOfBrackets(text, open)] : undefined;
}
