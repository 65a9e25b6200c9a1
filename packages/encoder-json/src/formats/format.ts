import { type Entry, type Fields, mergeFields } from "@teelog/core";
import type { EncoderConfig } from "../config/encoder-config.js";
import type { ResolvedEncoderConfig } from "../config/resolve.js";
import type { Parts } from "../entry-parts.js";
import type { LineWriter } from "../line-writer.js";

/** What a `format` presets. */
export interface Format {
  /** The user's own config wins over it. */
  readonly config?: (given: EncoderConfig) => EncoderConfig;
  /** Corrects what the reader would refuse, whoever set it. */
  readonly adjust?: (
    resolved: ResolvedEncoderConfig,
    config: EncoderConfig,
  ) => ResolvedEncoderConfig;
  /** Whether a line starts with time, level and message, in that order. */
  readonly timeFirst?: boolean;
  /** Fields of every line. */
  readonly fields?: () => Fields;
  /** Top-level fields that the reader knows by other keys, and sometimes in another form. */
  readonly renames?: readonly [from: string, to: string, convert?: (value: unknown) => unknown][];
  readonly rewriter?: Rewriter;
  /** Takes the place of the usual head and tail. */
  readonly parts?: (writer: LineWriter) => Parts;
}

/** Puts an entry's error where the reader looks for it. */
export interface Rewriter {
  /** Whether `rewrite` must see these fields of `with`, which are then not encoded ahead. */
  needs(fields: Fields): boolean;
  /** `all` has those fields, and the call's `own`. */
  rewrite(entry: Entry, all: Fields, own: Fields, config: ResolvedEncoderConfig): [Entry, Fields];
}

/** Applies a format's renames. A field keeps its key if the new one is taken. */
export function rename(fields: Fields, renames: NonNullable<Format["renames"]>): Fields {
  let renamed: Record<string, unknown> | undefined;
  try {
    for (const rule of renames) {
      if (!Object.hasOwn(fields, rule[0])) continue;
      const [from, to, convert] = rule;
      renamed ??= mergeFields(fields);
      if (renamed[from] === undefined || Object.hasOwn(renamed, to)) continue;
      renamed[to] = convert ? convert(renamed[from]) : renamed[from];
      renamed[from] = undefined;
    }
  } catch {
    // Fields that cannot be inspected get their marker when they are written.
  }
  return renamed ?? fields;
}
