// Secrets that are known by their own shape. Each pattern takes linear time: it starts at a literal,
// and what it then scans is either consumed, bounded, or free of that literal.
import { looksLikeToken } from "../secret-keys.js";
import { type Span, scan } from "./spans.js";

/** The scheme may be doubled by mistake, and "token" may come before something with a digit. */
const BEARER =
  /bearer:?(?:[ \t]+|%20)(?:bearer:? )*(?:token:? (?=\S{0,64}\d))?["']?([^\s"'`,;&<>()[\]{}\\]+)/gi;
const BASIC = /authorization["']?[:=] ?["']?basic +([\w+/=-]+)/gi;
/** Words that follow "bearer" in a sentence, where a token would stand. */
const PROSE =
  /^(?:bearer|tokens?|auth|authentication|authorization|scheme|header|of|realm=|error=)[.:]?$/i;

const DOTTED_BASE64 = /eyJ[\w-]*(?:\.\.?[\w-]+)*/g;
/** How those three start. One search of a long text costs less than three. */
const TOKEN_START = /bearer|authorization|eyJ/i;

/** A password runs to the last `@` before the host. Digits and then a slash are a port. */
const URL_PASSWORD =
  /:\/\/[^\s:/[]*:(?!\d{1,5}[/,])((?:(?!:\/\/)[^\s@"])*(?:@[^\s@/?#"',]*)*)(?=@)/g;
const URL_USER = /:\/\/([^\s:/@"']{16,512})(?=(?::(?:x-oauth-basic|x)?)?@|:\[Redacted\]@)/g;
/** As Go's MySQL driver and Oracle's take them, with no scheme. */
const DSN_PASSWORD =
  /@(?:tcp|unix)\((?<=\w:([^\s"']{1,128})@(?:tcp|unix)\()|:thin:\w{1,64}\/([^\s@]{1,128})(?=@)/g;

const PRIVATE_KEY =
  /-----BEGIN [A-Z\d ]{0,32}PRIVATE KEY(?: BLOCK)?-----.*?(?:-----END [A-Z\d ]{1,64}-----|$)/gs;
/** "PRIVATE KEY-----" at each of the three offsets that base64 can give it. */
const ENCODED_KEY = /UFJJVkFURSBLRVkt|BSSVZBVEUgS0VZLS|QUklWQVRFIEtFWS0t/;
const BASE64_RUN = /[A-Za-z\d+/]+=*/g;
/** No private key is shorter, in base64. */
export const MIN_ENCODED_KEY = 100;

export function findByShape(text: string, spans: Span[]): void {
  if (TOKEN_START.test(text)) {
    scan(text, BEARER, spans, ([, token = ""]) => (PROSE.test(token) ? "" : token));
    scan(text, BASIC, spans, ([, credentials = ""]) => credentials);
    scan(text, DOTTED_BASE64, spans, webToken);
  }
  if (text.includes("-----BEGIN ")) scan(text, PRIVATE_KEY, spans, ([key]) => key);
  if (!text.includes("@")) return;
  scan(text, URL_PASSWORD, spans, ([, password = ""]) => password);
  scan(text, URL_USER, spans, ([, user = ""]) => (looksLikeToken(user) ? user : ""));
  scan(text, DSN_PASSWORD, spans, ({ 1: beforeHost, 2: afterUser = "", index }) => {
    if (beforeHost) spans.push([index - beforeHost.length, index]);
    return afterUser;
  });
}

/** Bytes are written as base64, and so is a key in many an environment variable. */
export function findEncodedKeys(text: string, spans: Span[]): void {
  if (ENCODED_KEY.test(text))
    scan(text, BASE64_RUN, spans, ([run]) => (ENCODED_KEY.test(run) ? run : ""));
}

/** Tells a JWT from code such as `surveyJson.data.items`. */
function webToken({ 0: run, index, input }: RegExpExecArray): string {
  if (run.includes(".eyJ")) return run;
  const [header = "", , signature] = run.split(".", 3);
  const standsOut = header.length > 16 || !/[a-z]/i.test(input[index - 1] ?? "");
  return signature !== undefined && standsOut ? run : "";
}
