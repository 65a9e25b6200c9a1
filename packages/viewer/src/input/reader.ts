import { Row } from "../rows/row.js";
import { type Chunks, END_OF_FILE } from "./chunks.js";
import { Lines } from "./lines.js";
import type { Source } from "./sources.js";

/** Reads the lines of one source, in rounds: each takes what the source has by then. */
export class Reader {
  readonly source: Source;
  readonly row = new Row();
  readonly #lines = new Lines();
  #chunks: Chunks | undefined;
  #isLast = false;

  constructor(source: Source) {
    this.source = source;
  }

  /** The last round also gives a half line at the end. */
  begin(isLast: boolean): void {
    this.#chunks = this.source.more();
    this.#isLast = isLast || !this.source.canGrow;
  }

  /** Reads the next line into `row`. False asks for `fill`. */
  next(): boolean {
    const lines = this.#lines;
    if (!lines.next()) return false;
    this.row.read(lines.bytes, lines.start, lines.end);
    return true;
  }

  /** Gives false, or throws, when the round is over; `next` may then have one line more. */
  async fill(): Promise<boolean> {
    const chunks = this.#chunks;
    if (!chunks) return false;
    this.#chunks = undefined;
    try {
      const { done, value } = await chunks.next();
      if (done) return false;
      this.#chunks = chunks;
      if (value === END_OF_FILE) this.#lines.endFile();
      else this.#lines.push(value);
      return true;
    } finally {
      if (!this.#chunks && this.#isLast) this.#lines.endFile();
    }
  }
}
