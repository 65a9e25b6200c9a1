import { escapeControls } from "@teelog/core";
import { Style } from "./color.js";
import {
  childrenAfter,
  endOfValue,
  errorMessageAt,
  OPEN_ARRAY,
  readString,
  valueOfMember,
} from "./json-source.js";
import type { Printer } from "./printer.js";

const INDENT = "    ";
const LINK_LABELS = new Map([
  ["cause", "Caused by: "],
  ["suppressed", "Suppressed: "],
]);
/** Frames of the runtime and of dependencies, which are seldom where the fault is. */
const FOREIGN_FRAME = /[( ](node|ext):|[/\\]node_modules[/\\]|\((<anonymous>|native|index \d+)\)$/;

/**
 * Prints what goes beneath an entry's line: its errors, then its stack. Every line is indented and
 * has its controls escaped, so that no text can pass for an entry.
 */
export class Details {
  readonly #printer: Printer;
  readonly #newline: string;
  /** The length of the output at which the entry is full. */
  readonly #end: number;
  #isFull = false;

  constructor(printer: Printer, newline: string, end: number) {
    this.#printer = printer;
    this.#newline = newline;
    this.#end = end;
  }

  print(stack: string | undefined): void {
    // An error's properties may hold further errors, which join the list while it is read.
    for (const error of this.#printer.errors ?? []) this.#error(error, INDENT, "");
    if (stack) this.#frames(stack, INDENT);
    if (this.#isFull) this.#printer.write(`${this.#newline}${INDENT}[Truncated]`);
  }

  /** A cause need not be an error, and is then printed as the value that it is. */
  #error(start: number, indent: string, label: string): void {
    if (this.#isFull) return;
    const printer = this.#printer;
    const { json } = printer;
    if (errorMessageAt(json, start) === undefined) {
      this.#line(indent, label, Style.error);
      if (this.#reserve(endOfValue(json, start) - start)) printer.column(start, Style.error);
      return;
    }

    const members = childrenAfter(json, start);
    const [type, message, stack] = members
      .splice(0, 3)
      .map((member) => readString(json, valueOfMember(json, member))) as [string, string, string];
    const [title = "", ...more] = linesOf(message ? `${type}: ${message}` : type);
    this.#line(indent, label + title, Style.error);
    for (const line of more) this.#line(`${indent}  `, line, Style.error);

    const links = members.filter((member) => this.#isLink(member));
    this.#properties(members.filter((member) => !links.includes(member)));
    this.#frames(withoutHeading(stack, message), indent + INDENT);
    // A group comes first, since after a cause it would seem to belong to that.
    for (const link of links.filter((at) => readString(json, at) === "errors")) {
      childrenAfter(json, valueOfMember(json, link), true).forEach((item, index) => {
        this.#error(item, indent + INDENT, `[${index}] `);
      });
    }
    for (const link of links) {
      const relation = LINK_LABELS.get(readString(json, link));
      if (relation) this.#error(valueOfMember(json, link), indent, relation);
    }
  }

  /** `errors` is also a common name for plain data, such as a validator's findings. */
  #isLink(member: number): boolean {
    const { json } = this.#printer;
    const key = readString(json, member);
    if (key !== "errors") return LINK_LABELS.has(key);
    const list = valueOfMember(json, member);
    if (json[list] !== OPEN_ARRAY) return false;
    return childrenAfter(json, list, true).some((item) => errorMessageAt(json, item) !== undefined);
  }

  #properties(members: number[]): void {
    const printer = this.#printer;
    const { json } = printer;
    let size = 0;
    for (const member of members)
      size += endOfValue(json, valueOfMember(json, member)) - member + 1;
    if (size === 0 || !this.#reserve(size + 2)) return;
    printer.write(" ");
    printer.object(members);
  }

  #frames(stack: string, indent: string): void {
    for (const frame of linesOf(stack)) {
      const text = frame.replace(/^\s+(?=at )/, "");
      if (text) this.#line(indent, text, FOREIGN_FRAME.test(text) ? Style.faint : Style.plain);
    }
  }

  #line(indent: string, text: string, style: string): void {
    if (this.#isFull) return;
    const printer = this.#printer;
    const { out } = printer;
    const before = out.length;
    printer.allow(this.#end - before);
    printer.write(this.#newline + indent);
    printer.style(style);
    printer.write(escapeControls(text.replaceAll("\t", INDENT)));
    printer.style(Style.plain);
    if (!this.#reserve(0)) out.length = before;
  }

  /** Whether `size` more bytes fit. Once something does not, nothing more is printed. */
  #reserve(size: number): boolean {
    const spare = this.#end - this.#printer.out.length - size;
    this.#printer.allow(spare);
    this.#isFull ||= spare < 0;
    return !this.#isFull;
  }
}

const linesOf = (text: string): string[] => text.split(/\r?\n/);

/** Drops a stack's heading if it only repeats the message. One that says more is kept. */
function withoutHeading(stack: string, message: string): string {
  const name = /^[\w$]+(?: \[\w+\])?(?:: )?/.exec(stack)?.[0] ?? "";
  const repeats = `${stack}\n`.startsWith(`${name}${message}\n`);
  return repeats ? stack.slice(name.length + message.length) : stack;
}
