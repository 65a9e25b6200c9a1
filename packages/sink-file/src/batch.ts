import { ByteBuffer } from "@teelog/core";

/** Entries that wait to be written, end to end in one buffer. */
export class Batch {
  buffer = new ByteBuffer();
  /** Where each of the first `count` entries ends. */
  readonly ends: number[] = [];
  count = 0;
  /** How many entries the output has written. The rest count as lost if it throws. */
  done = 0;
  /** When the first entry came, in epoch milliseconds. */
  since = 0;

  /** Returns where an entry starts, which is also where the one before it ends. */
  offset(index: number): number {
    return index === 0 ? 0 : (this.ends[index - 1] as number);
  }

  /** Returns the index of the first entry, from `done` on, that does not fit whole in `room` bytes. */
  fit(room: number): number {
    const limit = this.offset(this.done) + room;
    if (limit >= this.buffer.length) return this.count;
    let index = this.done;
    while ((this.ends[index] as number) <= limit) index++;
    return index;
  }

  /** Moves the entries that `source` has not written to the end of this batch. */
  takeFrom(source: Batch): void {
    for (; source.done < source.count; source.done++) {
      this.buffer.writeBytes(
        source.buffer.bytes.subarray(source.offset(source.done), source.offset(source.done + 1)),
      );
      this.ends[this.count++] = this.buffer.length;
    }
  }

  /** Empties the batch, and gives up storage that huge entries grew beyond `keep` bytes. */
  clear(keep: number): void {
    if (this.buffer.length > keep) this.buffer = new ByteBuffer();
    this.buffer.length = this.count = this.done = 0;
  }
}
