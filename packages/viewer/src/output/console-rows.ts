import {
  type ByteBuffer,
  type Caller,
  type Encoder,
  type Entry,
  Level,
  NO_FIELDS,
} from "@teelog/core";
import { consoleLayout } from "@teelog/encoder-console/restyle";
import type { Options } from "../call/options.js";
import type { Members } from "../rows/members.js";
import { ABSENT, MAX_LINE, type Row } from "../rows/row.js";
import { parse, quote, stringify } from "../rows/tree.js";
import { reshape } from "./shapes.js";

/** A line has been cut to size already. These leave room for its escapes, spaces and colours. */
export const NO_LIMITS = { depth: 512, items: MAX_LINE, string: MAX_LINE * 8, line: MAX_LINE * 16 };

const MAX_LAYOUTS = 64;
/** The layout asks only whether an entry has a name and a caller. Their text is in the JSON. */
const SOME_CALLER = {} as Caller;
const COMMA = 0x2c;

/** Prints entries through the console encoder's layout, so that a line looks as it would live. */
export class ConsoleRows {
  readonly #options: Options;
  readonly #out: ByteBuffer;
  /** By the level's label: with a time column, and without. */
  readonly #layouts = [new Map<string, Encoder>(), new Map<string, Encoder>()] as const;
  #row!: Row;
  /** What is printed in place of the row's own JSON. */
  #reshaped: string | undefined;
  readonly #json: Encoder = {
    with: () => this.#json,
    encode: (_entry, _fields, out) =>
      this.#reshaped === undefined ? writeInOrder(this.#row, out) : out.writeString(this.#reshaped),
  };

  constructor(options: Options, out: ByteBuffer) {
    this.#options = options;
    this.#out = out;
  }

  print(row: Row, prefix: string): void {
    const entry = {
      level: row.severity?.rank ?? Level.Info,
      time: row.time === ABSENT ? 0 : Math.floor(row.moment),
      name: row.name === ABSENT ? "" : "?",
      message: "",
      caller: row.caller === ABSENT ? undefined : SOME_CALLER,
      stack: undefined as string | undefined,
    };
    this.#row = row;
    this.#reshaped = row.hasForeignParts ? reshaped(row, entry) : undefined;
    if (prefix !== "") this.#out.writeString(`${prefix} `);
    this.#layoutFor(row.severity?.label ?? "", row.time !== ABSENT).encode(
      entry as Entry,
      NO_FIELDS,
      this.#out,
    );
  }

  #layoutFor(label: string, hasTime: boolean): Encoder {
    const layouts = this.#layouts[hasTime ? 0 : 1];
    let layout = layouts.get(label);
    if (layout === undefined) {
      if (layouts.size >= MAX_LAYOUTS) layouts.clear();
      layout = consoleLayout(this.#json, {
        color: this.#options.color ?? { isTerminal: process.stdout.isTTY === true },
        timeZone: this.#options.local ? "local" : "utc",
        timeKey: hasTime ? undefined : "",
        levelKey: label === "" ? "" : undefined,
        levelEncoder: () => label,
        limits: NO_LIMITS,
      });
      layouts.set(label, layout);
    }
    return layout;
  }
}

/** Writes a row's object with the columns first, and without its level and time. */
function writeInOrder(row: Row, out: ByteBuffer): void {
  const { members, level, time, name, caller, message } = row;
  const start = out.length;
  out.reserve((members.count > 0 ? members.endOf(members.count - 1) - members.keyAt(0) : 0) + 16);
  if (name !== ABSENT) copyMember(members, name, out);
  if (caller !== ABSENT) copyMember(members, caller, out);
  if (message !== ABSENT) copyMember(members, message, out);
  else out.writeString(',"":""');
  for (let index = 0; index < members.count; index++) {
    if (
      index !== level &&
      index !== time &&
      index !== name &&
      index !== caller &&
      index !== message
    )
      copyMember(members, index, out);
  }
  out.bytes[start] = 0x7b;
  out.writeByte(0x7d);
}

/** Copies four bytes a step. */
function copyMember(members: Members, index: number, out: ByteBuffer): void {
  const from = members.view;
  const { view } = out;
  const start = members.keyAt(index);
  const end = members.endOf(index);
  const shift = out.length + 1 - start;
  view.setUint8(out.length, COMMA);
  let at = start;
  for (; at + 4 <= end; at += 4) view.setInt32(at + shift, from.getInt32(at, true), true);
  for (; at < end; at++) view.setUint8(at + shift, from.getUint8(at));
  out.length = end + shift;
}

function reshaped(
  row: Row,
  entry: { caller: Caller | undefined; stack: string | undefined },
): string {
  const fields = parse(row.json);
  const members = [...fields];
  const [name, ownCaller, message = '""'] = [row.name, row.caller, row.message].map(
    (part) => members[part]?.[1],
  );
  for (const part of [row.level, row.time, row.name, row.caller, row.message]) {
    if (part !== ABSENT) fields.delete(members[part]?.[0] as string);
  }
  const { stack, caller } = reshape(fields, ownCaller !== undefined);
  entry.stack = stack;
  if (caller) entry.caller = SOME_CALLER;
  const columns = [name, caller ? quote(caller) : ownCaller, message].flatMap((value) =>
    value ? [`"":${stringify(value)}`] : [],
  );
  return `{${columns.join(",")}${fields.size > 0 ? `,${stringify(fields).slice(1)}` : "}"}`;
}
