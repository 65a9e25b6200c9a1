import { type Level, levelName, levelNamed, parseLevel, unquoted } from "./level.js";

/** A level for a logger name or a pattern; without either, for all other loggers. */
export type Part = readonly [target: string | RegExp | undefined, level: Level];

// `/pattern/flags=level`, `name,name=level` or `level`, and what ends it.
const PART =
  /\s*(?:\/((?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+)\/(\w*)\s*=|([^:=]*)=)?\s*([^:,;\s]*)\s*(?:(:)|[,;]\s*)?/y;
/** A word that may be the threshold, ahead of names that it would otherwise count among. */
const LEADING_WORD = /\s*([\w-]+)(?:\s*[,;]\s*|\s+(?![\s=:]))/y;

/** Whether a value is a spec with parts, and not a level alone. */
export function isSpec(value: unknown): value is `${string}${":" | "=" | "," | ";"}${string}` {
  return typeof value === "string" && /[:=,;]/.test(value);
}

/** Reads a spec such as `warn:db,cache=debug` or `warn, db.*=debug`. Throws and names a bad part. */
export function readSpec(given: string): Part[] {
  const spec = unquoted(given);
  const parts: Part[] = [];
  for (let at = 0, needsMore = true; needsMore || at < spec.length; ) {
    LEADING_WORD.lastIndex = PART.lastIndex = at;
    const threshold = levelNamed(LEADING_WORD.exec(spec)?.[1] ?? "");
    if (threshold !== undefined) {
      parts.push([undefined, threshold]);
      [at, needsMore] = [LEADING_WORD.lastIndex, false];
      continue;
    }
    const [part, source, flags, names, word = "", colon] = PART.exec(spec) as RegExpExecArray;
    [at, needsMore] = [PART.lastIndex, colon !== undefined];
    try {
      const level = parseLevel(word);
      const targets = source
        ? [new RegExp(source, flags)]
        : (names?.split(/[,;]/).map(targetOf) ?? [undefined]);
      parts.push(...targets.map((target): Part => [target, level]));
    } catch (cause) {
      const reason = (cause as Error).message;
      throw new RangeError(`bad part "${part.replace(/[:,;]?\s*$/, "")}" in level spec: ${reason}`);
    }
  }
  return parts;
}

/** A name covers those beneath it anyway, so `db.*` is `db`. Any other `*` stands for any text. */
function targetOf(written: string): Part[0] {
  const name = written.trim().replace(/(?<=^[^*]+)\.\*+$/, "");
  if (name === "") throw new RangeError("an override needs a logger name, as in db=debug");
  if (name === "*") return undefined;
  if (!name.includes("*")) return decodeURIComponent(name);
  const literal = (text: string): string => decodeURIComponent(text).replace(/[^\w]/g, "\\$&");
  return new RegExp(`^${name.split(/\*+/).map(literal).join(".*")}(?:\\.|$)`, "i");
}

/** Writes a part so that `readSpec` gives it back. */
export function writePart([target, level]: Part): string {
  const percent = (char: string): string =>
    /[*']/.test(char) ? `%${char.charCodeAt(0).toString(16)}` : encodeURIComponent(char);
  const name = typeof target === "string" ? target.replace(/[%:,;=/*"'\s]/g, percent) : target;
  return name === undefined ? levelName(level) : `${name}=${levelName(level)}`;
}
