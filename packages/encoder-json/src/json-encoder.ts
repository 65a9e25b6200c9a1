import {
  type ByteBuffer,
  type Encoder,
  type Entry,
  type Fields,
  mergeFields,
  NO_FIELDS,
  snapshot,
} from "@teelog/core";
import { Fragment } from "./bytes/fragment.js";
import type { EncoderConfig } from "./config/encoder-config.js";
import { FORMATS, type Format, rename } from "./config/formats.js";
import { choose, type ResolvedEncoderConfig, resolveEncoderConfig } from "./config/resolve.js";
import { Context } from "./context.js";
import { EntryParts } from "./entry-parts.js";
import { JsonWriter } from "./json-writer.js";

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
  const nothing = Fragment.of(() => {});
  const family: Family = {
    config: resolved,
    format,
    parts: new EntryParts(resolved, format.timeFirst ?? false),
    ending: Fragment.of((out) => out.writeString(`}${resolved.lineEnding}`)),
    idleWriter: undefined,
  };
  const encoder = new JsonEncoder(family, new Context(nothing, [], [], 0), undefined);
  return format.fields ? encoder.with(format.fields()) : encoder;
}

/** What an encoder shares with those derived from it. */
interface Family {
  readonly config: ResolvedEncoderConfig;
  readonly format: Format;
  readonly parts: EntryParts;
  readonly ending: Fragment;
  /** Taken while in use, so that a getter which logs gets a writer of its own. */
  idleWriter: JsonWriter | undefined;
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
    const family = this.#family;
    const fields = this.#renamed(given);
    if (!this.#live) {
      const writer = this.#takeWriter();
      const context = writer.extend(this.#context, fields);
      family.idleWriter = writer;
      if (context) return new JsonEncoder(family, context, undefined);
    }
    const kept = snapshot(fields, { limits: family.config.values.limits });
    return new JsonEncoder(family, this.#context, mergeFields(this.#live ?? NO_FIELDS, kept));
  }

  encode(entry: Entry, given: Fields, out: ByteBuffer): void {
    const family = this.#family;
    const context = this.#context;
    const writer = this.#takeWriter();
    const { walker } = writer;
    const start = out.length;

    writer.begin(out, walker.limits.line - context.bytes.length);
    family.parts.writeHead(out, entry, walker);
    const own = this.#renamed(given);
    const fields = this.#live ? mergeFields(this.#live, own) : own;
    writer.writeFields(context, fields, walker.limits.line - (out.length - start));
    const stack = entry.stack ?? family.format.stackOf?.(fields);
    if (stack) family.parts.writeStack(out, stack, walker);

    // The comma before the first member becomes the opening brace.
    if (out.length === start) out.writeByte(0);
    out.bytes[start] = 0x7b;
    family.ending.writeTo(out);
    family.idleWriter = writer;
  }

  #renamed(fields: Fields): Fields {
    const { renames } = this.#family.format;
    return renames ? rename(fields, renames) : fields;
  }

  #takeWriter(): JsonWriter {
    const family = this.#family;
    const writer = family.idleWriter ?? new JsonWriter(family.config, this.#context);
    family.idleWriter = undefined;
    return writer;
  }
}
