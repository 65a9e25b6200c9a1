import { quote } from "./tree.js";

const PAIR = /([^\s="]+)=("[^"\\]*(?:\\.[^"\\]*)*"|[^\s"]*)(?:[ \t]+|$)/y;
const LITERAL = /^(-?(0|[1-9]\d*)(\.\d+)?(e[+-]\d+)?|true|false|null|\[\]|\{\})$/;
/** Go's escapes that JSON lacks. */
const GO_ESCAPE = /\\(?:x([\da-f]{2})|U([\da-f]{8})|([av])|.)/g;

/** Returns a line as a JSON object, if it consists of `key=value` pairs and nothing else. */
export function logfmtAsJson(line: string): string | undefined {
  const members: string[] = [];
  for (PAIR.lastIndex = 0; PAIR.lastIndex < line.length; ) {
    const [, key, value] = PAIR.exec(line) ?? [];
    if (key === undefined || value === undefined) return undefined;
    const json = value.startsWith('"')
      ? value.replace(GO_ESCAPE, asJsonEscape)
      : LITERAL.test(value)
        ? value
        : quote(value);
    members.push(`${quote(key)}:${json}`);
  }
  return members.length > 1 ? `{${members.join(",")}}` : undefined;
}

function asJsonEscape(written: string, byte?: string, point?: string, letter?: string): string {
  const code = letter ? (letter === "a" ? 7 : 11) : Number.parseInt(byte ?? point ?? "", 16);
  return code <= 0x10ffff ? quote(String.fromCodePoint(code)).slice(1, -1) : written;
}
