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
  const empty = new Context(Fragment.of(""), undefined, 0);
  const keys = new KeyCache(resolved.fieldKey);
  const family: Family = {
    config: resolved,
    format,
    parts: new EntryParts(resolved, format.timeFirst ?? false),
    ending: Fragment.of(`}${resolved.lineEnding}`),
    keys,
    writer: new JsonWriter(resolved, keys, empty),
  };
  const encoder = new JsonEncoder(family, empty, undefined);
  return format.fields ? encoder.with(format.fields()) : encoder;
}

/** What an encoder shares with those derived from it. */
interface Family {
  readonly config: ResolvedEncoderConfig;
  readonly format: Format;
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
    const family = this.#family;
    const fields = this.#renamed(given);
    if (!this.#live) {
      const writer = this.#takeWriter();
      const context = writer.extend(this.#context, fields);
      writer.isBusy = false;
      if (context) return new JsonEncoder(family, context, undefined);
    }
    const kept = snapshot(fields, { limits: family.config.limits });
    return new JsonEncoder(family, this.#context, mergeFields(this.#live ?? NO_FIELDS, kept));
  }

  encode(entry: Entry, given: Fields, out: ByteBuffer): void {
    const family = this.#family;
    const context = this.#context;
    const writer = this.#takeWriter();
    const start = out.length;
    const end = start + family.config.limits.line;

    writer.begin(out, end - context.bytes.length);
    let at = family.parts.writeHead(writer, start, entry);
    const own = this.#renamed(given);
    const fields = this.#live ? mergeFields(this.#live, own) : own;
    at = writer.fields(at, context, fields, end);
    const stack = entry.stack ?? family.format.stackOf?.(fields);
    if (stack) at = family.parts.writeStack(writer, at, stack);
    out.length = writer.fragment(writer.openAt(at, start, false), family.ending);
    writer.isBusy = false;
  }

  #renamed(fields: Fields): Fields {
    const { renames } = this.#family.format;
    return renames ? rename(fields, renames) : fields;
  }

  #takeWriter(): JsonWriter {
    const family = this.#family;
    if (family.writer.isBusy) {
      family.writer = new JsonWriter(family.config, family.keys, this.#context);
    }
    const { writer } = family;
    writer.isBusy = true;
    return writer;
  }
}
