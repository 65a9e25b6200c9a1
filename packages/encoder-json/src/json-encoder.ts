import {
  type Borrower,
  type ByteBuffer,
  type Encoder,
  type Entry,
  type Fields,
  mergeFields,
  NO_FIELDS,
  snapshot,
} from "@teelog/core";
import { type Fragment, fragmentOf, NOTHING, writeFragment } from "./bytes/fragment.js";
import { aside, line, reserve } from "./bytes/line.js";
import { writeRaw } from "./bytes/long-strings.js";
import type { EncoderConfig } from "./config/encoder-config.js";
import { FORMATS, type Format, rename } from "./config/formats.js";
import { choose, type ResolvedEncoderConfig, resolveEncoderConfig } from "./config/resolve.js";
import { type Context, createContext, writeContext } from "./context.js";
import { EntryParts } from "./entry-parts.js";
import { JsonWriter } from "./json-writer.js";
import { KeyCache } from "./keys.js";

/** Options of `jsonEncoder`. */
export interface JsonEncoderConfig extends EncoderConfig {
  /** Presets keys and encoders for another reader. Other options win over it. */
  readonly format?: "zap" | "pino" | "ecs" | "gcp" | (string & {});
}

/** Returns an encoder that writes one JSON object a line. Throws at a bad config. */
export function jsonEncoder(config: JsonEncoderConfig = {}): Encoder {
  const format = choose("format", config?.format, FORMATS);
  const merged = format.config ? mergeFields(format.config as Fields, config as Fields) : config;
  const resolved = resolveEncoderConfig("jsonEncoder", merged, ["format"]);
  const empty = createContext(NOTHING, undefined, 0);
  const keys = new KeyCache(resolved.fieldKey);
  const family: Family = {
    config: resolved,
    maxLine: resolved.limits.line,
    renames: format.renames,
    stackOf: format.stackOf,
    parts: new EntryParts(resolved, format.timeFirst ?? false),
    ending: fragmentOf((at) => writeRaw(at, `}${resolved.lineEnding}`)),
    keys,
    writer: new JsonWriter(resolved, keys),
  };
  const encoder = new JsonEncoder(family, empty, undefined);
  return format.fields ? encoder.with(format.fields()) : encoder;
}

/** What an encoder shares with those derived from it. */
interface Family {
  readonly config: ResolvedEncoderConfig;
  readonly maxLine: number;
  readonly renames: Format["renames"];
  readonly stackOf: Format["stackOf"];
  readonly parts: EntryParts;
  readonly ending: Fragment;
  readonly keys: KeyCache;
  writer: JsonWriter;
}

class JsonEncoder implements Encoder {
  readonly #family: Family;
  readonly #context: Context;
  /** Context from the first `lazy` or `atLevel` value on, which is encoded with each entry. */
  readonly #live: Fields | undefined;

  constructor(family: Family, context: Context, live: Fields | undefined) {
    this.#family = family;
    this.#context = context;
    this.#live = live;
  }

  with(given: Fields): Encoder {
    if (line.isBusy === true) return this.#withAside(given);
    const family = this.#family;
    const fields = renamed(family, given);
    if (this.#live === undefined) {
      let context: Context | undefined;
      line.isBusy = true;
      try {
        context = family.writer.extend(this.#context, fields);
      } finally {
        line.isBusy = false;
      }
      if (context !== undefined) return new JsonEncoder(family, context, undefined);
    }
    const kept = snapshot(fields, { limits: family.config.limits });
    return new JsonEncoder(family, this.#context, mergeFields(this.#live ?? NO_FIELDS, kept));
  }

  encode(entry: Entry, fields: Fields, out: ByteBuffer): void {
    this.lend(entry, fields, { writeBorrowed: (bytes) => out.writeBuffer(bytes) });
  }

  lend(entry: Entry, given: Fields, sink: Borrower): void {
    if (line.isBusy === true) {
      this.#lendAside(entry, given, sink);
      return;
    }
    const family = this.#family;
    const { writer, parts, ending, stackOf, maxLine } = family;
    const context = this.#context;
    const contextLength = context.bytes.length;
    const own = renamed(family, given);
    const fields = this.#live === undefined ? own : mergeFields(this.#live, own);
    line.isBusy = true;
    try {
      // The head leaves room for the context, which is copied whole.
      writer.walker.start(maxLine - contextLength);
      let at = parts.writeHead(writer, entry);
      if (contextLength > 0) {
        writer.walker.start(maxLine);
        at = writeContext(at, context);
      }
      if (fields !== NO_FIELDS) at = writer.fields(at, context, fields);
      if (entry.stack !== undefined || stackOf !== undefined) {
        const stack = entry.stack ?? stackOf?.(fields);
        if (stack) at = parts.writeStack(writer, at, stack);
      }
      reserve(at, ending.length);
      // The first member's comma becomes the brace; an empty line has a byte left for it.
      line.buffer.length = writeFragment(at === 0 ? 1 : at, ending);
      line.bytes[0] = 0x7b;
      sink.writeBorrowed(line.buffer, entry);
    } finally {
      line.isBusy = false;
    }
  }

  // A closure in `with` or `lend` themselves would cost every call an allocation.
  #withAside(fields: Fields): Encoder {
    return this.#aside(() => this.with(fields));
  }

  #lendAside(entry: Entry, fields: Fields, sink: Borrower): void {
    this.#aside(() => this.lend(entry, fields, sink));
  }

  /** Runs `work` with a line and a writer of its own, while the usual ones are busy. */
  #aside<T>(work: () => T): T {
    const family = this.#family;
    const { writer } = family;
    family.writer = new JsonWriter(family.config, family.keys);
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
