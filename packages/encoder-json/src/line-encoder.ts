import {
  type Borrower,
  type ByteBuffer,
  type Encoder,
  type Entry,
  type Fields,
  type Layers,
  NO_FIELDS,
  Scope,
} from "@teelog/core";
import { NOTHING } from "./bytes/fragment.js";
import { aside, line } from "./bytes/line.js";
import type { ResolvedEncoderConfig } from "./config/resolve.js";
import { type Context, createContext, hasKey, writeContext } from "./context.js";
import { EntryParts, type Parts } from "./entry-parts.js";
import { type Format, rename } from "./formats/format.js";
import type { LineWriter } from "./line-writer.js";

/** Returns an encoder whose line is the entry's head, the ready bytes of `with`, then one walk. */
export function lineEncoder(
  config: ResolvedEncoderConfig,
  format: Format,
  newWriter: () => LineWriter,
): Encoder {
  const writer = newWriter();
  const family: Family = {
    config,
    maxLine: config.limits.line,
    renames: format.renames,
    rewriter: format.rewriter,
    parts: format.parts?.(writer) ?? new EntryParts(config, format.timeFirst ?? false, writer),
    newWriter,
    writer,
  };
  return new LineEncoder(family, createContext(NOTHING, undefined, 0), undefined);
}

/** What an encoder shares with those derived from it. */
interface Family {
  readonly config: ResolvedEncoderConfig;
  readonly maxLine: number;
  readonly renames: Format["renames"];
  readonly rewriter: Format["rewriter"];
  readonly parts: Parts;
  readonly newWriter: () => LineWriter;
  writer: LineWriter;
}

class LineEncoder implements Encoder {
  readonly #family: Family;
  readonly #context: Context;
  /** Context from the first value on that could not be encoded ahead, such as a `lazy` one. */
  readonly #live: Scope | undefined;

  constructor(family: Family, context: Context, live: Scope | undefined) {
    this.#family = family;
    this.#context = context;
    this.#live = live;
  }

  with(given: Fields): Encoder {
    if (line.isBusy === true) return this.#withAside(given);
    const family = this.#family;
    const fields = renamed(family, given);
    if (this.#live === undefined && family.rewriter?.needs(fields) !== true) {
      let context: Context | undefined;
      line.isBusy = true;
      try {
        context = family.writer.extend(this.#context, fields);
      } finally {
        line.isBusy = false;
      }
      if (context !== undefined) return new LineEncoder(family, context, undefined);
    }
    return new LineEncoder(family, this.#context, (this.#live ?? Scope.of()).with(fields));
  }

  encode(entry: Entry, fields: Fields, out: ByteBuffer): void {
    this.lend(entry, fields, { writeBorrowed: (bytes) => out.writeBuffer(bytes) });
  }

  lend(entry: Entry, given: Fields, sink: Borrower): void {
    const family = this.#family;
    const own = renamed(family, given);
    const fields = this.#live === undefined ? own : this.#live.under(own);
    if (family.rewriter === undefined) this.#lend(entry, fields, undefined, sink);
    else this.#lend(...family.rewriter.rewrite(entry, fields, own, family.config), undefined, sink);
  }

  lendLayers(entry: Entry, layers: Layers, sink: Borrower): void {
    if (this.#needsMerged(layers)) this.lend(entry, layers.merged(), sink);
    else this.#lend(entry, NO_FIELDS, layers, sink);
  }

  #needsMerged(layers: Layers): boolean {
    const { renames, rewriter } = this.#family;
    if (this.#live !== undefined || rewriter !== undefined) return true;
    if (renames !== undefined) for (const rule of renames) if (layers.has(rule[0])) return true;
    // A scope's bytes are repeated unseen, so they must replace nothing.
    for (const key of layers.scopeKeys) if (hasKey(this.#context, key)) return true;
    return false;
  }

  #lend(entry: Entry, fields: Fields, layers: Layers | undefined, sink: Borrower): void {
    if (line.isBusy === true) {
      this.#lendAside(entry, fields, layers, sink);
      return;
    }
    const { writer, parts, maxLine } = this.#family;
    const { walker } = writer;
    line.isBusy = true;
    try {
      // The head leaves room for the context, which is copied whole.
      walker.start(maxLine - this.#context.bytes.length);
      let at = parts.writeHead(writer, entry);
      const isHeadWhole = !walker.overflowed;
      walker.start(maxLine);
      at = this.#writeFields(at, fields, layers);
      if (parts.hasTail(entry)) at = parts.writeTail(writer, at, entry);
      if (!isHeadWhole || walker.overflowed) at = this.#writeInShares(entry, fields, layers);
      line.buffer.length = writer.finish(at);
      sink.writeBorrowed(line.buffer, entry);
    } finally {
      line.isBusy = false;
    }
  }

  #writeFields(head: number, fields: Fields, layers: Layers | undefined): number {
    const { writer } = this.#family;
    const context = this.#context;
    const start = context.bytes.length === 0 ? head : writeContext(head, context);
    if (fields === NO_FIELDS && layers === undefined) return start;
    writer.watch(context);
    const { walker } = writer;
    const end = layers === undefined ? walker.fields(start, fields) : walker.layers(start, layers);
    return writer.cutReplaced(start, end, context);
  }

  /** Writes a line that overflowed again, so that no one value pushes the others off it. */
  #writeInShares(entry: Entry, fields: Fields, layers: Layers | undefined): number {
    const { writer, parts, maxLine } = this.#family;
    const { walker } = writer;
    const hasTail = parts.hasTail(entry);
    const isAlone = fields === NO_FIELDS && layers === undefined && !hasTail;
    walker.start(maxLine - this.#context.bytes.length, true);
    const head = walker.share(0, isAlone ? 0 : 1, () => parts.writeHead(writer, entry));
    walker.start(maxLine, true);
    const start = head + this.#context.bytes.length;
    const end = walker.share(start, hasTail ? 1 : 0, () => this.#writeFields(head, fields, layers));
    return hasTail ? parts.writeTail(writer, end, entry) : end;
  }

  // A closure in `with` or `#lend` themselves would cost every call an allocation.
  #withAside(fields: Fields): Encoder {
    return this.#aside(() => this.with(fields));
  }

  #lendAside(entry: Entry, fields: Fields, layers: Layers | undefined, sink: Borrower): void {
    this.#aside(() => this.#lend(entry, fields, layers, sink));
  }

  /** Runs `work` with a line and a writer of its own, while the usual ones are busy. */
  #aside<T>(work: () => T): T {
    const family = this.#family;
    const { writer } = family;
    family.writer = family.newWriter();
    try {
      return aside(work);
    } finally {
      family.writer = writer;
    }
  }
}

function renamed({ renames }: Family, fields: Fields): Fields {
  return renames === undefined ? fields : rename(fields, renames);
}
