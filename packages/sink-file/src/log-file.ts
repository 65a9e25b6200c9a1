import type { BigIntStats } from "node:fs";
import type { Batch } from "./batch.js";
import type { Output, Report } from "./batching-sink.js";
import { Descriptor } from "./descriptor.js";
import { failure } from "./failure.js";
import { type Owner, openForAppend, parseMode, resolvePath, syncFolder } from "./open-file.js";
import { fs, paths, steadyNow } from "./platform.js";

/** How long a file is trusted to be at its path after it was last seen there. */
const TRUST_MS = 10;

/** Closes the descriptor of a sink that was dropped without `close()`. */
let abandoned: FinalizationRegistry<number> | undefined;

/** Appends to whichever file is at a path, following it when it is moved or deleted. */
export class LogFile implements Output {
  /** The absolute path. */
  readonly name: string;
  readonly id: string;
  readonly isTerminal: boolean;
  readonly #report: Report;
  #open: Descriptor | undefined;
  /** What a new file gets: the option at first, then the mode of the file before it. */
  #mode: number | undefined;
  #owner: Owner | undefined;
  #seenAt = 0;
  #folderSynced = false;
  #stranded = false;

  /** Throws, naming the cause, when the path cannot be opened. */
  constructor(path: string | URL, mode: number | string | undefined, report: Report) {
    this.name = this.id = resolvePath(path);
    this.#mode = parseMode(mode);
    this.#report = report;
    try {
      this.isTerminal = this.reopen().isTerminal;
    } catch (fault) {
      throw failure(`cannot open ${this.name}`, fault);
    }
  }

  /** The open file. After `close` it is opened again. */
  get descriptor(): Descriptor {
    return this.#open ?? this.reopen();
  }

  /** How many milliseconds ago the open file was last known to be at the path. */
  get unseenFor(): number {
    return steadyNow() - this.#seenAt;
  }

  write(batch: Batch): void {
    if (this.unseenFor >= TRUST_MS) this.follow();
    this.descriptor.write(batch);
  }

  /** Returns the state of the open file if it is still the one at the path. */
  look(): BigIntStats | undefined {
    const now = steadyNow();
    let stats: BigIntStats;
    try {
      stats = fs.statSync(this.name, { bigint: true });
    } catch {
      return undefined;
    }
    if (`${stats.dev}:${stats.ino}` !== this.#open?.id) return undefined;
    this.#seenAt = now;
    this.#mode = Number(stats.mode) & 0o777;
    this.#owner = { uid: Number(stats.uid), gid: Number(stats.gid) };
    return stats;
  }

  /** Goes over to the file now at the path. While that fails, a moved file is better than none. */
  follow(syncOld = true): void {
    const old = this.#open;
    if (old && this.look()) return;
    try {
      this.reopen(syncOld);
    } catch (fault) {
      if (!old || fs.fstatSync(old.fd).nlink === 0) throw fault;
      this.#seenAt = steadyNow();
      if (this.#stranded) return;
      this.#stranded = true;
      this.#report(`cannot reopen ${this.name}, so lines go to the old file`, fault);
    }
  }

  /** Opens the path anew. The old file is synced first, unless the caller will see to that. */
  reopen(syncOld = true): Descriptor {
    const now = steadyNow();
    const next = new Descriptor(openForAppend(this.name, this.#mode, this.#owner), this.name);
    try {
      // An open file that has lost its last name has nothing left to make durable.
      if (syncOld && this.#open && fs.fstatSync(this.#open.fd).nlink > 0) this.#open.sync();
      this.close();
    } catch (fault) {
      this.#report(`cannot flush the old ${this.name}`, fault);
      this.close();
    }
    this.#open = next;
    this.#seenAt = now;
    this.#folderSynced = this.#stranded = false;
    abandoned ??= new FinalizationRegistry((fd) => fs.close(fd, () => {}));
    abandoned.register(next, next.fd, next);
    this.look();
    return next;
  }

  sync(): void {
    if (!this.#open?.isFile) return;
    this.#open.sync();
    if (!this.#folderSynced) this.syncFolder();
  }

  /** Makes the names in the file's folder durable. */
  syncFolder(): void {
    syncFolder(paths.dirname(this.name));
    this.#folderSynced = true;
  }

  close(): void {
    const old = this.#open;
    if (!old) return;
    this.#open = undefined;
    abandoned?.unregister(old);
    fs.closeSync(old.fd);
  }
}
