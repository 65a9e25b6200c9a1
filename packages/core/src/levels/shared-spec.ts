import { demand } from "../options.js";

const MAX_SPEC_LENGTH = 8192;
const VERSION = 0;
const LENGTH = 1;
const TEXT = 2;
const BYTES = (TEXT + MAX_SPEC_LENGTH) * 4;
/** Enough for any live writer to finish. After that, its thread is taken to have been killed. */
const MAX_SPINS = 1e7;

/** A level spec in memory that threads share. The version is odd while a thread is writing. */
export class SharedSpec {
  readonly buffer: SharedArrayBuffer;
  readonly #cells: Int32Array;
  #seen = -1;

  constructor(buffer: SharedArrayBuffer = new SharedArrayBuffer(BYTES)) {
    demand(buffer.byteLength === BYTES, "A level's buffer", "the result of AtomicLevel.share()");
    this.buffer = buffer;
    this.#cells = new Int32Array(buffer);
  }

  /** Returns the spec if it changed since the last call. Never waits for a writer. */
  readChange(): string | undefined {
    const cells = this.#cells;
    const version = Atomics.load(cells, VERSION);
    if (version === this.#seen || version & 1) return undefined;
    const spec = String.fromCharCode(...cells.subarray(TEXT, TEXT + Atomics.load(cells, LENGTH)));
    if (Atomics.load(cells, VERSION) !== version) return undefined;
    this.#seen = version;
    return spec;
  }

  /** Replaces the spec with what `change` makes of it, while other writers wait. */
  update(change: (spec: string) => string): void {
    const cells = this.#cells;
    let version: number;
    let spins = 0;
    do version = Atomics.or(cells, VERSION, 1);
    while (version & 1 && ++spins < MAX_SPINS);
    try {
      const spec = change(
        String.fromCharCode(...cells.subarray(TEXT, TEXT + (cells[LENGTH] ?? 0))),
      );
      demand(spec.length <= MAX_SPEC_LENGTH, "A shared level spec", "at most 8192 characters");
      for (let at = 0; at < spec.length; at++) cells[TEXT + at] = spec.charCodeAt(at);
      cells[LENGTH] = spec.length;
    } finally {
      Atomics.store(cells, VERSION, (version | 1) + 1);
    }
  }
}
