import type { Socket } from "node:net";
import type { Backlog, Courier, Parcel } from "@teelog/sink-file/delivery";
import { BackOff } from "./back-off.js";
import type { Tell } from "./network-sink.js";
import { afterTurn } from "./platform.js";

/** Starts connecting, and calls back when the socket may be written to. */
export type Connect = (ready: () => void) => Socket;

/** How long a connection may take to open, or leave a write untaken, before it is made anew. */
const STALL_MS = 10_000;

/** Takes lines over a stream socket, which it opens when it has some, and again after a failure. */
export class Connection implements Courier {
  readonly parcelSize = 64 * 1024;
  carrying = 0;
  trouble: Error | undefined;
  readonly #backlog: Backlog;
  readonly #connect: Connect;
  readonly #tell: Tell;
  readonly #backOff = new BackOff(() => this.#send());
  #socket: Socket | undefined;
  #isReady = false;
  #isDue = false;
  /** Written, and not yet with the system. They are sent again if the connection breaks. */
  #unconfirmed: Parcel[] = [];

  constructor(backlog: Backlog, tell: Tell, connect: Connect) {
    this.#backlog = backlog;
    this.#connect = connect;
    this.#tell = tell;
  }

  /** The lines of one turn go together. By its end, Node has also heard if the peer has left. */
  wake(isFull: boolean): void {
    if (isFull) this.#send();
    else if (!this.#isDue) {
      this.#isDue = true;
      afterTurn(() => {
        this.#isDue = false;
        this.#send();
      });
    }
  }

  hurry(): void {
    this.#backOff.hurry();
    this.#send();
  }

  stop(cause: unknown): void {
    // Unlike `destroy`, this lets TLS say that the stream is whole.
    if (this.#unconfirmed.length === 0 && this.#isReady) this.#socket?.destroySoon();
    else this.#socket?.destroy();
    this.#forget();
    this.#backOff.reset();
    this.#backlog.abandon(cause);
  }

  #send(): void {
    if (this.#backOff.isWaiting || this.#backlog.size === 0) return;
    const socket = this.#socket ?? this.#open();
    // A write that the system takes at once leaves nothing in the socket.
    while (this.#isReady && socket?.writable && socket.writableLength === 0) {
      const parcel = this.#backlog.take();
      if (!parcel) return;
      this.#unconfirmed.push(parcel);
      this.carrying += parcel.bytes.length;
      socket.write(parcel.bytes, (error) => this.#confirm(socket, error));
    }
  }

  #confirm(socket: Socket, error: Error | null | undefined): void {
    // Node reports no error for a write that `destroy` has cut short.
    if (error || socket.destroyed || socket !== this.#socket) return;
    const parcel = this.#unconfirmed.shift() as Parcel;
    this.carrying -= parcel.bytes.length;
    this.trouble = undefined;
    this.#tell();
    this.#backOff.reset();
    this.#backlog.deliver(parcel);
    this.#send();
  }

  #open(): Socket | undefined {
    let socket: Socket;
    const fail = (trouble: Error): void => {
      socket?.destroy();
      if (socket !== this.#socket) return;
      this.#forget();
      this.trouble = trouble.message ? trouble : new Error((trouble as { code?: string }).code);
      this.#backOff.wait();
      if (this.#backlog.size > 0) this.#tell(this.trouble);
    };
    try {
      socket = this.#socket = this.#connect(() => {
        // A write that is under way keeps the process alive by itself.
        socket.unref();
        this.#isReady = socket === this.#socket;
        this.#send();
      });
    } catch (fault) {
      fail(fault as Error);
      return undefined;
    }
    const closed = (): void => fail(new Error("the receiver closed the connection"));
    socket.on("error", fail).on("end", closed).on("close", closed).resume();
    socket.setNoDelay(true).setKeepAlive(true, STALL_MS).setTimeout(STALL_MS);
    socket.on("timeout", () => {
      if (this.#backlog.size > 0) fail(new Error(`it took nothing for ${STALL_MS / 1000} s`));
    });
    return socket;
  }

  #forget(): void {
    this.#socket = undefined;
    this.#isReady = false;
    this.#backlog.putBack(this.#unconfirmed);
    this.#unconfirmed = [];
    this.carrying = 0;
  }
}
