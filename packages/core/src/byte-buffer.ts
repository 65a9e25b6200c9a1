import { textCodecs } from "./text-codecs.js";

const BLOCK_BITS = 6;
const BLOCK = 1 << BLOCK_BITS;
const MAX_KEPT_VIEWS = 64;
// V8 looks a typed array's methods up afresh at every call.
const copyInto = Uint8Array.prototype.set;

/** A growable run of bytes that encoders append to. */
export class ByteBuffer {
  /** The storage, of which the first `length` bytes are in use. `reserve` may replace it. */
  bytes: Uint8Array;
  /** The same storage, for reading and writing several bytes at once. */
  view: DataView;
  /** How many bytes are in use. Lower it to take back what was written. */
  length = 0;
  // Reading a typed array's own length costs a conversion on every call.
  #capacity = 0;
  #views: (Uint8Array | undefined)[] = [];

  constructor(capacity = 1024) {
    this.bytes = new Uint8Array(capacity);
    this.view = new DataView(this.bytes.buffer);
    this.#capacity = capacity;
  }

  /** Makes room for `count` more bytes. */
  reserve(count: number): void {
    if (this.length + count > this.#capacity) this.#grow(count);
  }

  /** Appends one byte. */
  writeByte(byte: number): void {
    this.reserve(1);
    this.bytes[this.length++] = byte;
  }

  /** Appends a copy of `bytes`. */
  writeBytes(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Appends a copy of another buffer's content. */
  writeBuffer(source: ByteBuffer): void {
    const count = source.length;
    // The source may come from another installed copy of this package.
    const blocks =
      #views in source
        ? source.#leadingBlocks(count)
        : (source as ByteBuffer).bytes.subarray(0, count);
    this.reserve(count + BLOCK);
    copyInto.call(this.bytes, blocks, this.length);
    this.length += count;
  }

  /** Appends text as UTF-8, with no escaping. A lone surrogate becomes U+FFFD. */
  writeString(text: string): void {
    this.reserve(text.length * 3);
    const free = this.length === 0 ? this.bytes : this.bytes.subarray(this.length);
    utf8Encoder ??= new (textCodecs().TextEncoder)();
    this.length += utf8Encoder.encodeInto(text, free).written;
  }

  /** Returns a copy of the content. */
  toBytes(): Uint8Array {
    return this.bytes.slice(0, this.length);
  }

  /** Returns the content as text. */
  toString(): string {
    utf8Decoder ??= new (textCodecs().TextDecoder)();
    return utf8Decoder.decode(this.bytes.subarray(0, this.length));
  }

  /** A view of at least `count` bytes. Making one costs more than copying a line, so they are kept. */
  #leadingBlocks(count: number): Uint8Array {
    const index = count >> BLOCK_BITS;
    if (index >= MAX_KEPT_VIEWS) return this.bytes.subarray(0, count);
    let view = this.#views[index];
    if (view === undefined) view = this.#views[index] = this.bytes.subarray(0, (index + 1) * BLOCK);
    return view;
  }

  #grow(count: number): void {
    this.#views = [];
    this.#capacity = Math.max(this.#capacity * 2, this.length + count);
    const bytes = new Uint8Array(this.#capacity);
    bytes.set(this.bytes);
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }
}

let utf8Encoder: TextEncoder | undefined;
let utf8Decoder: TextDecoder | undefined;
