import type { Batch, LogFile, Output, Report } from "@teelog/sink-file";
import { Backups } from "./backups.js";
import { endOfPeriod } from "./calendar.js";
import { Janitor } from "./janitor.js";
import { BUSY, SHORT_WAIT_MS, withLock } from "./lock.js";
import { fs, withFile } from "./platform.js";
import type { Settings } from "./settings.js";
import { SharedFile } from "./shared-file.js";

/** How long a file that could not be rotated grows before the next try. */
const RETRY_SECONDS = 1;

/** Decides, for each batch, which entries go into the current file and when it becomes a backup. */
export class RotatingFile implements Output {
  readonly name: string;
  readonly id: string;
  readonly isTerminal = false;
  readonly janitor: Janitor;
  /** When the period of the current file ends, in epoch milliseconds. */
  due = Infinity;
  readonly #file: LogFile;
  readonly #current: SharedFile;
  readonly #backups: Backups;
  readonly #settings: Settings;
  readonly #report: Report;
  /** The generations of the file that `due` was set for, and that was last synced. */
  #dated = 0;
  #synced: number;
  /** The newest backup that has been synced. */
  #syncedStamp = -Infinity;
  /** Set while rotation fails, in seconds of uptime. */
  #retryAt: number | undefined;
  /** The generation of a file whose rotation waits for the lock. It grows on meanwhile. */
  #putOff: number | undefined;

  constructor(file: LogFile, settings: Settings, report: Report) {
    this.name = this.id = file.name;
    this.#file = file;
    this.#settings = settings;
    this.#report = report;
    this.#backups = new Backups(file.name, settings.localTime);
    this.#current = new SharedFile(file, this.#backups.lockPath);
    this.#synced = this.#current.generation;
    this.#date(Date.now());
    this.janitor = new Janitor(this.#backups, settings, report);
    this.janitor.request();
  }

  write(batch: Batch): void {
    const current = this.#current;
    const { maxSize } = this.#settings;
    const isOver = (): boolean =>
      this.#putOff === current.generation ||
      this.#hasEnded(batch.since) ||
      batch.fit(maxSize - current.size) === batch.done;
    while (batch.done < batch.count) {
      current.glance(maxSize / 16);
      this.#rotateIf(isOver);
      const room =
        this.#retryAt === undefined && this.#putOff !== current.generation
          ? maxSize - current.size
          : Infinity;
      current.append(batch, Math.max(batch.fit(room), batch.done + 1));
    }
    // The batch belonged to a period that is over. Left in place, the file would look like today's.
    if (this.due < Infinity) this.#rotateIf(() => this.#hasEnded(Date.now()));
  }

  /** Makes a backup of the current file, unless it is empty. */
  rotate(): void {
    this.#rotate(() => true);
  }

  reopen(): void {
    this.#current.look();
  }

  sync(): void {
    this.#file.sync();
    if (this.#synced === this.#current.generation) return;
    this.#synced = this.#current.generation;
    // Rotation does not wait for the disk, so a backup's turn comes now. Archives have had theirs.
    const backups = this.#backups.list();
    for (const { path, stamp, isPlain } of backups) {
      if (stamp <= this.#syncedStamp) break;
      if (isPlain) withFile(path, process.platform === "win32" ? "r+" : "r", fs.fsyncSync);
    }
    this.#file.syncFolder();
    // After this look no later line can go to any of those backups.
    this.#current.look();
    this.#syncedStamp = backups[0]?.stamp ?? -Infinity;
  }

  close(): void {
    this.#file.close();
  }

  /** Whether the period of the current file was over at `time`. */
  #hasEnded(time: number): boolean {
    if (this.#settings.interval === Infinity) return false;
    this.#date(time);
    return time >= this.due;
  }

  #date(time: number): void {
    const { interval, localTime } = this.#settings;
    const { generation, foundChangedAt, size } = this.#current;
    const now = Date.now();
    if (generation !== this.#dated || (size === 0 && time >= this.due)) {
      const start = size > 0 ? (foundChangedAt ?? now) : now;
      this.due = endOfPeriod(start, interval, localTime);
      this.#dated = generation;
    }
    // A clock set back a little must not start the same day twice, but one set back a lot must
    // not keep this file for all the days until it has caught up.
    if (this.due - now > 2 * interval) this.due = endOfPeriod(now, interval, localTime);
  }

  /** A failure to rotate is no reason to lose lines: the file grows on, and it is reported once. */
  #rotateIf(isOver: () => boolean): void {
    if (!isOver() || this.#current.size === 0) return;
    if (this.#retryAt !== undefined && process.uptime() < this.#retryAt) return;
    try {
      this.#rotate(isOver);
    } catch (fault) {
      if (this.#retryAt === undefined) this.#report(`cannot rotate ${this.name}`, fault);
      this.#retryAt = process.uptime() + RETRY_SECONDS;
    }
  }

  #rotate(isOver: () => boolean): void {
    const current = this.#current;
    // Also makes the folder again if it is gone, since the lock needs it.
    current.look();
    const outcome = withLock(this.#backups.lockPath, SHORT_WAIT_MS, () => {
      // Another process may have rotated while this one waited.
      current.look();
      if (!isOver() || current.size === 0) return;
      fs.renameSync(this.name, this.#backups.nextPath());
      this.janitor.request();
      current.look();
    });
    this.#putOff = outcome === BUSY ? current.generation : undefined;
    this.#retryAt = undefined;
    this.#date(Date.now());
  }
}
