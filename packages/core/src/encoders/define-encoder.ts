import type { Encoder, Entry, Fields } from "../contracts.js";
import { demandFunction } from "../options.js";
import { mergeFields, NO_FIELDS, resolveFields } from "../values/fields.js";
import { snapshot } from "../values/snapshot.js";

/**
 * Returns a whole encoder from a function of the entry and its merged fields. A newline is added
 * unless the text ends in one. Escaping is the function's job: see `toPlain` and `escapeControls`.
 */
export function defineEncoder(format: (entry: Entry, fields: Fields) => string): Encoder {
  demandFunction(format, "An encoder's format");
  const withContext = (context: Fields): Encoder => ({
    with: (fields) => withContext(mergeFields(context, snapshot(fields))),
    encode(entry, fields, out) {
      const text = format(entry, resolveFields(context, fields));
      out.writeString(text.endsWith("\n") ? text : `${text}\n`);
    },
  });
  return withContext(NO_FIELDS);
}
