import { ByteBuffer } from "@teelog/core";
import type { Tally } from "../tally.js";
import { Queue } from "./fifo.js";

/** Whole lines of one sink, end to end. */
export interface Parcel {
  readonly bytes: Uint8Array;
  /** Where each line ends. */
  readonly ends: readonly number[];
  /** Where they are counted. */
  readonly tally: Tally;
}

/** Takes parcels from a backlog to their destination, and settles each. */
export interface Courier {
  /** How many bytes make a parcel; 0 for a parcel of each line. */
  readonly parcelSize: number;
  /** The bytes that it has taken and still holds, which count towards `maxBuffered`. */
  readonly carrying: number;
  /** Why the destination cannot be reached at present, if that is known. */
  readonly trouble?: unknown;
  /** Is told of the first line of an empty backlog, and of each parcel that fills. Never throws. */
  wake(isFull: boolean): void;
  /** Is told that someone waits, until `isOver()`, so that it should not. */
  hurry?(isOver: () => boolean): void;
  /** Gives up what it carries, by `lose`, and lets go of the destination until it is woken again. */
  stop(cause: unknown, isExit: boolean): void;
}

/** Lines on their way to one destination: in order, bounded, and each counted as written or lost. */
export class Backlog {
  /** Set by whoever makes the backlog, before its first line. */
  courier!: Courier;
  readonly #parcels = new Queue<Parcel>();
  /** The parcel that is being filled. */
  readonly #open = new ByteBuffer();
  #ends: number[] = [];
  #tally: Tally | undefined;
  #bytes = 0;
  #accepted = 0;
  #settled = 0;
  /** Who waits for `#settled` to reach which number. */
  readonly #waiters = new Map<() => void, number>();
  /** Gives lines a last chance when the event loop has run empty. */
  lastChance: (() => void) | undefined;

  /** How many lines are neither written nor lost yet. */
  get size(): number {
    return this.#accepted - this.#settled;
  }

  get sizeText(): string {
    return this.size === 1 ? "1 line" : `${this.size} lines`;
  }

  /** @internal Queues a line, or drops it if more than `limit` bytes would then wait. */
  add(line: ByteBuffer | Uint8Array, tally: Tally, limit: number): void {
    const { courier } = this;
    const waiting = this.#bytes + courier.carrying;
    if (waiting > 0 && waiting + line.length > limit) {
      const because = courier.trouble ? `, after: ${(courier.trouble as Error).message}` : "";
      // No Error, since taking a stack for each dropped line would slow a program in overload.
      tally.drop(1, {
        code: "ENOBUFS",
        message: `its backlog is at maxBuffered, ${limit} bytes${because}`,
      });
      return;
    }
    const open = this.#open;
    const isFirst = this.#bytes === 0;
    if (this.#accepted++ === this.#settled) busy().add(this);
    this.#tally = tally;
    if (ArrayBuffer.isView(line)) open.writeBytes(line);
    else open.writeBuffer(line);
    this.#ends.push(open.length);
    this.#bytes += line.length;
    const isFull = open.length >= courier.parcelSize;
    if (isFull) this.#seal();
    if (isFirst || isFull) courier.wake(isFull);
  }

  /** Hands over the oldest lines, which stay unsettled. */
  take(): Parcel | undefined {
    if (this.#parcels.length === 0) this.#seal();
    const parcel = this.#parcels.shift();
    this.#bytes -= parcel?.bytes.length ?? 0;
    return parcel;
  }

  /** Makes parcels the oldest again, in the order given. */
  putBack(parcels: readonly Parcel[]): void {
    for (const parcel of [...parcels].reverse()) {
      this.#parcels.unshift(parcel);
      this.#bytes += parcel.bytes.length;
    }
  }

  /** Counts a parcel as written. An outage is over once nothing waits, unless `staysDown`. */
  deliver({ tally, ends }: Parcel, staysDown = false): void {
    tally.written += ends.length;
    if (this.size === ends.length && !staysDown) tally.recover();
    this.#settle(ends.length);
  }

  lose({ tally, ends }: Parcel, cause: unknown): void {
    this.#settle(ends.length);
    tally.drop(ends.length, cause);
  }

  /** Counts as lost all that has not been taken. */
  abandon(cause: unknown): void {
    const lost: Parcel[] = [];
    for (let parcel = this.take(); parcel; parcel = this.take()) lost.push(parcel);
    for (const parcel of lost) this.lose(parcel, cause);
  }

  /** @internal Calls back when the present lines are settled. Returns a function that cancels the call. */
  whenSettled(callback: () => void): () => void {
    this.#waiters.set(callback, this.#accepted);
    return () => this.#waiters.delete(callback);
  }

  /** @internal Accounts for the backlog when there will be no further turn. */
  atExit(): void {
    const { trouble } = this.courier;
    const advice = trouble ? (trouble as Error).message : "await log.close() before process.exit()";
    this.courier.stop(
      new Error(`the process exited with up to ${this.sizeText} unsent; ${advice}`),
      true,
    );
  }

  #seal(): void {
    if (this.#ends.length === 0) return;
    this.#parcels.push({
      bytes: this.#open.toBytes(),
      ends: this.#ends,
      tally: this.#tally as Tally,
    });
    this.#open.length = 0;
    this.#ends = [];
  }

  #settle(count: number): void {
    this.#settled += count;
    if (this.size === 0) busy().delete(this);
    for (const [callback, target] of this.#waiters) {
      if (target > this.#settled) break;
      this.#waiters.delete(callback);
      callback();
    }
  }
}

/** Returns the halves of a parcel of several lines. */
export function halve({ bytes, ends, tally }: Parcel): [Parcel, Parcel] {
  const count = ends.length >> 1;
  const middle = ends[count - 1] as number;
  return [
    { bytes: bytes.subarray(0, middle), ends: ends.slice(0, count), tally },
    { bytes: bytes.subarray(middle), ends: ends.slice(count).map((end) => end - middle), tally },
  ];
}

type Busy = Set<Pick<Backlog, "atExit"> & Partial<Pick<Backlog, "lastChance">>>;

/** The backlogs that have lines, of every installed copy, under one listener for each event. */
function busy(): Busy {
  const realm = globalThis as Record<symbol, Busy | undefined>;
  const host = (globalThis as { process?: { on?(event: string, listener: () => void): unknown } })
    .process;
  const [key, lastChanceKey] = [
    Symbol.for("teelog.busy-streams"),
    Symbol.for("teelog.last-chance"),
  ];
  if (realm[lastChanceKey]) return realm[lastChanceKey];
  const backlogs: Busy = realm[key] ?? new Set();
  if (!realm[key]) host?.on?.("exit", () => [...backlogs].map((backlog) => backlog.atExit()));
  host?.on?.("beforeExit", () => [...backlogs].map((backlog) => backlog.lastChance?.()));
  realm[key] = realm[lastChanceKey] = backlogs;
  return backlogs;
}
