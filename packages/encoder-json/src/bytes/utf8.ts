import { ByteBuffer } from "@teelog/core";

let scratch: ByteBuffer | undefined;

/** Returns `text` as UTF-8, in a buffer that the next call reuses. */
export function toUtf8(text: string): ByteBuffer {
  scratch ??= new ByteBuffer();
  scratch.length = 0;
  scratch.writeString(text);
  return scratch;
}
