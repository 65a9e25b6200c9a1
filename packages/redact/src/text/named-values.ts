// Values that follow a secret's name: in queries, JSON, YAML, SQL, headers and connection strings.
import type { KeyTest } from "../secret-keys.js";
import { delimitedAt, quotedAt } from "./literals.js";
import { matchAt, type Span } from "./spans.js";

const SCRIPT = /(?:\.[cm]?[jt]sx?|\bnode:internal\/[\w/]{1,64}):/.source;
/** What follows a colon in `app.js:12:34`. A stack has two of those in each frame, and neither names a value. */
const POSITION = `(?=\\d)(?:(?<=${SCRIPT})\\d{1,9}:\\d|(?<=${SCRIPT}\\d{1,9}:))`;
const NAME_AND_JOINT =
  /(?:(["'])([\w. -]{1,64})\\{0,15}["']|([\w-]{1,64})(?:\]|%5D)?)([ \t]{0,32})(=>?|:)/.source;
/** It starts at the separator and looks back a bounded way, so the search takes linear time. */
const NAMED = new RegExp(`(?:=>?|:(?!//|${POSITION}))(?<=${NAME_AND_JOINT})`, "g");
const SPACE = /\s{0,256}/y;
const SPACE_IN_LINE = /[ \t]{0,64}/y;

/** A quote ends a word unless the word goes on after it. */
const WORD = /(?:(?:bearer|basic) )?(?:[^\s&;"']|["'](?=\w))+/iy;
const SCALAR = /[^\s,;)\]}\\"']+/y;
const REST_OF_LINE = /[^\r\n]*[^\s,]/y;
const UP_TO_SEMICOLON = /[^;\r\n"]*[^\s;"]/y;
const BEFORE_NEXT_SETTING = /[^;=\r\n]{1,256}(?=; ?[a-z][\w ]{0,32}=)/iy;
const ONLY_SETTING_OF_LINE = /[^=\r\n]{1,256}(?=[\r\n]|$)/y;
/** A header's value, where the header is part of a longer line. */
const COOKIES = /[^\s;="']{1,256}=[^\s;'\\]*(?:; ?[^\s;="']{1,256}=[^\s;'\\]*)*/y;
const SCHEME_AND_CREDENTIALS = /(?:token|digest|apikey|negotiate|ntlm|aws4\S{0,32}) [^\r\n']+/iy;
const KNOWN_SCHEME = /bearer |basic /iy;
const NO_SECRET = /^(?:null|undefined|true|false)$/;
const STARTS_LINE = /(?:^|\n)[ \t]*(?:[<>-] |export )?$/;
const NEXT_FRAME = /[^\n]{0,256}\n\s+at /y;

/** What stands between a name and its value. */
interface Joint {
  readonly name: string;
  readonly isQuoted: boolean;
  readonly isAssignment: boolean;
  readonly isSpaced: boolean;
  /** The text just before the name. */
  readonly before: string;
}

export function findNamedValues(text: string, isSecret: KeyTest, spans: Span[]): void {
  const hasLines = text.includes("\n");
  NAMED.lastIndex = 0;
  for (let match = NAMED.exec(text); match; match = NAMED.exec(text)) {
    const [, , quoted, bare = "", gap = ""] = match;
    const name = quoted ?? bare;
    const verdict = isSecret(name);
    if (!verdict) continue;
    const after = NAMED.lastIndex;
    const nameStart = match.index - gap.length - name.length;
    const joint: Joint = {
      name,
      isQuoted: quoted !== undefined,
      isAssignment: match[0] === "=",
      isSpaced: gap !== "",
      // The start of a cut-out piece must not pass for the start of a line.
      before: (nameStart > 40 ? "…" : "") + text.slice(Math.max(0, nameStart - 40), nameStart),
    };
    const isTight = joint.isAssignment && !joint.isSpaced;
    const spaced = after + matchAt(joint.isQuoted ? SPACE : SPACE_IN_LINE, text, after).length;
    const start = isTight ? after : spaced;
    // Of a name that is not always a secret's, only a text is judged, and only by its start.
    if (verdict !== true && /[{[]/.test(text[spaced] ?? "")) continue;
    const delimited = verdict === true ? delimitedAt(text, spaced) : quotedAt(text, spaced);
    const span = delimited ?? [start, start + bareValue(text, start, joint, hasLines).length];
    if (span[1] <= span[0]) continue;
    NAMED.lastIndex = span[1];
    if (verdict === true || verdict(text.slice(span[0], Math.min(span[1], span[0] + 256))))
      spans.push(span);
  }
}

/** Returns the value at `at` that has no quotes, as far as its syntax lets it run; empty for prose. */
function bareValue(text: string, at: number, joint: Joint, hasLines: boolean): string {
  const value = (pattern: RegExp): string => matchAt(pattern, text, at);
  const startsLine = STARTS_LINE.test(joint.before);
  if (joint.isAssignment) {
    if (text[at] === "=") return "";
    if (/; ?(?:\w+ )?$/.test(joint.before)) return value(UP_TO_SEMICOLON);
    const whole =
      value(BEFORE_NEXT_SETTING) || (startsLine && hasLines && value(ONLY_SETTING_OF_LINE));
    return whole || (joint.isSpaced && !startsLine ? "" : value(WORD));
  }
  // These are found by their shape, and keep their scheme.
  if (joint.before === "" && value(KNOWN_SCHEME)) return "";
  const isHeaderLine = startsLine && hasLines && !joint.isQuoted && !value(NEXT_FRAME);
  if (isHeaderLine) return value(REST_OF_LINE).replace(NO_SECRET, "");
  if (/cookies?$/i.test(joint.name)) return value(COOKIES);
  const credentials = /authorization$/i.test(joint.name) && value(SCHEME_AND_CREDENTIALS);
  if (credentials) return credentials;
  // In a sentence, such as "invalid token: expired", only a digit tells a secret from a word.
  const isData = joint.isQuoted || (startsLine && joint.name.includes("-"));
  const scalar =
    /^(?:\d|[^\s]{0,64}\d)/.test(text.slice(at, at + 66)) || isData ? value(SCALAR) : "";
  return isData || /\d/.test(scalar) ? scalar.replace(NO_SECRET, "") : "";
}
