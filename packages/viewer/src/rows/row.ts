import { COLOR_CODE, type Severity, severityOf } from "./levels.js";
import { logfmtAsJson } from "./logfmt.js";
import { holds, Members, OPEN_OBJECT, QUOTE } from "./members.js";
import { pathReader } from "./paths.js";
import { roleOf } from "./roles.js";
import { timeOf } from "./times.js";
import { tidy } from "./tree.js";

export const ABSENT = -1;
/** A longer line is cut here and marked, and is then text. */
export const MAX_LINE = 8 * 1024 * 1024;

/** What `docker compose logs` puts before a line, with its time if asked; or systemd's priority. */
const PREFIX = /^(?:([\w.-]+ +\|) (?:\d{4}-\d\d-\d\dT[\d:.]+Z )?|<\d>| +)/;
const nestedLevel = pathReader("log.level");

/** One line of a log. A reader has one, and reads each of its lines into it. */
export class Row {
  /** The line as it came is from `start` to `end`. */
  bytes: Buffer = Buffer.alloc(0);
  start = 0;
  end = 0;
  /** The line as a tidy JSON object. It has no members if the line is text. */
  readonly members = new Members();
  format: "text" | "json" | "logfmt" = "text";
  /** Whether it has two of a level, a time and a message. */
  isEntry = false;
  /** The line after its prefix, unless `members` are the very bytes of the line. */
  body: string | undefined;
  /** The service that `docker compose logs` named, with its bar. */
  prefix = "";
  severity: Severity | undefined;
  /** Its own time, or that of the entry before it. */
  moment = -Infinity;
  // The indexes of an entry's own parts among the members.
  level = ABSENT;
  time = ABSENT;
  message = ABSENT;
  name = ABSENT;
  caller = ABSENT;
  /** Whether it may have an error, a stack or a caller in another logger's shape. */
  hasForeignParts = false;
  /** Most logs use a few levels, so their JSON is remembered. */
  readonly #severities: [json: string, Severity | undefined][] = [];

  /** A line feed must be at `end`. An entry that has lost some parts can be told that it still is one. */
  read(bytes: Buffer, start: number, end: number, isEntry = false): void {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    this.prefix = "";
    this.body = undefined;
    this.format = "json";
    this.severity = undefined;
    const isJson = bytes[start] === OPEN_OBJECT && this.members.scan(bytes, start, end);
    this.isEntry =
      ((isJson && this.members.isTidy) || this.#readText()) && this.#findParts(isEntry);
    if (this.isEntry || this.format === "json") return;
    this.format = "text";
    this.members.count = 0;
  }

  /** The line as it came. */
  get text(): string {
    return this.bytes.toString("utf8", this.start, this.end);
  }

  /** The line as a tidy JSON object, unless it is text. */
  get json(): string {
    const { bytes } = this.members;
    return bytes === this.bytes ? this.text : bytes.toString("utf8", 0, bytes.length - 1);
  }

  /** The text of a part, or "" if the line has none. */
  textOf(part: number): string {
    return this.isEntry && part !== ABSENT ? this.members.textOf(part) : "";
  }

  /** Returns whether the line can be made a tidy object. */
  #readText(): boolean {
    this.format = "text";
    if (this.end - this.start > MAX_LINE) return false;
    let { text } = this;
    // Only the colours of a prefix go: any others are the log's own text.
    const bar = text.indexOf("|");
    if (text.startsWith("\x1b") && bar > 0)
      text = text.slice(0, bar + 8).replace(COLOR_CODE, "") + text.slice(bar + 8);
    const [prefix = "", service = ""] = PREFIX.exec(text) ?? [];
    const body = text.slice(prefix.length);
    this.prefix = service;
    this.body = body;
    this.format = body.startsWith("{") ? "json" : "logfmt";
    const json = this.format === "json" ? body : logfmtAsJson(body);
    if (json !== undefined && this.#scan(json))
      return this.members.isTidy || this.#scan(tidy(json));
    this.format = "text";
    return false;
  }

  #scan(json: string): boolean {
    const bytes = Buffer.from(`${json}\n`);
    return this.members.scan(bytes, 0, bytes.length - 1);
  }

  /** Loggers write their own parts before a caller's fields, so the first key of a role has it. */
  #findParts(isKnownEntry: boolean): boolean {
    const { members } = this;
    let time = Number.NaN;
    let message = ABSENT;
    let name = ABSENT;
    this.level = this.time = this.message = this.name = this.caller = ABSENT;
    this.hasForeignParts = false;
    for (let index = 0; index < members.count; index++) {
      const role = roleOf(members, index);
      if (role === undefined) continue;
      const isText = members.bytes[members.valueAt(index)] === QUOTE;
      if (role === "level" && this.severity === undefined) {
        this.severity = this.#severityAt(index);
        if (this.severity !== undefined) this.level = index;
      } else if (role === "time" && this.time === ABSENT) {
        time = timeOf(members, index);
        if (!Number.isNaN(time)) this.time = index;
      } else if (role === "msg" && this.message === ABSENT) this.message = index;
      else if (role === "message" && message === ABSENT) message = index;
      else if (role === "logger" && isText && this.name === ABSENT) this.name = index;
      else if (role === "name" && isText && name === ABSENT) name = index;
      else if (role === "caller" && isText && this.caller === ABSENT) this.caller = index;
      else if (role === "log") this.severity ??= severityOf(nestedLevel(members) ?? "");
      else if (role === "foreign") this.hasForeignParts = true;
    }
    // pino and bunyan number their levels, and write the message after the fields.
    const isNumbered =
      this.level !== ABSENT && members.bytes[members.valueAt(this.level)] !== QUOTE;
    if (isNumbered && this.name === ABSENT) this.name = name;
    if (this.message === ABSENT || (message !== ABSENT && message < this.message && !isNumbered))
      this.message = message;
    const parts =
      +(this.severity !== undefined) + +(this.time !== ABSENT) + +(this.message !== ABSENT);
    const isEntry = isKnownEntry || parts >= 2;
    if (!isEntry) this.severity = undefined;
    else if (this.time !== ABSENT) this.moment = time;
    return isEntry;
  }

  #severityAt(index: number): Severity | undefined {
    const { members } = this;
    const start = members.valueAt(index);
    const end = members.endOf(index);
    for (const known of this.#severities) {
      if (known[0].length === end - start && holds(members.bytes, start, known[0])) return known[1];
    }
    if (end - start > 64) return undefined;
    const text = members.textOf(index);
    const severity = text === "null" ? undefined : severityOf(text);
    if (this.#severities.length >= 32) this.#severities.length = 0;
    this.#severities.push([members.bytes.toString("latin1", start, end), severity]);
    return severity;
  }
}
