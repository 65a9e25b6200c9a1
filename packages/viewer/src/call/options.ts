import { parseArgs } from "node:util";
import { type LevelEnabler, levelEnabler } from "@teelog/core";
import { type Condition, readCondition } from "./conditions.js";
import { readMoment } from "./moments.js";
import { patternOf, UsageError } from "./usage-error.js";

/** What a call asks for. */
export interface Options {
  readonly files: readonly string[];
  readonly level: LevelEnabler | undefined;
  readonly since: number;
  readonly until: number;
  readonly where: readonly Condition[];
  readonly grep: readonly RegExp[];
  readonly tail: number | undefined;
  readonly follow: boolean;
  readonly backups: boolean;
  readonly hide: readonly string[];
  readonly only: readonly string[];
  readonly output: "console" | "json" | "logfmt";
  readonly stats: boolean;
  readonly by: string | undefined;
  /** Undefined leaves it to the terminal and the environment. */
  readonly color: boolean | undefined;
  readonly local: boolean;
  readonly help: boolean;
  readonly version: boolean;
}

/** A flag that takes a value has an example of one. */
const FLAGS: Readonly<Record<string, { readonly short?: string; readonly example?: string }>> = {
  level: { short: "l", example: "warn" },
  since: { example: "15m" },
  until: { example: "2026-01-31T12:00" },
  where: { short: "w", example: "'status>=500'" },
  grep: { short: "g", example: "timeout" },
  tail: { short: "n", example: "20" },
  follow: { short: "f" },
  backups: {},
  hide: { example: "pid,req.headers" },
  only: { example: "status,req.url" },
  output: { short: "o", example: "json" },
  stats: {},
  by: { example: "status" },
  color: {},
  "no-color": {},
  local: {},
  help: { short: "h" },
  version: { short: "v" },
};

/** Throws a UsageError at a wrong call. */
export function readOptions(args: readonly string[]): Options {
  const { files, given } = readFlags(args);
  const all = (name: string): string[] =>
    given.filter(([flag]) => flag === name).map(([, value]) => value);
  const has = (name: string): boolean => all(name).length > 0;
  const read = <T>(name: string, reader: (text: string) => T): T | undefined =>
    all(name).map(reader).at(-1);
  const paths = (name: string): string[] =>
    all(name).flatMap((list) =>
      list
        .split(",")
        .map((path) => path.trim())
        .filter(Boolean),
    );
  const local = has("local");
  const since = read("since", (text) => readMoment("--since", text, local)) ?? -Infinity;
  const until = read("until", (text) => readMoment("--until", text, local)) ?? Infinity;
  const color = given.findLast(([flag]) => flag.endsWith("color"));
  if (since > until)
    throw new UsageError("--since is later than --until, so nothing would pass; swap them");
  if (has("by") && !has("stats")) throw new UsageError("--by counts for --stats; add --stats");
  if (has("backups") && files.length === 0)
    throw new UsageError("--backups needs a file, as in teelog --backups logs/app.log");
  return {
    files,
    level: read("level", levelOf),
    since,
    until,
    where: all("where").map(readCondition),
    grep: all("grep").map((text) => patternOf("--grep", text)),
    tail: read("tail", countOf),
    follow: has("follow"),
    backups: has("backups"),
    hide: paths("hide"),
    only: paths("only"),
    output: read("output", formatOf) ?? "console",
    stats: has("stats"),
    by: all("by").at(-1),
    color: color && color[0] === "color",
    local,
    help: has("help"),
    version: has("version"),
  };
}

function readFlags(args: readonly string[]): {
  files: string[];
  given: [flag: string, value: string][];
} {
  const options = Object.fromEntries(
    Object.entries(FLAGS).map(([name, { short, example }]) => [
      name,
      { type: example ? "string" : "boolean", ...(short && { short }) } as const,
    ]),
  );
  // Its strict mode has messages of several lines, which give no example.
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options,
    strict: false,
    tokens: true,
  });
  const given = tokens.flatMap((token): [string, string][] => {
    if (token.kind !== "option") return [];
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(FLAGS, name))
      throw new UsageError(`unknown option ${rawName}; ${adviceFor(name)}`);
    const example = FLAGS[name]?.example;
    if (!example && value !== undefined)
      throw new UsageError(`${rawName} takes no value; write it alone`);
    const isFlag = !inlineValue && value?.startsWith("--") && Object.hasOwn(FLAGS, value.slice(2));
    if (example && (!value || isFlag))
      throw new UsageError(`${rawName} needs a value, as in ${rawName} ${example}`);
    return [[name, value ?? ""]];
  });
  return { files: positionals, given };
}

function adviceFor(unknown: string): string {
  const near = Object.keys(FLAGS).find(
    (name) => unknown.length > 2 && name.startsWith(unknown.slice(0, 3)),
  );
  return near ? `try --${near}, or see teelog --help` : "teelog --help lists the options";
}

function levelOf(spec: string): LevelEnabler {
  try {
    return levelEnabler(spec);
  } catch (fault) {
    throw new UsageError(`--level: ${(fault as Error).message}`);
  }
}

function countOf(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new UsageError(`--tail: "${text}" is no count; write a whole number, as in --tail 20`);
}

function formatOf(text: string): Options["output"] {
  const format = (["console", "json", "logfmt"] as const).find(
    (name) => name === text.toLowerCase(),
  );
  if (format) return format;
  throw new UsageError(`--output: unknown format "${text}"; use console, json or logfmt`);
}
