// Passwords among the arguments of a program or of Redis, in a list or in one text.
import type { Place } from "@teelog/core";
import type { KeyTest } from "./secret-keys.js";
import { delimitedAt } from "./text/literals.js";
import { matchAt, type Span, scan } from "./text/spans.js";

/** Short flags mean a password only to some programs. */
const SHORT_FLAGS: readonly [flag: RegExp, program: RegExp][] = [
  [/^-p$/, /\b(?:sshpass|mongo\w*|(?:docker|podman|az|oc|registry) login)\b/],
  [/^-a$/, /\b(?:redis|valkey)-cli\b/],
  [/^-P$/, /\b(?:sqlcmd|bcp|mosquitto_\w+)\b/],
  [/^-w$/, /\bldap\w+\b/],
  [/^(?:-u|--user|--proxy-user)$/, /\bcurl\b/],
];
/** These take theirs with no space, as in `-pSECRET`. */
const MYSQL = /\b(?:mysql|mariadb)/;
/** How far a flag is taken to stand from its program, in characters and in items. */
const MAX_COMMAND = 256;
const MAX_WORDS = 4;

function takesPassword(flag: string, command: () => string, isSecret: KeyTest): boolean {
  if (SHORT_FLAGS.some(([short, program]) => short.test(flag) && program.test(command())))
    return true;
  return (
    /^--?(?!no-|ask-|prompt-)\w[\w-]+$/.test(flag) &&
    isSecret(flag) !== false &&
    !/auth$/.test(flag)
  );
}

/** The start of the command that a list of arguments belongs to. */
function commandOf(list: Place): string {
  const named = ["path", "file", "cmd", "command", "spawnfile"].map((key) =>
    list.outer?.member(key),
  );
  const first = Array.from({ length: MAX_WORDS }, (_, index) => list.member(index));
  const words = [...named, ...first].filter((word) => typeof word === "string");
  return words.map((word) => word.slice(-MAX_COMMAND)).join(" ");
}

const isWord = (value: unknown, word: RegExp): boolean =>
  typeof value === "string" && word.test(value);

/** Whether an item is the value of the flag before it, or one of the arguments of Redis's AUTH. */
export function isSecretArgument(
  index: number,
  before: string,
  list: Place,
  isSecret: KeyTest,
): boolean {
  if (before.charCodeAt(0) === 0x2d) {
    return (
      takesPassword(before, () => commandOf(list), isSecret) && !isWord(list.member(index), /^--\w/)
    );
  }
  return (
    isAuth(before, index - 1, list) ||
    (index > 1 && isAuth(list.member(index - 2), index - 2, list))
  );
}

function isAuth(item: unknown, at: number, list: Place): boolean {
  if (!isWord(item, /^auth2?$/i)) return false;
  // In lower case it could be a tag, unless the list is a command's.
  if (!isWord(item, /^AUTH/) && !/args|argv|command|cmd/i.test(`${list.slot}`)) return false;
  return at > 0
    ? isRedisGreeting(list)
    : (list.member("length") as number) <= 3 && !hasProgram(list);
}

const hasProgram = (list: Place): boolean => isWord(list.outer?.member("path"), /./);

function isRedisGreeting(list: Place): boolean {
  const names = [list.member(0), list.outer?.member("name"), list.outer?.member("command")];
  return names.some((name) => isWord(name, /^(?:hello|migrate)$/i));
}

/** Whether an object's `args` are those of Redis's AUTH, as its clients put them on an error. */
export function isRedisAuth(command: Place): boolean {
  return isWord(command.member("name") ?? command.member("command"), /^auth$/i);
}

/** Whether a list's item is MySQL's flag with its password attached. */
export function isAttachedPassword(item: string, list: Place): boolean {
  return item.length > 2 && item.startsWith("-p") && MYSQL.test(commandOf(list));
}

const FLAG = /(?<![^\s"'])(--?[a-zA-Z][\w-]{0,64}) */g;
const WORD = /[^\s"'`]+(?:["'`]\w[^\s"'`]*)*/y;
/** Words that follow a flag or AUTH in a sentence or a usage text. */
const PROSE =
  /^(?:[-<[]|(?:is|was|or|and|to|must|can|cannot|flag|option|argument|requires?|required|missing|not|given|instead|failed|failure|error|ok|succeeded|success|successful|command|called|timeout|login|plain)\W?$)/i;
const REDIS_AUTH =
  /\$4\r\nauth\r\n((?:\$\d+\r\n.*(?:\r\n|$)){1,2})|command ['`]auth['`], with args beginning with: (.*)/gi;
const INLINE_AUTH = /(?:^|[:>] |redis-cli\b.{0,64} )AUTH ([^\s"']+(?: [^\s"']+)?)(?=$|["'])/gm;

export function findInCommands(text: string, isSecret: KeyTest, spans: Span[]): void {
  scan(text, REDIS_AUTH, spans, ([, sent, echoed]) => sent ?? echoed ?? "");
  if (text.includes("AUTH ")) {
    scan(text, INLINE_AUTH, spans, ([, words = ""]) =>
      PROSE.test(words.split(" ")[0] as string) ? "" : words,
    );
  }
  if (!text.includes("-")) return;
  FLAG.lastIndex = 0;
  for (let match = FLAG.exec(text); match; match = FLAG.exec(text)) {
    const { 1: flag = "", index } = match;
    const command = (): string =>
      text
        .slice(Math.max(0, index - MAX_COMMAND), index)
        .split(/[\n|;&]/)
        .pop() ?? "";
    const isAttached = /^-p[^ ]/.test(text.slice(index, index + 3)) && MYSQL.test(command());
    if (!isAttached && !(match[0].endsWith(" ") && takesPassword(flag, command, isSecret)))
      continue;
    const start = isAttached ? index + 2 : index + match[0].length;
    const word = matchAt(WORD, text, start);
    const span: Span | undefined = word ? [start, start + word.length] : delimitedAt(text, start);
    if (!span || (!isAttached && PROSE.test(word))) continue;
    spans.push(span);
    FLAG.lastIndex = span[1];
  }
}
