/** The usual keys, by how they end once case and separators are gone: `PGPASSWORD`, `x-api-key`. */
const USUAL_ENDINGS = [
  "pass(words?|wd|phrase)(hash|confirm|confirmation)?",
  "(db|pg|sql|redis|smtp|mail|ftp|ssh|user|admin|root|key|store|require|proxy)(pass|pwd)",
  "secrets?",
  "token",
  "(access|refresh|auth|api)tokens",
  "authorization(header)?",
  "cookies?",
  "(api|private|secret|secretaccess|signing|encryption|account|sharedaccess)keys?",
];
const USUAL = new RegExp(`(${USUAL_ENDINGS.join("|")})\\d*$`);
/** Words before which "pass" is no password. */
const OTHER_PASSES =
  /^(by|first|second|third|last|next|final|single|multi|one|two|render|boarding|day|season|high|low|band|must|should|did|tests?|is|all)$/;

const SEPARATORS = /[^a-zA-Z\d\x80-\uffff]+/g;
const WORD_BREAKS = /[^a-zA-Z\d\x80-\uffff]+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/;
/** Only the end of a key counts, so a huge one costs no more than this. */
const MAX_TAIL = 128;
const MAX_REMEMBERED = 4096;

/** Whether a key's value is a secret: always, never, or if a function says so of the value. */
export type KeyVerdict = boolean | ((value: unknown) => boolean);
export type KeyTest = (key: string) => KeyVerdict;

/** Whether a word is too long and too mixed to be someone's name. */
export function looksLikeToken(word: string): boolean {
  if (word.length < 16 || /\s|%40/.test(word)) return false;
  const changes = word.match(/[a-z][A-Z\d]|[A-Z]\d|\d[a-zA-Z]/g)?.length ?? 0;
  return (
    changes >= 4 ||
    /^(?:gh[pousr]_|github_pat_|glpat-|xox\w-|[sr]k_(?:live|test)_)|^[a-z\d]{24,}$/i.test(word)
  );
}

/** A test's result, and the shell's working directory, go by the same names as a password. */
const unlessOutcome = (value: unknown): boolean =>
  typeof value !== "boolean" &&
  !/^(?:true|false|\d{1,3})$/.test(typeof value === "object" ? "" : String(value));
const unlessDirectory = (value: unknown): boolean =>
  typeof value !== "string" || !/^(?:\/|[A-Z]:\\)/.test(value);
/** `auth` also names a scheme, a mode or an object of settings. */
const ifCredentials = (value: unknown): boolean =>
  typeof value === "string" && (/^[^\s:]*:(?!\/\/)./.test(value) || looksLikeToken(value));

/** Returns the test for keys. Throws at a name with no letter or digit. */
export function secretKeyTest(keys: readonly (string | RegExp)[], defaults: boolean): KeyTest {
  const patterns = keys.filter((key) => typeof key !== "string");
  const names = new Set(keys.filter((key) => typeof key === "string").map(squeeze));
  if (names.has("")) throw new TypeError("redact: each of keys must have a letter or a digit");

  const judge = (key: string): KeyVerdict => {
    const tail = key.slice(-MAX_TAIL);
    if (defaults && USUAL.test(squeeze(tail))) return true;
    const words = tail.split(WORD_BREAKS).map((word) => word.toLowerCase());
    if (endsInName(words, names) || patterns.some((pattern) => pattern.test(key))) return true;
    return defaults && shortKey(key, words);
  };

  const remembered = new Map<string, KeyVerdict>();
  return (key) => {
    let verdict = remembered.get(key);
    if (verdict === undefined) {
      verdict = judge(key);
      if (remembered.size >= MAX_REMEMBERED) remembered.clear();
      if (key.length <= MAX_TAIL) remembered.set(key, verdict);
    }
    return verdict;
  };
}

function squeeze(key: string): string {
  return key.replace(SEPARATORS, "").toLowerCase();
}

/** Short names count as whole words only, so that `bypass` and `oauth` stay. */
function shortKey(key: string, words: string[]): KeyVerdict {
  const last = words.at(-1)?.replace(/\d+$/, "");
  if (last === "pwd" || last === "pw") return key === "PWD" ? unlessDirectory : true;
  if (last === "pass") return !OTHER_PASSES.test(words.at(-2) ?? "") && unlessOutcome;
  return last === "auth" && ifCredentials;
}

/** Goes by whole words, so that `pin` hides `cardPin` and leaves `spin`. */
function endsInName(words: readonly string[], names: ReadonlySet<string>): boolean {
  let ending = "";
  for (let at = words.length - 1; at >= 0 && names.size > 0; at--) {
    ending = words[at] + ending;
    if (names.has(ending)) return true;
  }
  return false;
}
