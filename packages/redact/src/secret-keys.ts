/** The usual keys, by how they end once case and separators are gone: `PGPASSWORD`, `x-api-key`. */
const USUAL_ENDINGS = [
  "pass(words?|wd|phrase)(hash|confirm|confirmation)?",
  "secrets?",
  "token",
  "(access|refresh|auth|api)tokens",
  "authorization(header)?",
  "cookies?",
  "(api|private|secret|secretaccess|signing|encryption)keys?",
];

const SEPARATORS = /[^a-zA-Z\d\x80-\uffff]+/g;
const WORD_BREAKS = /[^a-zA-Z\d\x80-\uffff]+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/;
/** Only the end of a key counts, so a huge one costs no more than this. */
const MAX_TAIL = 128;

/** Returns the test for a key whose value is a secret. Throws at a name with no letter or digit. */
export function secretKeyTest(
  keys: readonly (string | RegExp)[],
  defaults: boolean,
): (key: string) => boolean {
  const usual = new RegExp(`(${USUAL_ENDINGS.join("|")})\\d*$`);
  const patterns = keys.filter((key) => typeof key !== "string");
  const names = new Set(keys.filter((key) => typeof key === "string").map(squeeze));
  if (names.has("")) throw new TypeError("redact: each of keys must have a letter or a digit");

  return (key) => {
    const tail = key.slice(-MAX_TAIL);
    if (defaults && usual.test(squeeze(tail))) return true;
    if (names.size > 0 && endsInName(tail, names)) return true;
    return patterns.some((pattern) => pattern.test(key));
  };
}

function squeeze(key: string): string {
  return key.replace(SEPARATORS, "").toLowerCase();
}

/** Goes by whole words, so that `pin` hides `cardPin` and leaves `spin`. */
function endsInName(key: string, names: ReadonlySet<string>): boolean {
  let ending = "";
  for (const word of key.split(WORD_BREAKS).reverse()) {
    ending = word.toLowerCase() + ending;
    if (names.has(ending)) return true;
  }
  return false;
}
