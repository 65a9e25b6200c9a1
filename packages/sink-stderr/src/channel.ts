import { Backlog, type Courier, type Outlet, type Parcel } from "@teelog/sink-file/delivery";

/** What is used of a Node `Writable`. */
export interface Stream {
  write(chunk: Uint8Array, callback: (error?: Error | null) => void): boolean;
  on(event: "error" | "close" | "drain", listener: (error?: Error) => void): unknown;
  readonly writable?: boolean;
  readonly writableLength?: number;
  readonly destroyed?: boolean;
  readonly errored?: Error | null;
}

const channels = /* @__PURE__ */ new WeakMap<Stream, Channel>();

/** Takes lines to one stream. Its sinks share it, and so their order and one set of listeners. */
export class Channel implements Courier {
  readonly parcelSize = 0;
  readonly backlog = new Backlog();
  /** The sink that hears of a stream's error even when no line was under way. */
  latest: Outlet | undefined;
  readonly #stream: Stream;
  /** Lines that the stream has been given, and has not confirmed, oldest first. */
  #sent = new Set<Parcel>();
  #isFull = false;

  static of(stream: Stream): Channel {
    const channel = channels.get(stream) ?? new Channel(stream);
    channels.set(stream, channel);
    return channel;
  }

  private constructor(stream: Stream) {
    this.#stream = stream;
    this.backlog.courier = this;
    stream.on("drain", () => {
      this.#isFull = false;
      this.wake();
    });
    stream.on("error", (error) => {
      if (this.whyClosed || stream.errored) this.stop(error);
      this.latest?.drop(0, error);
    });
    stream.on("close", () => this.stop(this.whyClosed ?? CLOSED));
  }

  get carrying(): number {
    return this.#stream.writableLength ?? 0;
  }

  /** Undefined while the stream is open. */
  get whyClosed(): unknown {
    const { destroyed, writable, errored } = this.#stream;
    return destroyed === true || writable === false ? (errored ?? CLOSED) : undefined;
  }

  wake(): void {
    // A synchronous stream is empty again long before it says "drain".
    while (!this.#isFull || this.#stream.writableLength === 0) {
      const parcel = this.whyClosed ? undefined : this.backlog.take();
      if (!parcel) return;
      const { buffer, byteOffset, length } = parcel.bytes;
      this.#sent.add(parcel);
      try {
        const chunk = Buffer.from(buffer, byteOffset, length);
        this.#isFull = this.#stream.write(chunk, (error) => this.#confirm(parcel, error)) === false;
      } catch (fault) {
        this.stop(fault);
      }
    }
  }

  stop(cause: unknown, isExit = false): void {
    // A stream that writes synchronously has the lines already, and only its callbacks are due.
    const areWritten = isExit && this.#stream.writableLength === 0 && !this.whyClosed;
    const sent = this.#sent;
    this.#sent = new Set();
    this.#isFull = false;
    for (const parcel of sent) {
      if (areWritten) this.backlog.deliver(parcel);
      else this.backlog.lose(parcel, cause);
    }
    this.backlog.abandon(cause);
  }

  #confirm(parcel: Parcel, error: Error | null | undefined): void {
    if (!this.#sent.delete(parcel)) return;
    if (error) this.backlog.lose(parcel, this.#stream.errored ?? error);
    else this.backlog.deliver(parcel, this.whyClosed !== undefined);
    // A stream that was ended meanwhile never drains.
    if (this.#sent.size === 0 && this.whyClosed) this.stop(this.whyClosed);
  }
}

const CLOSED = { code: "ERR_STREAM_DESTROYED", message: "it is closed" };
