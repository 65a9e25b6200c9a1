import type { Socket } from "node:dgram";
import type { Backlog, Courier, Parcel } from "@teelog/sink-file/delivery";
import type { Address } from "./address.js";
import { BackOff } from "./back-off.js";
import type { Tell } from "./network-sink.js";
import { afterTurn, nodeModule } from "./platform.js";

const PER_TURN = 32;

/** Sends each line as a datagram, a few to a turn, so that a burst does not overrun the receiver at once. */
export class Datagrams implements Courier {
  readonly parcelSize = 0;
  readonly carrying = 0;
  trouble: Error | undefined;
  readonly #backlog: Backlog;
  readonly #tell: Tell;
  readonly #address: Address;
  readonly #dgram = nodeModule<typeof import("node:dgram")>("syslogSink", "node:dgram");
  readonly #backOff = new BackOff(() => this.wake());
  readonly #unconfirmed = new Set<Parcel>();
  #socket: Socket | undefined;
  #isBusy = false;

  constructor(backlog: Backlog, tell: Tell, address: Address) {
    this.#backlog = backlog;
    this.#tell = tell;
    this.#address = address;
  }

  wake(): void {
    if (this.#isBusy || this.#backOff.isWaiting || this.#backlog.size === 0) return;
    this.#isBusy = true;
    if (this.#socket) this.#send(this.#socket);
    else this.#open();
  }

  hurry(): void {
    this.#backOff.hurry();
  }

  stop(cause: unknown, isExit: boolean): void {
    // The system takes a datagram at once, and only the callback is due.
    for (const parcel of isExit ? this.#unconfirmed : []) this.#confirm(parcel, null);
    this.#forget();
    this.#backOff.reset();
    this.#backlog.abandon(cause);
  }

  #open(): void {
    const { host, port } = this.#address;
    const socket = this.#dgram.createSocket(host.includes(":") ? "udp6" : "udp4");
    this.#socket = socket;
    socket.on("error", (trouble) => this.#fail(socket, trouble));
    socket.on("connect", () => this.#send(socket.unref())).connect(port, host);
  }

  #send(socket: Socket): void {
    if (socket !== this.#socket) return;
    for (let count = 0; count < PER_TURN; count++) {
      const parcel = this.#backlog.take();
      if (!parcel) break;
      this.#unconfirmed.add(parcel);
      socket.send(parcel.bytes, (error) => this.#confirm(parcel, error));
    }
    afterTurn(() => {
      if (socket !== this.#socket) return;
      this.#isBusy = false;
      if (this.#backlog.size > this.#unconfirmed.size) this.wake();
    });
  }

  #confirm(parcel: Parcel, error: Error | null): void {
    if (!this.#unconfirmed.delete(parcel)) return;
    if (error) this.#backlog.lose(parcel, error);
    else this.#backlog.deliver(parcel);
  }

  /** The name is unknown, or the host has said that nothing listens. What was sent is gone. */
  #fail(socket: Socket, trouble: Error): void {
    if (socket !== this.#socket) return;
    this.trouble = trouble;
    this.#forget();
    this.#tell(trouble);
    this.#backOff.wait();
  }

  #forget(): void {
    this.#socket?.close();
    this.#socket = undefined;
    this.#isBusy = false;
  }
}
