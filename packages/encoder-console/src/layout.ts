import { type ByteBuffer, type Entry, toPlain } from "@teelog/core";
import type { ResolvedEncoderConfig } from "@teelog/encoder-json";
import { Style } from "./color.js";
import { Details } from "./details.js";
import {
  childrenAfter,
  closes,
  encodedString,
  endOfValue,
  holds,
  valueOfMember,
} from "./json-source.js";
import { Printer } from "./printer.js";

/** Kept free at the end of an entry for the last colour codes and the marker. */
const HEADROOM = 64;

/** Lays an entry's JSON out in columns. It runs none of the user's code, so one is enough. */
export class Layout {
  readonly #config: ResolvedEncoderConfig;
  /** The promoted keys, as they stand in the JSON. */
  readonly #columns: readonly string[];
  readonly #printer: Printer;
  readonly #room: number;
  /** The length of the output while the line is still empty. */
  #empty = 0;

  constructor(config: ResolvedEncoderConfig, columns: readonly string[], color: boolean) {
    this.#config = config;
    this.#columns = columns.map(encodedString);
    this.#printer = new Printer(color);
    const separators = config.consoleSeparator.repeat(columns.length + 5);
    this.#room = config.limits.line - HEADROOM - (separators + config.lineEnding).length * 3;
  }

  /**
   * Finishes the line that starts at `lineStart`, by replacing the JSON object that `out` holds from
   * `start` on. Its members are the name, caller, function and message, and then the fields.
   */
  rewrite(out: ByteBuffer, lineStart: number, start: number, entry: Entry): void {
    const config = this.#config;
    const printer = this.#printer;
    // The columns are written after the JSON, and then moved over it.
    const jsonEnd = out.length;
    this.#empty = jsonEnd - (start - lineStart);
    printer.begin(out, this.#room - (jsonEnd - lineStart));

    let at = start;
    if (entry.name && config.nameKey) at = this.#column(at + 1, Style.name);
    if (entry.caller && config.callerKey) at = this.#column(at + 1, Style.faint);
    if (entry.caller && config.functionKey) at = this.#column(at + 1, Style.faint);
    if (this.#columns.length > 0) this.#promotedAndRest(at);
    else this.#rest(at);

    const stack = config.stacktraceKey && entry.stack;
    if (printer.errors || stack) {
      const newline = config.lineEnding === "\r\n" ? "\r\n" : "\n";
      const details = new Details(printer, newline, this.#empty + this.#room);
      details.print(stack && (toPlain(String(stack), config.values) as string));
    }
    printer.write(config.lineEnding);
    out.bytes.copyWithin(start, jsonEnd, out.length);
    out.length -= jsonEnd - start;
  }

  /** Prints the message and the fields, which follow the brace or comma at `start`. */
  #rest(start: number): void {
    const printer = this.#printer;
    const at = this.#config.messageKey ? this.#column(start + 1, Style.message) : start;
    if (closes(printer.json[at]) || closes(printer.json[at + 1])) return;
    this.#separate();
    printer.membersAfter(at);
  }

  /** Like `#rest`, with the promoted fields moved ahead of the message. */
  #promotedAndRest(start: number): void {
    const printer = this.#printer;
    const { json } = printer;
    const hasMessage = this.#config.messageKey !== "";
    const members = childrenAfter(
      json,
      hasMessage ? endOfValue(json, valueOfMember(json, start + 1)) : start,
    );
    for (const key of this.#columns) {
      const found = members.findIndex((member) => holds(json, member, key));
      if (found >= 0) this.#column(members.splice(found, 1)[0] as number, Style.literal);
    }
    if (hasMessage) this.#column(start + 1, Style.message);
    if (members.length === 0) return;
    this.#separate();
    printer.object(members);
  }

  /** Prints the value of the member at `start`, and returns its end. */
  #column(start: number, style: string): number {
    const printer = this.#printer;
    this.#separate();
    return printer.column(valueOfMember(printer.json, start), style);
  }

  #separate(): void {
    const printer = this.#printer;
    if (printer.out.length > this.#empty) printer.write(this.#config.consoleSeparator);
  }
}
