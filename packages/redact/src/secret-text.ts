/** Where a secret lies in a text. */
export type Span = [start: number, end: number];

// Each built-in pattern takes linear time: it starts at a literal, and what it then scans is either
// consumed, bounded, or free of that literal.

/** Text without any of these holds none of the built-in kinds, and most text has none. */
const HINT = /[=@\r]|":|: ["']|eyJ|bearer|basic /i;
/** In a long text, such as a stack, the platform finds single characters far faster than `HINT`. */
const HINT_CHARACTERS = [..."=@\r\"'"];
const HINT_WORDS = /eyJ|bearer|basic /i;
const LONG = 200;

/** The scheme may be doubled by mistake, and "token" may come before something with a digit. */
const BEARER =
  /bearer:?(?:[ \t]+|%20)(?:bearer:? )*(?:token:? (?=\S{0,64}\d))?["']?([^\s"'`,;&<>()[\]{}\\]+)/gi;
const BASIC = /authorization["']?[:=] ?["']?basic +([\w+/=-]+)/gi;
/** Words that follow "bearer" in a sentence, where a token would stand. */
const PROSE =
  /^(?:bearer|tokens?|auth|authentication|authorization|scheme|header|of|realm=|error=)[.:]?$/i;

const DOTTED_BASE64 = /eyJ[\w-]*(?:\.\.?[\w-]+)*/g;

/** A password runs to the last `@` before the host. Digits and then a slash are a port. */
const URL_PASSWORD =
  /:\/\/[^\s:/[]*:(?!\d{1,5}[/,])((?:(?!:\/\/)[^\s@"])*(?:@[^\s@/?#"',]*)*)(?=@)/g;

const NAME_BEFORE_EQUALS = /=(?<=([\w-]{1,64})(?:\]|%5D)?=)/g;
const ASSIGNED = /"((?:[^"\\]|\\.)*)|'([^']*)|((?:(?:bearer|basic) )?[^\s&;"']+)/iy;
/** As `util.inspect`, YAML and SQL write it. Without the quote it could be a sentence. */
const NAME_BEFORE_QUOTE = /(?::| =>?) (?=["'])(?<=([\w-]{1,64})'?(?::| =>?) )/g;
const NAME_IN_JSON = /": ?(?<="([\w. -]{1,64})": ?)/g;
const JSON_SCALAR = /"((?:[^"\\]|\\.)*)|(-?\d+)/y;
/** JSON that was serialised twice, as a request's body is inside an error's text. */
const NAME_IN_QUOTED_JSON = /\\": ?(?<=\\"([\w. -]{1,64})\\": ?)/g;
const QUOTED_JSON_STRING = /\\"((?:[^"\\]|\\\\\\"|\\[^"])*)/y;
/** A line of an HTTP message, such as Node keeps in a request's `_header`. */
const HEADER_NAME = /\r\n([\w-]{1,64}): ?/gi;
const HEADER_VALUE = /([^\r\n]+)/y;

/** Finds the secrets inside text. */
export class SecretFinder {
  readonly #patterns: readonly RegExp[];
  readonly #defaults: boolean;
  readonly #isSecretKey: (key: string) => boolean;

  constructor(
    patterns: readonly RegExp[],
    defaults: boolean,
    isSecretKey: (key: string) => boolean,
  ) {
    this.#patterns = patterns;
    this.#defaults = defaults;
    this.#isSecretKey = isSecretKey;
  }

  /** Returns the secrets in order, with none overlapping, or undefined if there are none. */
  find(text: string): Span[] | undefined {
    const hinted = this.#defaults && hasHint(text);
    if (!hinted && this.#patterns.length === 0) return undefined;
    const spans: Span[] = [];
    if (hinted) this.#findUsual(text, spans);
    for (const pattern of this.#patterns) scan(text, pattern, spans, (match) => match[0]);
    return spans.length > 0 ? merge(spans) : undefined;
  }

  #findUsual(text: string, spans: Span[]): void {
    scan(text, BEARER, spans, ([, token = ""]) => (PROSE.test(token) ? "" : token));
    scan(text, BASIC, spans, ([, credentials = ""]) => credentials);
    if (text.includes("eyJ")) scan(text, DOTTED_BASE64, spans, webToken);
    if (text.includes("@")) scan(text, URL_PASSWORD, spans, ([, password = ""]) => password);
    if (text.includes("=")) this.#findNamed(text, NAME_BEFORE_EQUALS, ASSIGNED, spans);
    this.#findNamed(text, NAME_BEFORE_QUOTE, ASSIGNED, spans);
    if (text.includes('":')) this.#findNamed(text, NAME_IN_JSON, JSON_SCALAR, spans);
    if (text.includes('\\":'))
      this.#findNamed(text, NAME_IN_QUOTED_JSON, QUOTED_JSON_STRING, spans);
    if (text.includes("\r")) this.#findNamed(text, HEADER_NAME, HEADER_VALUE, spans);
  }

  /** Finds the values that follow secret keys. Other values are searched, as they may hold more. */
  #findNamed(text: string, name: RegExp, value: RegExp, spans: Span[]): void {
    scan(text, name, spans, ([, key = ""]) => {
      value.lastIndex = name.lastIndex;
      const found = this.#isSecretKey(key) && value.exec(text);
      if (!found) return "";
      name.lastIndex = value.lastIndex;
      return found[1] ?? found[2] ?? found[3] ?? "";
    });
  }
}

function hasHint(text: string): boolean {
  const needsLook = text.length < LONG || HINT_CHARACTERS.some((char) => text.includes(char));
  return (needsLook ? HINT : HINT_WORDS).test(text);
}

/** For each match, `secretOf` gives the secret that ends at the pattern's `lastIndex`, or "". */
function scan(
  text: string,
  pattern: RegExp,
  spans: Span[],
  secretOf: (match: RegExpExecArray) => string,
): void {
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const { length } = secretOf(match);
    if (length > 0) spans.push([pattern.lastIndex - length, pattern.lastIndex]);
    else if (match[0] === "")
      pattern.lastIndex += (text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1;
  }
}

/** Tells a JWT from code such as `surveyJson.data.items`. */
function webToken({ 0: run, index, input }: RegExpExecArray): string {
  if (run.includes(".eyJ")) return run;
  const [header = "", , signature] = run.split(".", 3);
  const standsOut = header.length > 16 || !/[a-z]/i.test(input[index - 1] ?? "");
  return signature !== undefined && standsOut ? run : "";
}

function merge(spans: Span[]): Span[] {
  const merged: Span[] = [];
  for (const span of spans.sort(([a], [b]) => a - b)) {
    const last = merged.at(-1);
    if (last && span[0] < last[1]) last[1] = Math.max(last[1], span[1]);
    else merged.push(span);
  }
  return merged;
}
