import { notice } from "@teelog/core";

const pairsOf = (text: string): Map<string, string> =>
  new Map(text.split(/\s+/).map((pair) => pair.split("=") as [string, string]));

/** The tokens of moment, date-fns, Java and .NET, with Go's for each. */
const LETTERS =
  "YYYY=2006 yyyy=2006 YY=06 yy=06 MMMM=January MMM=Jan MM=01 M=1 DD=02 dd=02 D=2 d=2 dddd=Monday " +
  "ddd=Mon EEEE=Monday EEE=Mon HH=15 H=15 hh=03 h=3 mm=04 m=4 ss=05 s=5 A=PM a=pm tt=PM Z=Z07:00 " +
  "ZZ=-0700 XXX=Z07:00 XX=Z0700 xxx=-07:00 zzz=-07:00 z=MST T=T";
const STRFTIME =
  "Y=2006 y=06 m=01 d=02 e=_2 j=002 H=15 I=03 M=04 S=05 f=000000 L=000 3N=000 N=000000000 p=PM " +
  "b=Jan B=January a=Mon A=Monday z=-0700 :z=-07:00 Z=MST F=2006-01-02 T=15:04:05 R=15:04 D=01/02/06 %=%";
const ISO_8601 = "2006-01-02T15:04:05.000Z07:00";

/** Returns a layout in Go's form, which may have been written as `YYYY-MM-DD` or `%Y-%m-%d`. */
export function goLayout(layout: string): string {
  const isStrftime = /%[YymdHMSFT]/.test(layout);
  const isLetters = /YY|yy|HH|hh|DD|mm:ss/.test(layout) && !/2006|15|04/.test(layout);
  if (!isStrftime && !isLetters) {
    const isName = /^\s*(iso|rfc|unix)[ _-]?\d*(nano)?\s*$/i.test(layout);
    return isName || !/[1-7]|Jan|Mon/.test(layout) ? fallBack(layout, "it") : layout;
  }
  const tokens = pairsOf(isStrftime ? STRFTIME : LETTERS);
  let unknown: string | undefined;
  const translated = layout.replace(
    isStrftime ? /%(:z|3N|.)/g : /\[([^\]]*)\]|'([^']*)'|([a-zA-Z])\3*/g,
    (token, first?: string, second?: unknown) => {
      if (!isStrftime && (first ?? second) !== undefined) return `${first ?? second}`;
      const found = /^[Sf]+$/.test(token) ? "0".repeat(token.length) : tokens.get(first ?? token);
      if (found === undefined) unknown = token;
      return found ?? token;
    },
  );
  return unknown ? fallBack(layout, `"${unknown}"`) : translated;
}

function fallBack(layout: string, part: string): string {
  notice(
    `the time layout "${layout}" gives ISO 8601, since ${part} is no known part of a time; write one such as "YYYY-MM-DD HH:mm:ss"`,
  );
  return ISO_8601;
}
