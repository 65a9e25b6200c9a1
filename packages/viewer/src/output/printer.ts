import { type ByteBuffer, type Entry, escapeControls, type Fields } from "@teelog/core";
import { logfmtEncoder } from "@teelog/encoder-json";
import type { Options } from "../call/options.js";
import { NEWLINE } from "../input/lines.js";
import { ABSENT, Row } from "../rows/row.js";
import { type Branch, parse, pick, stringify, type Tree } from "../rows/tree.js";
import { ConsoleRows, NO_LIMITS } from "./console-rows.js";

export interface RowTaker {
  /** The row changes after the call. */
  take(row: Row): void;
}

/** A long line of text is escaped in parts, so that it is never held twice. */
const PART_BYTES = 64 * 1024;

/** Prints each row in the format asked for. What is no entry stays as it is, with its controls escaped. */
export class Printer implements RowTaker {
  readonly #options: Options;
  readonly #out: ByteBuffer;
  readonly #console: ConsoleRows;
  readonly #logfmt = logfmtEncoder({
    levelKey: "",
    timeKey: "",
    nameKey: "",
    callerKey: "",
    messageKey: "",
    stacktraceKey: "",
    limits: NO_LIMITS,
  });
  readonly #changed = new Row();

  constructor(options: Options, out: ByteBuffer) {
    this.#options = options;
    this.#out = out;
    this.#console = new ConsoleRows(options, out);
  }

  take(given: Row): void {
    const { output, hide, only } = this.#options;
    const row =
      given.format !== "text" && hide.length + only.length > 0
        ? this.#withFieldsPicked(given)
        : given;
    const isAsAsked = row === given && row.format === output;
    if (!given.isEntry || (isAsAsked && row.body === undefined)) this.#bytes(row);
    else if (isAsAsked) this.#text(`${row.body}\n`);
    else if (output === "console") this.#console.print(row, given.prefix);
    else if (output === "json") this.#out.writeString(`${row.json}\n`);
    else this.#logfmt.encode({} as Entry, fieldsOf(parse(row.json)) as Fields, this.#out);
  }

  #withFieldsPicked(row: Row): Row {
    const { hide, only } = this.#options;
    const tree = parse(row.json);
    // `--only` chooses among the fields: an entry keeps its level, time, name and message.
    const keys = [...tree.keys()];
    const own = row.isEntry
      ? [row.level, row.time, row.name, row.message].filter((part) => part !== ABSENT)
      : [];
    const chosen =
      only.length > 0 && row.isEntry
        ? pick(tree, [...only, ...own.map((part) => keys[part] as string)], true)
        : tree;
    const picked = pick(chosen, hide, false) as Branch;
    if (picked === tree) return row;
    const bytes = Buffer.from(`${stringify(picked)}\n`);
    this.#changed.read(bytes, 0, bytes.length - 1, row.isEntry);
    return this.#changed;
  }

  #bytes({ bytes, start, end, format, body }: Row): void {
    if (format === "json" && body === undefined) {
      this.#out.writeBytes(bytes.subarray(start, end + 1));
      return;
    }
    for (let at = start; at < end; ) {
      let stop = Math.min(at + PART_BYTES, end);
      for (
        let back = 0;
        back < 3 && stop < end && ((bytes[stop] as number) & 0xc0) === 0x80;
        back++
      )
        stop--;
      this.#text(bytes.toString("utf8", at, stop));
      at = stop;
    }
    this.#out.writeByte(NEWLINE);
  }

  #text(text: string): void {
    this.#out.writeString(text.replace(/[^\t\n]+/g, escapeControls));
  }
}

/** A number goes as its text, which logfmt writes without quotes. */
function fieldsOf(tree: Tree): unknown {
  if (Array.isArray(tree)) return tree.map(fieldsOf);
  if (typeof tree !== "string")
    return Object.fromEntries([...tree].map(([key, value]) => [key, fieldsOf(value)]));
  return /^[-\d]/.test(tree) ? tree : JSON.parse(tree);
}

/** Keeps the last rows that it is given. */
export class LastRows implements RowTaker {
  readonly #count: number;
  /** One character for each byte, which takes less room than a buffer for each line. */
  readonly #lines: string[] = [];
  #taken = 0;

  constructor(count: number) {
    this.#count = count;
  }

  take({ bytes, start, end }: Row): void {
    if (this.#count > 0)
      this.#lines[this.#taken++ % this.#count] = bytes.toString("latin1", start, end + 1);
  }

  *rows(): Generator<Row, void> {
    const row = new Row();
    for (let at = this.#taken - this.#lines.length; at < this.#taken; at++) {
      const bytes = Buffer.from(this.#lines[at % this.#count] as string, "latin1");
      row.read(bytes, 0, bytes.length - 1);
      yield row;
    }
  }
}
