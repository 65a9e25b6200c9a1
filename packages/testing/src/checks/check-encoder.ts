import { ByteBuffer, type Encoder, type Entry, type Fields, lazy, textCodecs } from "@teelog/core";
import { sameValue } from "../same-value.js";
import {
  type CheckOptions,
  checkContract,
  expectMethods,
  expectThat,
  type Rules,
  show,
} from "./rules.js";
import { entryOf, hardFields, nestedFields } from "./samples.js";

/**
 * Tries the rules of the `Encoder` contract, for any format of text lines, each on a new encoder.
 * Rejects with an Error that names the broken ones.
 */
export function checkEncoder(
  factory: () => Encoder | Promise<Encoder>,
  options: CheckOptions = {},
): Promise<void> {
  return checkContract({ noun: "encoder", rules: RULES, create: async () => factory() }, options);
}

const RULES: Rules<Encoder> = {
  "it has the methods of an Encoder, and so has what with returns"(encoder) {
    expectMethods(encoder, ["with", "encode"], ["lend"]);
    expectMethods(encoder.with({ a: 1 }), ["with", "encode"], ["lend"]);
  },

  "it writes the message and the fields, then a line ending"(encoder) {
    const text = encode(encoder, { field: "call-value" }, entryOf("the-message"));
    expectText(text, ["the-message", "call-value"]);
    expectThat(text.endsWith("\n"), `${show(text)} does not end in a newline`);
  },

  "it appends, and leaves earlier bytes alone"(encoder) {
    const out = new ByteBuffer(16);
    const long = "long".repeat(5000);
    out.writeString("earlier");
    encoder.with({ a: 1 }).encode(entryOf("the-message"), { long }, out);
    const text = out.toString();
    expectThat(text.startsWith("earlier"), `the buffer now holds ${show(text)}`);
    expectText(text, ["the-message", long]);
  },

  "lend gives the sink what encode writes, once"(encoder) {
    const child = encoder.with({ a: 1 });
    if (!child.lend) return;
    const entry = entryOf("the-message");
    const lent: string[] = [];
    child.lend(entry, { b: 2 }, { writeBorrowed: (line) => void lent.push(line.toString()) });
    const written = encode(child, { b: 2 }, entry);
    expectThat(sameValue(lent, [written]), `it lent ${show(lent)} for ${show(written)}`);
  },

  "it keeps nothing from one entry for the next"(encoder) {
    encode(encoder, { a: "first-value" });
    expectText(encode(encoder, { b: "second-value" }), ["second-value"], ["first-value"]);
  },

  "with adds to the child alone"(encoder) {
    const child = encoder.with({ a: "child-value" });
    const grandchild = child.with({ b: "grandchild-value" });
    expectText(encode(grandchild), ["child-value", "grandchild-value"]);
    expectText(encode(child), ["child-value"], ["grandchild-value"]);
    expectText(encode(encoder), [], ["child-value"]);
  },

  "with takes the fields as they are now"(encoder) {
    const fields = nestedFields();
    const child = encoder.with(fields);
    fields.user.name = "changed-later";
    expectText(encode(child), ["as-it-was"], ["changed-later"]);
  },

  "a later field replaces an earlier one of the same key"(encoder) {
    const child = encoder.with({ id: "parent-id" }).with({ id: "child-id" });
    expectText(encode(child, { id: "call-id" }), ["call-id"], ["parent-id", "child-id"]);
    expectText(encode(child), ["child-id"], ["parent-id"]);
  },

  "it changes nothing that it is given"(encoder) {
    const fields = nestedFields();
    encode(encoder.with({ a: 1 }).with(fields), fields);
    expectThat(sameValue(fields, nestedFields()), `the fields became ${show(fields)}`);
  },

  "a value that cannot be read or serialised costs only itself"(encoder) {
    expectText(encode(encoder, hardFields()), ["first-sibling", "last-sibling"]);
    expectText(encode(encoder.with(hardFields())), ["first-sibling", "last-sibling"]);
  },

  "it follows the value rules: toLog, errors, lazy values and symbol keys"(encoder) {
    const account = { hidden: "own-secret", toLog: () => ({ id: "picked-id" }) };
    const fields = { account, error: new Error("error-text"), [Symbol("route")]: "routing-data" };
    expectText(
      encode(encoder, fields),
      ["picked-id", "error-text"],
      ["own-secret", "routing-data"],
    );
    let state = "early-state";
    const child = encoder.with({ state: lazy(() => state) });
    state = "late-state";
    expectText(encode(child), ["late-state"]);
  },

  "text cannot forge an entry or steer a terminal"(encoder) {
    const attacks = ["\nforged", "\rforged", "\x1b[2J", "\x9b2J", "\u202eforged"];
    const text = `a${attacks.join("")}`;
    const entry = { ...entryOf(text), name: text };
    const fields = { [text]: text, nested: [{ [text]: text }], error: new Error(text) };
    expectText(encode(encoder.with({ context: text }), fields, entry), [], attacks);
  },

  "it writes valid UTF-8"(encoder) {
    const out = new ByteBuffer();
    encoder.encode(entryOf("é 🙂 \ud800"), { text: "é 🙂 \udc00" }, out);
    const bytes = out.toBytes();
    const again = new (textCodecs().TextEncoder)().encode(
      new (textCodecs().TextDecoder)("utf-8", { ignoreBOM: true }).decode(bytes),
    );
    expectThat(bytes.join() === again.join(), `it wrote ${show(out.toString())}`);
  },

  "a value may log while it is being encoded"(encoder) {
    let inner = "";
    const toLog = (): string => {
      inner = encode(encoder, { field: "inner-value" });
      return "logging-value";
    };
    const outer = encode(encoder, { a: "first-sibling", b: { toLog }, c: "last-sibling" });
    expectText(outer, ["first-sibling", "last-sibling"], ["inner-value"]);
    if (inner) expectText(inner, ["inner-value"], ["first-sibling"]);
  },
};

function encode(encoder: Encoder, fields: Fields = {}, entry: Entry = entryOf("message")): string {
  const out = new ByteBuffer();
  encoder.encode(entry, fields, out);
  return out.toString();
}

function expectText(text: string, present: string[], absent: string[] = []): void {
  for (const part of present)
    expectThat(text.includes(part), `${show(part)} is not in ${show(text)}`);
  for (const part of absent) expectThat(!text.includes(part), `${show(part)} is in ${show(text)}`);
}
