import { Writable } from "node:stream";
import { type Level, type LevelName, type Logger, textCodecs } from "@teelog/core";
import { entryLevel } from "./entry-level.js";

/** UTF-16 code units: at three bytes each, still within the default limit on a string. */
const MAX_LINE_LENGTH = 65_536;

/**
 * Returns a stream that logs each line of UTF-8 written to it, at info by default. A line of more
 * than 65,536 characters comes in pieces, all but the last marked `partial`.
 */
export function lineWriter(log: Logger, level?: LevelName | Level): Writable {
  const number = entryLevel("lineWriter", log, level);
  // The caller and the stack would only ever point into Node's streams.
  const logger = log.withOptions({ caller: false, stackLevel: "silent" });
  const decoder = new (textCodecs().TextDecoder)();
  let pending = "";

  /** Logs pieces of `text` until no more than `keep` code units are left, and returns those. */
  const shorten = (text: string, keep: number): string => {
    let at = 0;
    while (text.length - at > keep) {
      const splitsPair = (text.codePointAt(at + MAX_LINE_LENGTH - 1) as number) > 0xffff;
      const end = at + MAX_LINE_LENGTH - (splitsPair ? 1 : 0);
      logger.log(number, text.slice(at, end), { partial: true });
      at = end;
    }
    return text.slice(at);
  };
  const logLine = (line: string): void =>
    logger.log(number, shorten(line.endsWith("\r") ? line.slice(0, -1) : line, MAX_LINE_LENGTH));
  const logRest = (): void => {
    const rest = pending + decoder.decode();
    pending = "";
    if (rest) logLine(rest);
  };

  return new Writable({
    write(chunk: Uint8Array, _encoding, done) {
      const lines = decoder.decode(chunk, { stream: true }).split("\n");
      lines[0] = pending + lines[0];
      const unfinished = lines.pop() as string;
      lines.forEach(logLine);
      // One more is kept, since it may be the CR of a line ending.
      pending = shorten(unfinished, MAX_LINE_LENGTH + 1);
      done();
    },
    final(done) {
      logRest();
      done();
    },
    destroy(error, done) {
      logRest();
      done(error);
    },
  });
}
