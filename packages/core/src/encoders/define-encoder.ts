import type { Encoder, Entry, Fields } from "../contracts.js";
import { demandFunction } from "../options.js";
import { resolveFields } from "../values/fields.js";
import { Scope } from "../values/scope.js";

/**
 * Returns a whole encoder from a function of the entry and its merged fields. A newline is added
 * unless the text ends in one. Escaping is the function's job: see `toPlain` and `escapeControls`.
 */
export function defineEncoder(format: (entry: Entry, fields: Fields) => string): Encoder {
  demandFunction(format, "An encoder's format");
  const withContext = (context: Scope): Encoder => ({
    with: (fields) => withContext(context.with(fields)),
    encode(entry, fields, out) {
      const text = format(entry, resolveFields(context.under(fields)));
      out.writeString(text.endsWith("\n") ? text : `${text}\n`);
    },
  });
  return withContext(Scope.of());
}
