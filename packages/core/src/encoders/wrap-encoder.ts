import type { ByteBuffer } from "../byte-buffer.js";
import type { Encoder, Entry, Fields } from "../contracts.js";
import { demand, demandFunction } from "../options.js";

/**
 * Returns an encoder that runs `decorate` for each entry, also after `with`. It gets the call's
 * fields, and `next`, which runs the wrapped encoder with its context.
 */
export function wrapEncoder(
  encoder: Encoder,
  decorate: (entry: Entry, fields: Fields, out: ByteBuffer, next: Encoder["encode"]) => void,
): Encoder {
  demand(typeof encoder?.encode === "function", "encoder", "an Encoder, such as jsonEncoder()");
  demandFunction(decorate, "An encoder's decoration");
  const next: Encoder["encode"] = (entry, fields, out) => encoder.encode(entry, fields, out);
  return {
    with: (fields) => wrapEncoder(encoder.with(fields), decorate),
    encode: (entry, fields, out) => decorate(entry, fields, out, next),
  };
}
