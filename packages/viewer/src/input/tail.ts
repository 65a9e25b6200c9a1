import type { Filter } from "../rows/filter.js";
import { Row } from "../rows/row.js";
import { CHUNK_BYTES } from "./chunks.js";
import { decoderFor, Lines, NEWLINE } from "./lines.js";
import type { OpenLog } from "./open-log.js";

/**
 * Returns an offset of a file after which `count` lines pass, found by reading from the end. Returns
 * undefined if the file has fewer, or cannot be read from its end.
 */
export function startOfTail(file: OpenLog, count: number, accepts: Filter): number | undefined {
  if (file.isPacked || decoderFor(file.head)) return undefined;
  let found = 0;
  for (let end = file.size; end > 0; ) {
    const start = lineStartBefore(file, end - CHUNK_BYTES / 4);
    found += countPassing(file, start, end, accepts);
    if (found >= count) return start;
    end = start;
  }
  return undefined;
}

function lineStartBefore(file: OpenLog, position: number): number {
  for (let end = position; end > 0; end -= 0x4000) {
    const start = Math.max(end - 0x4000, 0);
    const at = file.bytesAt(start, end - start).lastIndexOf(NEWLINE);
    if (at >= 0) return start + at + 1;
  }
  return 0;
}

const lines = new Lines();

function countPassing(file: OpenLog, start: number, end: number, accepts: Filter): number {
  const row = new Row();
  // A line before the block's first entry has a time that is not known yet, so it passes no time filter.
  row.moment = Number.NaN;
  let count = 0;
  for (let at = start; at < end; at += CHUNK_BYTES) {
    lines.push(file.bytesAt(at, Math.min(CHUNK_BYTES, end - at)));
    while (lines.next()) {
      row.read(lines.bytes, lines.start, lines.end);
      if (accepts(row)) count++;
    }
  }
  lines.endFile();
  lines.next();
  lines.next();
  return count;
}
